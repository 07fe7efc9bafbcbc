package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.OrderM;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The order-m score, which one outlier sways little. */
final class OrderMMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "the radial score against the best of m drawn units, robust to outliers";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.INPUT, Orientation.OUTPUT);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.FDH);
  }

  @Override
  public Optional<String> whyTheseReturns() {
    return Optional.of("It compares with single units.");
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__DRAWN_PEERS);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    return settings.getDrawnPeers() < 1
        ? List.of(
            Problem.error(
                settings, Literals.EFFICIENCY__DRAWN_PEERS, "At least 1 peer must be drawn."))
        : List.of();
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    return new OrderM(Measures.side(settings), settings.getDrawnPeers());
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return new RadialMeasure().scale(settings).withoutRatios();
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    Run run = scoring.run();
    run.result().setting("Peers drawn", Integer.toString(scoring.settings().getDrawnPeers()));
    run.result()
        .assume(
            "A unit is set against the best that "
                + scoring.settings().getDrawnPeers()
                + " comparable units can be expected to hold, so it has no particular peers, and a"
                + " good one can pass 1.");
    IntToDoubleFunction score = row -> scoring.ratings().get(row).score();
    DoubleUnaryOperator shortfall = scale(scoring.settings()).shortfall();
    List<String> beyond =
        Words.highest(
            run.dataset(), row -> -shortfall.applyAsDouble(score.applyAsDouble(row)), 0, score);
    if (!beyond.isEmpty()) {
      run.result()
          .conclude("Farthest beyond that standard, as an outlier would be" + Words.naming(beyond));
    }
  }
}

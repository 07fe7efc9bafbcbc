package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.NonRadial;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The non-radial directional distance. */
final class NonRadialMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "the weighted mean of the shares by which each factor could improve";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.NONE);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__DISPOSAL, Literals.EFFICIENCY__FACTOR_WEIGHTS);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    return Stream.concat(
            DirectionalMeasure.checkDisposal(study, settings).stream(),
            FactorAmounts.check(settings.getFactorWeights(), "weight", Studies::isMovableRole)
                .stream())
        .toList();
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    double[] weights =
        settings.getFactorWeights().isEmpty()
            ? run.factors().stream()
                .mapToDouble(factor -> Studies.isMovable(factor) ? 1 : 0)
                .toArray()
            : FactorAmounts.of(settings.getFactorWeights(), run.data());
    return new NonRadial(
        Mixing.of(settings).returns(),
        FactorAmounts.summingToOne(weights),
        settings.getDisposal() == Disposal.WEAK);
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return ScoreScale.fromZero(
        "The weighted mean of the shares by which the factors could improve",
        NumberStyle.SCORE,
        Optional.of(beta -> 1 / (1 + beta)));
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    Run run = scoring.run();
    double[] weights = ((NonRadial) scoring.model()).weights();
    run.result().setting("Disposal", scoring.settings().getDisposal().getLiteral());
    run.result().setting("Weights", FactorAmounts.inWords(weights, run.dataset()));
    TableBuilder<Integer> shares =
        run.result()
            .unitTable(
                "improvements",
                "Improvements",
                "The share by which each factor could improve. Where several splits give the same"
                    + " score, this is one of them, and the same on every solver.",
                run.data().positions());
    IntStream.range(0, weights.length)
        .filter(factor -> weights[factor] > 0)
        .forEach(
            factor ->
                shares.score(
                    "improvements." + run.dataset().factorName(factor),
                    run.dataset().factorName(factor),
                    "",
                    row -> scoring.detail(row, factor)));
  }
}

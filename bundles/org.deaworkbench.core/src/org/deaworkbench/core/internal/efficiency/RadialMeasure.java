package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.FreeDisposalHull;
import org.deaworkbench.analysis.efficiency.Model;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The radial measure, with its bounds on weights, its bootstrap, and what regulators add to it. */
final class RadialMeasure implements RatingMeasure {
  @Override
  public String summary() {
    return "the share of its inputs that a unit needs, or how far its outputs could grow";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.INPUT, Orientation.OUTPUT);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return ReturnsToScale.VALUES;
  }

  @Override
  public boolean takesNegatives(Role role, Orientation orientation) {
    return role != neededRole(orientation).orElse(Role.INPUT);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(
        Literals.EFFICIENCY__SUPER_EFFICIENCY,
        Literals.EFFICIENCY__BOOTSTRAP,
        Literals.EFFICIENCY__INTERVALS,
        Literals.EFFICIENCY__SEED,
        Literals.EFFICIENCY__WEIGHT_RATIOS,
        Literals.EFFICIENCY__WEIGHT_BOUNDS,
        Literals.EFFICIENCY__RANGES,
        Literals.EFFICIENCY__ALPHA,
        Literals.EFFICIENCY__DOMINANCE,
        Literals.EFFICIENCY__FENCE,
        Literals.EFFICIENCY__FENCE_ROUNDS,
        Literals.EFFICIENCY__NO_PEER,
        Literals.EFFICIENCY__CORRECT_FOR);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>(BootstrapOption.check(study, settings));
    problems.addAll(WeightLimits.check(settings));
    problems.addAll(UncertainValues.check(study, settings));
    problems.addAll(FrontierRules.check(settings));
    problems.addAll(CorrectionRules.check(study, settings));
    if (Mixing.of(settings).isUnmixed()
        && (WeightLimits.areSet(settings) || settings.getBootstrap() != 0)) {
      problems.add(
          Problem.error(
              settings,
              Literals.EFFICIENCY__RETURNS,
              "FDH goes without bounds on weights or the bootstrap."));
    }
    return problems;
  }

  @Override
  public Optional<Orientation> indexOrientation() {
    return Optional.of(Orientation.OUTPUT);
  }

  @Override
  public Model model(Efficiency settings, Run run) {
    return model(settings, run, settings.isSuperEfficiency());
  }

  static Model model(Efficiency settings, Run run, boolean leavesOut) {
    Mixing mixing = new Mixing(settings.getReturns(), leavesOut);
    return mixing.isUnmixed()
        ? new FreeDisposalHull(Measures.side(settings), mixing.leavesOut())
        : new Radial(
            mixing.returns(),
            Measures.side(settings),
            mixing.leavesOut(),
            WeightLimits.of(settings, run.data()));
  }

  @Override
  public ScoreScale scale(Efficiency settings) {
    return Measures.orientation(settings) == Orientation.OUTPUT
        ? ScoreScale.fromOne("What the unit could multiply its outputs by")
        : ScoreScale.upToOne("The share of its inputs that the unit needs");
  }

  @Override
  public void describe(Scoring scoring, TableBuilder<Integer> scores) {
    Efficiency settings = scoring.settings();
    WeightLimits.note(settings, scoring.run().result());
    if (scoring.model() instanceof Radial radial) {
      // The mean of the weights of several windows would give no score.
      if (settings.getFrontier() != PeriodFrontier.WINDOW) {
        writeWeights(
            scoring.run(), RatingReport.withBlanks(scoring.run().dataset(), scoring.ratings()));
      }
      if (!settings.getRanges().isEmpty()) {
        UncertainValues.write(scoring, radial, scale(settings), scores);
      }
    }
    new OutlierReport(scoring).write(scores);
    if (settings.getBootstrap() == 0 && settings.getCorrectFor().isEmpty()) {
      return;
    }
    Scoring sample =
        PeerRules.hasReference(settings) ? scoring.ofReference(scale(settings)) : scoring;
    IntToDoubleFunction explained = row -> sample.ratings().get(row).score();
    if (settings.getBootstrap() > 0) {
      List<Bootstrap.Estimate> estimates = BootstrapOption.estimates(sample);
      explained = row -> estimates.get(row).corrected();
      if (sample == scoring) {
        BootstrapOption.write(scoring, estimates, scores);
      }
    }
    if (!settings.getCorrectFor().isEmpty()) {
      new Correction(scoring).write(sample, explained, scores);
    }
  }

  private static void writeWeights(Run run, List<Rating.Scored> rows) {
    TableBuilder<Rating.Scored> weights =
        run.result()
            .unitTable(
                "weights",
                "Weights",
                "Multiplier weights that give each unit its score. An efficient unit has many such"
                    + " sets; this is one.",
                rows);
    weights.byFactor("weights", NumberStyle.QUANTITY, Rating.Scored::details);
    weights.number(
        "intercept",
        "Intercept",
        "The free term of the multiplier model; 0 under constant returns.",
        NumberStyle.QUANTITY,
        row -> row.details()[run.dataset().factors()]);
  }
}

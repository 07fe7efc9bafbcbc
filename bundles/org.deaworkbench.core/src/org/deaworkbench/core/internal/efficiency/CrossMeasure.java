package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.CrossEfficiency;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.CrossGoal;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Cross-efficiency. */
final class CrossMeasure implements Measure {
  private static final int LARGEST_MATRIX = 1000;

  @Override
  public String summary() {
    return "a unit's mean efficiency under all units' weights, for ranking";
  }

  @Override
  public List<Orientation> orientations() {
    return List.of(Orientation.INPUT);
  }

  @Override
  public List<ReturnsToScale> returns() {
    return List.of(ReturnsToScale.CRS);
  }

  @Override
  public Optional<String> whyTheseReturns() {
    return Optional.of("Under others, appraisals can be negative.");
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.INPUT, Role.OUTPUT);
  }

  @Override
  public Set<EStructuralFeature> settings() {
    return Set.of(Literals.EFFICIENCY__GOAL);
  }

  @Override
  public List<Problem> check(Study study, Efficiency settings) {
    return study.getUnits().size() == 1
        ? List.of(
            Problem.error(
                settings, Literals.EFFICIENCY__MODEL, "Cross-efficiency needs at least two units."))
        : List.of();
  }

  @Override
  public void run(Run run, Efficiency settings) {
    CrossGoal goal = settings.getGoal();
    run.result().setting("Second goal", goal.getLiteral());
    Dataset data = run.dataset();
    ResultBuilder result = run.result();
    List<CrossEfficiency.Rater> raters =
        new CrossEfficiency(goal == CrossGoal.AGGRESSIVE)
            .raters(Envelope.of(data, run.workers()), run.workers());
    List<Double> scores = CrossEfficiency.scores(data, raters, run.workers());
    double mean =
        scores.stream()
            .mapToDouble(Double::doubleValue)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    result.figure("meanScore", "Mean score", mean);
    if (Double.isFinite(mean)) {
      result.conclude(
          "Rated highest by all units' weights"
              + Words.naming(Words.highest(data, scores::get, -1, scores::get)));
      result.conclude(
          "Rated lowest"
              + Words.naming(Words.highest(data, unit -> -scores.get(unit), -2, scores::get)));
      result.conclude("The mean score is " + Words.score(mean) + ".");
    }
    List<String> silent = Words.units(data, unit -> raters.get(unit).weights().length == 0);
    if (!silent.isEmpty()) {
      result.warn(
          "Because of zeros, these units have no weights and appraise nobody"
              + Words.naming(silent));
    }

    String meaning =
        "The mean efficiency that the unit has under each unit's weights; 1 is the best possible.";
    TableBuilder<Integer> table =
        result.unitTable("scores", "Scores", meaning, run.data().positions()).primary();
    NumberColumn score = table.score("score", "Score", meaning, scores::get);
    NumberColumn own =
        table.score(
            "ownScore",
            "Own score",
            "The unit's efficiency under its own best weights.",
            unit -> raters.get(unit).ownScore());
    table.text(
        "status",
        "Status",
        "Why the unit has no score.",
        unit -> scores.get(unit).isNaN() ? "undefined: no unit's weights give it any input" : "");
    double[] none = DoubleStream.generate(() -> Double.NaN).limit(data.factors()).toArray();
    result
        .unitTable("weights", "Weights", "The weights that each unit appraises with.", raters)
        .byFactor(
            "weights",
            NumberStyle.QUANTITY,
            rater -> rater.weights().length == 0 ? none : rater.weights());
    if (data.units() > LARGEST_MATRIX) {
      result.warn(
          "With more than "
              + Decimals.readable(LARGEST_MATRIX)
              + " units, the matrix of appraisals is left out. It follows from the weights.");
    } else {
      TableBuilder<Integer> matrix =
          result.unitTable(
              "matrix",
              "Matrix",
              "The efficiency of each row's unit under the weights of each column's unit.",
              run.data().positions());
      for (int rater : run.data().positions()) {
        matrix.score(
            "appraisals." + data.unitName(rater),
            data.unitName(rater),
            "",
            unit -> raters.get(rater).appraise(data, unit));
      }
    }
    result.bars("Own score and the mean appraisal", "Efficiency", own, score);
  }
}

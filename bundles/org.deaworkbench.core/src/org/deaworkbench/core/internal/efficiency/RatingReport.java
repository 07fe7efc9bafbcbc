package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.core.internal.run.Projections;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;

/** Describes the ratings of any model that projects each unit on the frontier. */
final class RatingReport {
  private final Run run;
  private final Dataset data;
  private final Efficiency settings;

  RatingReport(Run run, Efficiency settings) {
    this.run = run;
    this.data = run.dataset();
    this.settings = settings;
  }

  /**
   * Returns the table of scores, whose rows are the units' positions, for a model's own columns.
   */
  TableBuilder<Integer> write(List<Rating> ratings) {
    conclude(ratings);
    ResultBuilder result = run.result();
    TableBuilder<Integer> scores =
        result.unitTable("scores", "Scores", meaning(), run.data().positions()).primary();
    NumberStyle style =
        settings.getModel() == EfficiencyModel.ADDITIVE ? NumberStyle.QUANTITY : NumberStyle.SCORE;
    NumberColumn score =
        scores.number("score", "Score", meaning(), style, unit -> ratings.get(unit).score());
    scores.text(
        "status",
        "Status",
        "Whether the unit is efficient, or why it has no score.",
        unit -> status(ratings.get(unit)));

    double[] none = new double[data.factors() + 1];
    Arrays.fill(none, Double.NaN);
    Rating.Scored blank =
        new Rating.Scored(Double.NaN, none, none, new Peers(new int[0], new double[0]), none);
    List<Rating.Scored> rows =
        ratings.stream()
            .map(rating -> rating instanceof Rating.Scored scored ? scored : blank)
            .toList();
    scores.peers(unit -> rows.get(unit).peers());
    Projections.write(
        result, rows, Rating.Scored::target, Rating.Scored::slacks, Rating.Scored::peers);
    if (settings.getModel() == EfficiencyModel.RADIAL
        && settings.getReturns() != ReturnsToScale.FDH) {
      TableBuilder<Rating.Scored> weights =
          result.unitTable(
              "weights",
              "Weights",
              "Multiplier weights that give each unit its score. An efficient unit has many such"
                  + " sets; this is one.",
              rows);
      weights.byFactor("weights", NumberStyle.QUANTITY, Rating.Scored::weights);
      weights.number(
          "intercept",
          "Intercept",
          "The free term of the multiplier model; 0 under constant returns.",
          NumberStyle.QUANTITY,
          row -> row.weights()[data.factors()]);
    }
    result.bars("Efficiency scores", "Score", score);
    return scores;
  }

  private void conclude(List<Rating> ratings) {
    ResultBuilder result = run.result();
    List<String> efficient =
        Words.units(data, unit -> status(ratings.get(unit)).equals("efficient"));
    result.conclude(
        Words.share(efficient.size(), data.units(), "is", "are")
            + " efficient"
            + Words.naming(efficient));
    double mean =
        ratings.stream()
            .mapToDouble(Rating::score)
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN);
    result.figure("meanScore", "Mean score", mean);
    if (Double.isFinite(mean)) {
      result.conclude("The mean score is " + Words.score(mean) + ".");
    }
    List<String> worst =
        Words.highest(
            data, unit -> shortfall(ratings.get(unit)), 0, unit -> ratings.get(unit).score());
    if (!worst.isEmpty()) {
      result.conclude("Farthest from the frontier" + Words.naming(worst));
    }
    List<String> unscored = Words.units(data, unit -> ratings.get(unit) instanceof Rating.Unscored);
    if (!unscored.isEmpty()) {
      result.conclude(
          Words.share(unscored.size(), data.units(), "has", "have")
              + " no score, for the reason in the status"
              + Words.naming(unscored));
    }
  }

  private String status(Rating rating) {
    if (!(rating instanceof Rating.Scored scored)) {
      return ((Rating.Unscored) rating).reason();
    }
    boolean slack =
        Arrays.stream(data.factorsWhere(role -> !role.isFixed()))
            .anyMatch(factor -> scored.slacks()[factor] > 0);
    if (shortfall(rating) != 0) {
      return shortfall(rating) < 0 ? "efficient" : "inefficient";
    }
    // Super-efficiency by SBM gives 1 to every unit that is not efficient.
    boolean superSbm = settings.isSuperEfficiency() && settings.getModel() == EfficiencyModel.SBM;
    return !slack ? "efficient" : superSbm ? "inefficient" : "weakly efficient";
  }

  /** Above 0 inside the frontier, 0 on it, and below 0 for a super-efficient unit. */
  private double shortfall(Rating rating) {
    return switch (settings.getModel()) {
      case ADDITIVE, DIRECTIONAL, PROFIT -> rating.score();
      case RADIAL -> isOutputOriented() ? rating.score() - 1 : 1 - rating.score();
      default -> 1 - rating.score();
    };
  }

  private boolean isOutputOriented() {
    return Efficiencies.orientation(settings) == Orientation.OUTPUT;
  }

  private String meaning() {
    String meaning =
        switch (settings.getModel()) {
          case RADIAL ->
              isOutputOriented()
                  ? "What the unit could multiply its outputs by; 1 is efficient."
                  : "The share of its inputs that the unit needs; 1 is efficient.";
          case ADDITIVE -> "The largest sum of slacks, in the data's units; 0 is efficient.";
          case SBM -> "The slacks-based measure; 1 is efficient.";
          case DIRECTIONAL ->
              "The share by which the unit could improve all that moves; 0 is efficient.";
          case COST -> "The least cost over the unit's cost; 1 is efficient.";
          case REVENUE -> "The unit's revenue over the greatest revenue; 1 is efficient.";
          default -> "The profit forgone, over the unit's cost plus revenue; 0 is efficient.";
        };
    return meaning
        + (settings.isSuperEfficiency()
            ? " Each unit is left out of its own peers, so an efficient one can pass 1."
            : "");
  }
}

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
import org.deaworkbench.model.results.NumberColumn;

/** Describes the ratings of any model that projects each unit on the frontier. */
final class RatingReport {
  private final Run run;
  private final Dataset data;
  private final ScoreScale scale;

  RatingReport(Run run, ScoreScale scale) {
    this.run = run;
    this.data = run.dataset();
    this.scale = scale;
  }

  TableBuilder<Integer> write(List<Rating> ratings) {
    conclude(ratings);
    ResultBuilder result = run.result();
    TableBuilder<Integer> scores =
        result.unitTable("scores", "Scores", scale.meaning(), run.data().positions()).primary();
    NumberColumn score =
        scores.number(
            "score", "Score", scale.meaning(), scale.style(), unit -> ratings.get(unit).score());
    scores.text(
        "status",
        "Status",
        "Whether the unit is efficient, or why it has no score.",
        unit -> status(ratings.get(unit)));

    List<Rating.Scored> rows = withBlanks(data, ratings);
    scores.peers(unit -> rows.get(unit).peers());
    Projections.write(
        result, rows, Rating.Scored::target, Rating.Scored::slacks, Rating.Scored::peers);
    result.bars("Efficiency scores", "Score", score);
    return scores;
  }

  /** The ratings, with numbers that do not exist for each unit that has no score. */
  static List<Rating.Scored> withBlanks(Dataset data, List<Rating> ratings) {
    double[] none = new double[data.factors() + 1];
    Arrays.fill(none, Double.NaN);
    Rating.Scored blank =
        new Rating.Scored(Double.NaN, none, none, new Peers(new int[0], new double[0]), none);
    return ratings.stream()
        .map(rating -> rating instanceof Rating.Scored scored ? scored : blank)
        .toList();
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
    return slack ? scale.withSlack() : "efficient";
  }

  private double shortfall(Rating rating) {
    return scale.shortfall().applyAsDouble(rating.score());
  }
}

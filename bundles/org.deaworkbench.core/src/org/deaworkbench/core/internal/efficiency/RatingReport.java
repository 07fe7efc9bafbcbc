package org.deaworkbench.core.internal.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.core.internal.peers.PanelReport;
import org.deaworkbench.core.internal.run.Projections;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.study.Efficiency;

/** Describes the ratings of any model that projects each unit on the frontier. */
final class RatingReport {
  private static final String BEYOND = "beyond the frontier";

  private final Run run;
  private final Dataset data;
  private final List<Rating> ratings;
  private final Efficiency settings;
  private final ScoreScale scale;
  private final String[] statuses;

  RatingReport(Scoring scoring, ScoreScale scale) {
    run = scoring.run();
    data = run.dataset();
    ratings = scoring.ratings();
    settings = scoring.settings();
    this.scale = scale;
    int[] movable =
        settings.getMove().isEmpty()
            ? data.factorsWhere(role -> !role.isFixed())
            : settings.getMove().stream().mapToInt(run.data()::indexOf).toArray();
    statuses = new String[ratings.size()];
    Arrays.setAll(statuses, row -> status(ratings.get(row), movable));
  }

  /** Returns the table of scores, whose rows are positions in the ratings, for more columns. */
  TableBuilder<Integer> writeScores() {
    String meaning =
        scale.meaning()
            + (settings.isSuperEfficiency()
                ? " Each unit is left out of its own peers, so an efficient one can pass 1."
                : "");
    boolean panel = run.data().isPanel();
    TableBuilder<Integer> scores =
        run.result()
            .unitTable("scores", "Scores", meaning, run.data().positions())
            .primaryIf(!panel);
    if (scale.combined()) {
      scores
          .score(
              "score",
              "Beyond 1",
              "Tone's super-efficiency, which is 1 for every inefficient unit.",
              row -> Math.max(1, ratings.get(row).score()))
          .setHidden(true);
    }
    NumberColumn score =
        scores.number(
            scale.combined() ? "combinedScore" : "score",
            "Score",
            meaning,
            scale.style(),
            row -> ratings.get(row).score());
    score.setAppended(scale.combined());
    scores.text(
        "status",
        "Status",
        "Whether the unit is efficient, or why it has no score.",
        row -> statuses[row]);
    if (!panel) {
      run.result().bars("Efficiency scores", "Score", score);
    }
    return scores;
  }

  void writeProjections(TableBuilder<Integer> scores) {
    List<Rating.Scored> rows = withBlanks(data, ratings);
    List<Values> peers = scores.peers(unit -> rows.get(unit).peers());
    Projections.write(run.result(), rows, Rating.Scored::target, Rating.Scored::slacks, peers);
  }

  /** The ratings, with numbers that do not exist for each unit that has no score. */
  static List<Rating.Scored> withBlanks(Dataset data, List<Rating> ratings) {
    double[] none = new double[data.factors() + 1];
    Arrays.fill(none, Double.NaN);
    Rating.Scored blank = new Rating.Scored(Double.NaN, none, none, Peers.NONE, none);
    return ratings.stream()
        .map(rating -> rating instanceof Rating.Scored scored ? scored : blank)
        .toList();
  }

  void conclude() {
    ResultBuilder result = run.result();
    List<String> efficient = Words.units(data, unit -> statuses[unit].equals("efficient"));
    // A row lies exactly on a frontier of other rows only by chance.
    if (!efficient.isEmpty() || !PeerRules.hasReference(settings)) {
      result.conclude(
          run.data().share(efficient.size(), "is", "are")
              + (settings.getGroupBy() == null ? " efficient" : " efficient within the group")
              + Words.naming(efficient));
    }
    List<String> beyond = Words.units(data, unit -> statuses[unit].equals(BEYOND));
    if (!beyond.isEmpty()) {
      result.conclude(
          run.data().share(beyond.size(), "lies", "lie")
              + (settings.getReference().isEmpty()
                  ? " beyond the frontier of means"
                  : " beyond the reference's frontier")
              + Words.naming(beyond));
    }
    double mean = mean(score -> score);
    result.figure(
        "meanScore",
        scale.combined() ? "Mean score, with the inefficient at 1" : "Mean score",
        scale.combined() ? mean(score -> Math.max(1, score)) : mean);
    if (scale.combined()) {
      result.figure("meanCombinedScore", "Mean score", mean);
    }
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
          run.data().share(unscored.size(), "has", "have")
              + " no score, for the reason in the status"
              + Words.naming(unscored));
    }
  }

  private String status(Rating rating, int[] movable) {
    if (!(rating instanceof Rating.Scored scored)) {
      return ((Rating.Unscored) rating).reason();
    }
    if (shortfall(rating) != 0) {
      return shortfall(rating) > 0
          ? "inefficient"
          : PeerRules.hasReference(settings) ? BEYOND : "efficient";
    }
    for (int factor : movable) {
      if (scored.slacks()[factor] > 0) {
        return scale.combined() ? "inefficient" : "weakly efficient";
      }
    }
    return "efficient";
  }

  private double shortfall(Rating rating) {
    return scale.shortfall().applyAsDouble(rating.score());
  }

  private double mean(DoubleUnaryOperator counted) {
    return PanelReport.mean(
        IntStream.range(0, ratings.size()), row -> counted.applyAsDouble(ratings.get(row).score()));
  }
}

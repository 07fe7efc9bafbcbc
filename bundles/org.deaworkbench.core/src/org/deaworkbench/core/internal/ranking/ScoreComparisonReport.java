package org.deaworkbench.core.internal.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.inference.Ranks;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** Sets scores and ranks side by side, and finds where they disagree. */
final class ScoreComparisonReport {
  private static final int MOST_DISPUTED = 10;

  private record Pair(int first, int second, double correlation) {}

  private final Run run;
  private final ResultBuilder result;
  private final List<RankedScores> all;
  private final List<double[]> ranks;
  private final List<Pair> pairs = new ArrayList<>();

  ScoreComparisonReport(Run run, List<RankedScores> all) {
    this.run = run;
    this.all = all;
    result = run.result();
    ranks = all.stream().map(scores -> Ranks.of(scores.merits())).toList();
    for (int second = 1; second < all.size(); second++) {
      for (int first = 0; first < second; first++) {
        pairs.add(
            new Pair(
                first,
                second,
                Ranks.correlation(all.get(first).merits(), all.get(second).merits())));
      }
    }
  }

  void write() {
    result.setting(
        "Analyses", all.stream().map(RankedScores::name).collect(Collectors.joining(", ")));
    List<Pair> known =
        pairs.stream()
            .filter(pair -> !Double.isNaN(pair.correlation()))
            .sorted(Comparator.comparingDouble(Pair::correlation))
            .toList();
    if (known.size() == 1) {
      result.conclude("It compares " + inWords(known.get(0)) + "; 1 is the same order.");
    } else if (!known.isEmpty()) {
      result.conclude(
          "Most alike are " + inWords(known.get(known.size() - 1)) + "; 1 is the same order.");
      result.conclude("Least alike are " + inWords(known.get(0)) + ".");
    }
    pairs.stream()
        .filter(pair -> Double.isNaN(pair.correlation()))
        .findFirst()
        .ifPresent(
            pair ->
                result.warn(
                    names(pair)
                        + " have no rank correlation, since they score no two rows in common, or"
                        + " one scores them all alike."));
    writeAnalyses();
    writeDisputed();
    writeUnits(known.stream().findFirst());
  }

  private void writeAnalyses() {
    TableBuilder<Integer> table =
        result
            .table(
                "analyses",
                "Analyses",
                "What is compared, and Spearman's rank correlation with each other analysis.",
                IntStream.range(0, all.size()).boxed().toList())
            .primary();
    table.text("analysis", "Analysis", "", i -> all.get(i).name());
    table.text("figure", "Figure", "", i -> all.get(i).figure());
    table.text("better", "Better is", "", i -> all.get(i).moreIsBetter() ? "more" : "less");
    table.score(
        "mean",
        "Mean",
        "",
        i ->
            Arrays.stream(all.get(i).values())
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    for (int other : IntStream.range(0, all.size()).toArray()) {
      table
          .score(
              "correlations." + all.get(other).name(),
              "Correlation " + all.get(other).name(),
              "",
              i ->
                  pairs.stream()
                      .filter(
                          pair ->
                              pair.first() == Math.min(i, other)
                                  && pair.second() == Math.max(i, other))
                      .mapToDouble(Pair::correlation)
                      .findFirst()
                      .orElse(1))
          .setBand("Correlation");
    }
  }

  private void writeDisputed() {
    double[] spreads = IntStream.range(0, run.units().size()).mapToDouble(this::spread).toArray();
    List<Integer> disputed =
        run.data().positions().stream()
            .filter(unit -> spreads[unit] > 0)
            .sorted(Comparator.comparingDouble(unit -> -spreads[unit]))
            .limit(MOST_DISPUTED)
            .toList();
    if (!disputed.isEmpty()) {
      result.conclude(
          "They disagree most on "
              + Words.list(
                  disputed.stream()
                      .limit(3)
                      .map(
                          unit ->
                              run.data().label(unit)
                                  + " (ranks "
                                  + Decimals.readable(ranksOf(unit).getMin())
                                  + " to "
                                  + Decimals.readable(ranksOf(unit).getMax())
                                  + ")")
                      .toList())
              + ".");
    }
    TableBuilder<Integer> table =
        result
            .table(
                "disagreements",
                "Disagreements",
                "The units whose ranks differ most; 1 is the best.",
                disputed)
            .primaryIf(!disputed.isEmpty());
    table.text("unit", "Unit", "", run.data()::label);
    writeRanks(table);
  }

  private void writeUnits(Optional<Pair> leastAlike) {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "scores", "Scores", "Each unit's figure in each analysis.", run.data().positions())
            .primary();
    List<NumberColumn> columns =
        all.stream()
            .map(
                scores ->
                    table.score(
                        "scores." + scores.name(),
                        scores.name(),
                        "",
                        unit -> scores.values()[unit]))
            .toList();
    writeRanks(
        result.unitTable(
            "ranks",
            "Ranks",
            "Each unit's place in each analysis; 1 is the best, and equal scores share a place.",
            run.data().positions()));
    result.barChart("Each unit's score in each analysis", "Score", columns);
    leastAlike.ifPresent(
        pair ->
            result.chart(
                ChartKind.SCATTER,
                "The two analyses that agree least",
                all.get(pair.second()).name(),
                columns.get(pair.first()),
                List.of(columns.get(pair.second()))));
  }

  private void writeRanks(TableBuilder<Integer> table) {
    for (int i : IntStream.range(0, all.size()).toArray()) {
      table
          .number(
              "ranks." + all.get(i).name(),
              "Rank " + all.get(i).name(),
              "",
              NumberStyle.COUNT,
              unit -> ranks.get(i)[unit])
          .setBand("Rank");
    }
    table.number(
        "rankSpread", "Spread", "Its worst rank less its best.", NumberStyle.COUNT, this::spread);
  }

  private double spread(int unit) {
    DoubleSummaryStatistics places = ranksOf(unit);
    return places.getCount() < 2 ? Double.NaN : places.getMax() - places.getMin();
  }

  private DoubleSummaryStatistics ranksOf(int unit) {
    return ranks.stream()
        .mapToDouble(places -> places[unit])
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  private String inWords(Pair pair) {
    return names(pair) + ", with a rank correlation of " + Decimals.fixed(pair.correlation(), 2);
  }

  private String names(Pair pair) {
    return "'" + all.get(pair.first()).name() + "' and '" + all.get(pair.second()).name() + "'";
  }
}

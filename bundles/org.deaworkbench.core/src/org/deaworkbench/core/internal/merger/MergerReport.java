package org.deaworkbench.core.internal.merger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.merger.AllPairs;
import org.deaworkbench.analysis.merger.MergerGains;
import org.deaworkbench.analysis.merger.MergerGains.Gain;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** Says what needs a merger and what each unit could learn alone, in the inputs' own terms. */
final class MergerReport {
  private static final int MOST_TOLD = 3;
  private static final int MOST_SHOWN = 20;

  private final Run run;
  private final Dataset data;
  private final ResultBuilder result;
  private final MergerGains gains;
  private final List<Gain> rated;
  private final BitSet chosen;
  private final int[] inputs;

  MergerReport(Run run, MergerGains gains, List<Gain> rated, BitSet chosen) {
    this.run = run;
    this.gains = gains;
    this.rated = rated;
    this.chosen = chosen;
    data = run.dataset();
    result = run.result();
    inputs = data.factorsWhere(Role.INPUT::equals);
  }

  void writeNamed() {
    if (rated.size() > 1) {
      concludeBestSet();
    }
    rated.stream()
        .filter(gain -> !Double.isNaN(gain.ofMerging()))
        .sorted(Comparator.comparingDouble(gain -> -gains.saving(gain)))
        .limit(MOST_TOLD)
        .forEach(gain -> result.conclude("Merging " + name(gain) + " " + inWords(gain)));
    List<String> beyond =
        rated.stream().filter(gain -> Double.isNaN(gain.ofMerging())).map(this::name).toList();
    if (!beyond.isEmpty()) {
      result.conclude(
          "There is no score for " + Words.list(beyond) + ", for the reason in the status.");
    }
    writeTables("Each merger, in the order given.", true);
  }

  void writeRanked(AllPairs pairs) {
    long all = pairs.count(saving -> true);
    long saving = pairs.count(value -> value > 0);
    long beyond = pairs.count(Double::isNaN);
    concludeBestSet();
    if (saving > 0) {
      result.conclude(
          Decimals.readable(saving)
              + " of "
              + Decimals.readable(all)
              + " pairs could gain by merging. The best, "
              + name(rated.get(0))
              + ", "
              + inWords(rated.get(0)));
    }
    if (beyond > 0) {
      result.conclude(
          Decimals.readable(beyond)
              + (beyond == 1 ? " pair has" : " pairs have")
              + " no score, since no mix of today's units is comparable with the merged one.");
    }
    result.figure("pairs", "Pairs tried", all);
    result.figure("gainingPairs", "Pairs that could gain", saving);
    if (rated.size() > MOST_SHOWN) {
      TableBuilder<Integer> table =
          result
              .table(
                  "leading",
                  "Best pairs",
                  "The " + MOST_SHOWN + " pairs that could save most. A unit may be in several.",
                  rows(IntStream.range(0, MOST_SHOWN)))
              .primary();
      table.text("merger", "Merger", "", row -> name(rated.get(row)));
      writeFigures(table);
    }
    writeTables(
        (rated.size() < all
                ? "The "
                    + Decimals.readable(rated.size())
                    + " best pairs, with those of the best set"
                : "All pairs")
            + ", by what merging could save.",
        rated.size() <= MOST_SHOWN);
  }

  private void concludeBestSet() {
    List<Gain> best = chosen.stream().mapToObj(rated::get).toList();
    result.conclude(
        best.isEmpty()
            ? "No merger saves anything beyond what its units could learn alone."
            : "The best set has "
                + (best.size() == 1
                    ? "one merger, which"
                    : Decimals.readable(best.size()) + " mergers, with no unit in two. It")
                + " could save "
                + amounts(input -> sum(best, gain -> gain.savedByMerging(input)), data::total)
                + " of today's total. The same units could save "
                + amounts(input -> sum(best, gain -> gain.savedAlone(input)), data::total)
                + " by learning, which needs no merger.");
  }

  private void writeTables(String description, boolean primary) {
    List<Gain> best = chosen.stream().mapToObj(rated::get).toList();
    result.figure(
        "saving", "Share of the inputs that the best set saves", sum(best, gains::saving));
    result.keyFigure("Mergers in the best set", Decimals.readable(best.size()));
    for (int input : inputs) {
      String name = data.factorName(input);
      result.figure(
          "savedByMerging." + name,
          "Saved by the best set's merging: " + name,
          sum(best, gain -> gain.savedByMerging(input)));
      result.figure(
          "savedAlone." + name,
          "Saved by its units' learning: " + name,
          sum(best, gain -> gain.savedAlone(input)));
      result.keyFigure(
          Words.capitalised(name) + " saved by merging",
          Decimals.significant(sum(best, gain -> gain.savedByMerging(input)), 4));
      result.keyFigure(
          "By their learning alone",
          Decimals.significant(sum(best, gain -> gain.savedAlone(input)), 4));
    }
    TableBuilder<Integer> table =
        result
            .table(
                "mergers",
                "Mergers",
                description
                    + " The score is the product of its three parts, and a part below 1 is a"
                    + " saving.",
                rows(IntStream.range(0, rated.size())))
            .about(
                rated.stream().map(this::id).toList(),
                rated.stream().map(this::name).toList(),
                "Merger")
            .primaryIf(primary);
    writeFigures(table);
    table.flag("chosen", "In the best set", "", chosen::get);
    table.text("status", "Status", "Why it has no score.", row -> status(rated.get(row)));
    TableBuilder<Integer> set =
        result
            .table(
                "bestSet",
                "Best set",
                "The mergers that save most together, with no unit in two.",
                rows(chosen.stream()))
            .primaryIf(!primary && !best.isEmpty());
    set.text("merger", "Merger", "", row -> name(rated.get(row)));
    List<NumberColumn> saved = writeFigures(set);
    if (!best.isEmpty()) {
      result.barChart(
          "What the best set could save of " + data.factorName(inputs[0]),
          data.factorName(inputs[0]),
          saved.subList(0, 2));
    }
    result
        .table("merged", "Merged values", "The sum of the members' values.", rated)
        .about(
            rated.stream().map(this::id).toList(),
            rated.stream().map(this::name).toList(),
            "Merger")
        .byFactor("merged", NumberStyle.QUANTITY, Gain::merged);
  }

  /** Returns the columns of the savings. */
  private List<NumberColumn> writeFigures(TableBuilder<Integer> table) {
    table.score(
        "score",
        "Score",
        "The share of the summed inputs that the merged unit needs.",
        row -> rated.get(row).score());
    table.score(
        "learning",
        "Learning",
        "The part that the units could reach without merging.",
        row -> rated.get(row).learning());
    table.score(
        "harmony",
        "Harmony",
        "The part that comes from a better mix of inputs and outputs.",
        row -> rated.get(row).harmony());
    table.score(
        "size", "Size", "The part that comes from being larger.", row -> rated.get(row).size());
    List<NumberColumn> columns = new ArrayList<>();
    for (int input : inputs) {
      String name = data.factorName(input);
      String band = "Saved " + name;
      columns.add(
          table.number(
              "savedByMerging." + name,
              band + " by merging",
              "Below 0 for a loss.",
              NumberStyle.QUANTITY,
              row -> rated.get(row).savedByMerging(input)));
      columns.add(
          table.number(
              "savedAlone." + name,
              band + " alone",
              "",
              NumberStyle.QUANTITY,
              row -> rated.get(row).savedAlone(input)));
      columns.subList(columns.size() - 2, columns.size()).forEach(column -> column.setBand(band));
    }
    return columns;
  }

  private String inWords(Gain gain) {
    IntToDoubleFunction own = input -> gain.merged()[input];
    String merging =
        gain.ofMerging() == 1
            ? "saves nothing"
            : (gain.ofMerging() < 1 ? "could save " : "would cost ")
                + amounts(input -> Math.abs(gain.savedByMerging(input)), own)
                + (gain.ofMerging() < 1 ? "" : " more");
    return merging
        + ". "
        + (Arrays.stream(inputs).allMatch(input -> gain.savedAlone(input) == 0)
            ? "Its units have nothing to learn alone."
            : "Its units could save " + amounts(gain::savedAlone, own) + " alone.");
  }

  private String amounts(IntToDoubleFunction amount, IntToDoubleFunction whole) {
    return Words.list(
        Arrays.stream(inputs)
            .filter(input -> whole.applyAsDouble(input) > 0)
            .mapToObj(
                input ->
                    Decimals.significant(amount.applyAsDouble(input), 4)
                        + " "
                        + data.factorName(input)
                        + " ("
                        + Words.percent(amount.applyAsDouble(input) / whole.applyAsDouble(input))
                        + ")")
            .toList());
  }

  private String status(Gain gain) {
    if (!Double.isNaN(gain.ofMerging())) {
      return "";
    }
    return Arrays.stream(inputs).allMatch(input -> gain.adjusted()[input] == 0)
        ? "undefined: it needs no input"
        : "infeasible: it is larger than any mix of today's units";
  }

  private String name(Gain gain) {
    return Arrays.stream(gain.members())
        .mapToObj(data::unitName)
        .collect(Collectors.joining(" + "));
  }

  private String id(Gain gain) {
    return Arrays.stream(gain.members())
        .mapToObj(unit -> run.units().get(unit).getId())
        .collect(Collectors.joining("+"));
  }

  private static double sum(List<Gain> mergers, ToDoubleFunction<Gain> figure) {
    return mergers.stream().mapToDouble(figure).sum();
  }

  private static List<Integer> rows(IntStream rows) {
    return rows.boxed().toList();
  }
}

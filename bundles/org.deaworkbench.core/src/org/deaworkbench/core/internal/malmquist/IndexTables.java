package org.deaworkbench.core.internal.malmquist;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.panel.MalmquistIndex;
import org.deaworkbench.core.internal.peers.Panel;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Attribute;

/** The tables and charts of the indices: by period, by group, by unit, and step by step. */
final class IndexTables {
  private record Part(
      String key, String label, String description, ToDoubleFunction<MalmquistIndex> of) {}

  private static final List<Part> PARTS =
      List.of(
          new Part("index", "Index", "The change in productivity.", MalmquistIndex::index),
          new Part(
              "efficiencyChange",
              "Catching up",
              "The change in efficiency, under the returns of the index.",
              MalmquistIndex::efficiencyChange),
          new Part(
              "technicalChange",
              "Frontier shift",
              "How far the frontier moved.",
              MalmquistIndex::technicalChange),
          new Part(
              "pureEfficiencyChange",
              "Pure",
              "The change in VRS efficiency.",
              MalmquistIndex::pureEfficiencyChange),
          new Part(
              "scaleChange",
              "Scale",
              "The change in scale efficiency.",
              MalmquistIndex::scaleChange));
  private static final List<Part> MAIN_PARTS = PARTS.subList(0, 3);

  private final ResultBuilder result;
  private final Panel panel;
  private final List<List<Step>> pairs;
  private final List<Step> steps;
  private final Optional<Attribute> groups;

  IndexTables(Run run, Panel panel, List<List<Step>> pairs, Optional<Attribute> groups) {
    result = run.result();
    this.panel = panel;
    this.pairs = pairs;
    steps = pairs.stream().flatMap(List::stream).toList();
    this.groups = groups;
  }

  void write(Optional<IndexIntervals> intervals) {
    TableBuilder<List<Step>> periods =
        result.table("periods", "Periods", "Geometric means over the units.", pairs).primary();
    periods.text("periods", "Periods", "", pair -> span(pair.get(0).period()));
    List<NumberColumn> means = means(periods, pair -> pair);
    periods.score(
        "cumulativeIndex",
        "Cumulative",
        "The product of the mean indices so far.",
        pair -> cumulative(pair.get(0).period(), step -> true, MalmquistIndex::index));
    intervals.ifPresent(found -> found.addToMeans(periods));
    groups.ifPresent(this::writeGroups);
    // With two periods, the steps are already one for each unit.
    boolean wide = pairs.size() > 1;
    writeUnits(wide);
    writeSteps(intervals, !wide || intervals.isPresent());
    writeTrend();
    if (wide) {
      result
          .lines(
              "Productivity change and its parts, step by step",
              "Mean index",
              means.subList(0, MAIN_PARTS.size()))
          .setBaseline(1.0);
    }
  }

  private void writeGroups(Attribute attribute) {
    result.setting("Groups", attribute.getName());
    Map<String, List<Step>> members =
        new TreeMap<>(steps.stream().collect(Collectors.groupingBy(this::group)));
    TableBuilder<String> table =
        result
            .table(
                "groups",
                "Groups",
                "Geometric means over each group's units and steps. A step counts for the group"
                    + " that it starts in.",
                List.copyOf(members.keySet()))
            .primary();
    table.text("group", "Group", "", name -> name);
    table.number(
        "units",
        "Units",
        "",
        NumberStyle.COUNT,
        name -> members.get(name).stream().map(step -> step.row().getName()).distinct().count());
    means(table, members::get);
    table.score(
        "cumulativeIndex",
        "Cumulative",
        "The product of its mean indices.",
        name -> cumulative(pairs.size(), step -> group(step).equals(name), MalmquistIndex::index));
    List<String> ranked =
        members.keySet().stream()
            .filter(name -> Double.isFinite(Step.mean(members.get(name), MalmquistIndex::index)))
            .sorted(
                Comparator.comparing(name -> -Step.mean(members.get(name), MalmquistIndex::index)))
            .map(
                name ->
                    name
                        + " ("
                        + Words.signedPercent(
                            Step.mean(members.get(name), MalmquistIndex::index) - 1)
                        + ")")
            .toList();
    result.conclude("The mean step by " + attribute.getName() + Words.naming(ranked));
  }

  private void writeUnits(boolean primary) {
    Map<String, List<Step>> byUnit =
        steps.stream().collect(Collectors.groupingBy(step -> step.row().getName()));
    TableBuilder<String> table =
        result
            .table(
                "indexByPeriod",
                "Index by period",
                "Each unit's index into each period; above 1 is progress.",
                panel.units())
            .primaryIf(primary)
            .footer("Mean");
    table.text("unit", "Unit", "", unit -> unit);
    for (List<Step> pair : pairs) {
      int period = pair.get(0).period();
      String label = panel.periods().get(period);
      NumberColumn column =
          table.score(
              "index." + label,
              label,
              span(period),
              unit -> at(byUnit.get(unit), period, Step::change));
      TableBuilder.sumUp(column, Step.mean(pair, MalmquistIndex::index));
    }
    TableBuilder.sumUp(
        table.score(
            "mean",
            "Mean",
            "The geometric mean of its indices.",
            unit -> Step.mean(byUnit.get(unit), MalmquistIndex::index)),
        Step.mean(steps, MalmquistIndex::index));
    table.score(
        "cumulativeIndex",
        "Cumulative",
        "Its change from the first period to the last.",
        unit -> at(byUnit.get(unit), pairs.size(), Step::cumulative));
  }

  private void writeSteps(Optional<IndexIntervals> intervals, boolean primary) {
    TableBuilder<Step> table =
        result
            .table(
                "scores",
                "Scores",
                "Each unit's change in productivity; above 1 is progress.",
                steps)
            .about(steps.stream().map(Step::row).toList())
            .primaryIf(primary);
    table.text(
        "from", "From", "The earlier period.", step -> panel.periods().get(step.period() - 1));
    table.text("to", "To", "The later period.", step -> panel.periods().get(step.period()));
    PARTS.forEach(
        part ->
            table.score(
                part.key(),
                part.label(),
                part.description(),
                step -> part.of().applyAsDouble(step.change())));
    table.text("status", "Status", "Why the unit has no index.", Step::status);
    groups.ifPresent(attribute -> table.text("group", "Group", "", this::group));
    intervals.ifPresent(found -> found.addToSteps(table));
    TableBuilder<Step> since =
        result
            .table(
                "cumulative",
                "Cumulative",
                "Each unit's change since " + panel.periods().get(0) + ".",
                steps)
            .about(steps.stream().map(Step::row).toList());
    since.text("to", "To", "The later period.", step -> panel.periods().get(step.period()));
    MAIN_PARTS.forEach(
        part ->
            since.score(
                "cumulative." + part.key(),
                part.label(),
                part.description(),
                step -> part.of().applyAsDouble(step.cumulative())));
  }

  private void writeTrend() {
    String base = panel.periods().get(0);
    TableBuilder<Integer> table =
        result.table(
            "trend",
            "Trend",
            "The product of the mean indices, where " + base + " is 1.",
            IntStream.rangeClosed(0, pairs.size()).boxed().toList());
    table.text("period", "Period", "", panel.periods()::get);
    List<NumberColumn> lines =
        MAIN_PARTS.stream()
            .map(
                part ->
                    table.score(
                        part.key(),
                        part.label(),
                        part.description(),
                        period -> cumulative(period, step -> true, part.of())))
            .toList();
    result
        .lines("Productivity since " + base + ", and its parts", base + " = 1", lines)
        .setBaseline(1.0);
    groups.ifPresent(
        attribute ->
            result
                .lines(
                    "Productivity since " + base + " by " + attribute.getName(),
                    base + " = 1",
                    Stream.concat(
                            Stream.of(lines.get(0)),
                            steps.stream()
                                .map(this::group)
                                .distinct()
                                .sorted()
                                .map(
                                    name ->
                                        table.score(
                                            "groups." + name,
                                            name,
                                            "",
                                            period ->
                                                cumulative(
                                                    period,
                                                    step -> group(step).equals(name),
                                                    MalmquistIndex::index))))
                        .toList())
                .setBaseline(1.0));
  }

  private static <T> List<NumberColumn> means(
      TableBuilder<T> table, Function<T, List<Step>> steps) {
    return PARTS.stream()
        .map(
            part ->
                table.score(
                    part.key(),
                    part.label(),
                    part.description(),
                    row -> Step.mean(steps.apply(row), part.of())))
        .toList();
  }

  /** The product of the means of the chosen steps, up to a period. */
  private double cumulative(
      int period, Predicate<Step> chosen, ToDoubleFunction<MalmquistIndex> part) {
    return pairs.subList(0, period).stream()
        .mapToDouble(pair -> Step.mean(pair.stream().filter(chosen).toList(), part))
        .reduce(1, (a, b) -> a * b);
  }

  private static double at(List<Step> ofUnit, int period, Function<Step, MalmquistIndex> which) {
    return ofUnit.stream()
        .filter(step -> step.period() == period)
        .mapToDouble(step -> which.apply(step).index())
        .findFirst()
        .orElse(Double.NaN);
  }

  private String group(Step step) {
    return Studies.text(step.row(), groups.orElseThrow());
  }

  private String span(int period) {
    return panel.periods().get(period - 1) + " to " + panel.periods().get(period);
  }
}

package org.deaworkbench.core.internal.malmquist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.efficiency.MalmquistIndex;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Unit;

/** Runs the Malmquist index over each pair of adjacent periods, and describes it. */
final class MalmquistRun {
  private static final MalmquistIndex NO_INDEX =
      new MalmquistIndex(Double.NaN, Double.NaN, Double.NaN);

  private record Entry(Unit unit, String from, String to, MalmquistIndex change, String status) {}

  private record Period(
      String label, Map<String, Integer> positions, StudyData data, Envelope envelope) {}

  private final Run run;
  private final Orientation orientation;

  MalmquistRun(Run run, Malmquist settings) {
    this.run = run;
    orientation = OneSided.orientation(settings.getOrientation(), run.result());
  }

  void run() {
    ResultBuilder result = run.result();
    List<Period> periods = periods();
    List<List<Entry>> pairs =
        IntStream.range(1, periods.size())
            .mapToObj(i -> entries(periods.get(i - 1), periods.get(i)))
            .toList();
    List<Entry> entries = pairs.stream().flatMap(List::stream).toList();
    List<String> missing =
        entries.stream()
            .filter(entry -> entry.change() == NO_INDEX)
            .map(entry -> entry.unit().getName() + " (" + entry.status() + ")")
            .distinct()
            .toList();
    if (!missing.isEmpty()) {
      result.warn(
          "A unit that is missing from a period has no index for it" + Words.naming(missing));
    }
    double mean = geometricMean(entries, MalmquistIndex::index);
    result.figure("meanIndex", "Mean index", mean);
    if (Double.isFinite(mean)) {
      result.conclude(
          "From one period to the next, between "
              + periods.get(0).label()
              + " and "
              + periods.get(periods.size() - 1).label()
              + ", productivity "
              + (mean < 1 ? "fell" : "rose")
              + " by "
              + Decimals.fixed(100 * Math.abs(mean - 1), 1)
              + "% on average.");
      result.conclude(
          "The frontier's shift multiplied it by "
              + Words.score(geometricMean(entries, MalmquistIndex::technicalChange))
              + ", and the units' catching up by "
              + Words.score(geometricMean(entries, MalmquistIndex::efficiencyChange))
              + ".");
    }

    TableBuilder<List<Entry>> summary =
        result.table("periods", "Periods", "Geometric means over the units.", pairs).primary();
    summary.text("periods", "Periods", "", pair -> pair.get(0).from() + " to " + pair.get(0).to());
    List<NumberColumn> means = parts(summary, MalmquistRun::geometricMean);
    TableBuilder<Entry> table =
        result
            .table(
                "scores",
                "Scores",
                "Each unit's change in productivity; above 1 is progress.",
                entries)
            .about(entries.stream().map(Entry::unit).toList())
            .primary();
    table.text("from", "From", "The earlier period.", Entry::from);
    table.text("to", "To", "The later period.", Entry::to);
    parts(table, (entry, part) -> part.applyAsDouble(entry.change()));
    table.text("status", "Status", "Why the unit has no index.", Entry::status);
    result.bars(
        "Productivity change and its parts",
        "Mean index",
        means.get(0),
        means.get(1),
        means.get(2));
  }

  private static <T> List<NumberColumn> parts(
      TableBuilder<T> table, ToDoubleBiFunction<T, ToDoubleFunction<MalmquistIndex>> value) {
    return List.of(
        table.score(
            "index",
            "Index",
            "The change in productivity.",
            row -> value.applyAsDouble(row, MalmquistIndex::index)),
        table.score(
            "efficiencyChange",
            "Catching up",
            "The change in CRS efficiency.",
            row -> value.applyAsDouble(row, MalmquistIndex::efficiencyChange)),
        table.score(
            "technicalChange",
            "Frontier shift",
            "How far the frontier moved.",
            row -> value.applyAsDouble(row, MalmquistIndex::technicalChange)),
        table.score(
            "pureEfficiencyChange",
            "Pure",
            "The change in VRS efficiency.",
            row -> value.applyAsDouble(row, MalmquistIndex::pureEfficiencyChange)),
        table.score(
            "scaleChange",
            "Scale",
            "The change in scale efficiency.",
            row -> value.applyAsDouble(row, MalmquistIndex::scaleChange)));
  }

  private List<Period> periods() {
    Map<String, List<Unit>> byPeriod =
        run.data().units().stream().collect(Collectors.groupingBy(Unit::getPeriod));
    List<String> labels = Periods.inOrder(run.data().study()).orElseThrow();
    run.result().setting("Periods", String.join(", ", labels));
    return labels.stream()
        .map(
            label -> {
              StudyData data = new StudyData(run.data().study(), byPeriod.get(label));
              Map<String, Integer> positions = new LinkedHashMap<>();
              data.units().forEach(unit -> positions.put(unit.getName(), positions.size()));
              return new Period(label, positions, data, Envelope.of(data.dataset(), run.workers()));
            })
        .toList();
  }

  private List<Entry> entries(Period from, Period to) {
    List<String> common =
        from.positions().keySet().stream().filter(to.positions()::containsKey).sorted().toList();
    List<MalmquistIndex> indices =
        MalmquistIndex.between(
            from.envelope(),
            common.stream().mapToInt(from.positions()::get).toArray(),
            to.envelope(),
            common.stream().mapToInt(to.positions()::get).toArray(),
            orientation,
            run.workers());
    List<Entry> entries = new ArrayList<>();
    for (Unit unit : from.data().units()) {
      int position = Collections.binarySearch(common, unit.getName());
      MalmquistIndex change = position < 0 ? NO_INDEX : indices.get(position);
      String fault =
          Double.isNaN(change.index())
              ? "infeasible: one period's frontier has nothing comparable with it"
              : "";
      entries.add(
          new Entry(
              unit,
              from.label(),
              to.label(),
              change,
              position < 0 ? "missing from " + to.label() : fault));
    }
    to.data().units().stream()
        .filter(unit -> !from.positions().containsKey(unit.getName()))
        .forEach(
            unit ->
                entries.add(
                    new Entry(
                        unit, from.label(), to.label(), NO_INDEX, "missing from " + from.label())));
    return entries;
  }

  private static double geometricMean(List<Entry> entries, ToDoubleFunction<MalmquistIndex> part) {
    return Math.exp(
        entries.stream()
            .map(Entry::change)
            .mapToDouble(part)
            .filter(Double::isFinite)
            .map(Math::log)
            .average()
            .orElse(Double.NaN));
  }
}

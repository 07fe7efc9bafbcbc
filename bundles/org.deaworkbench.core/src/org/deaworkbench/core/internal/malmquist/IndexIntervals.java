package org.deaworkbench.core.internal.malmquist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.panel.IndexBootstrap;
import org.deaworkbench.analysis.panel.ProductivityChange;
import org.deaworkbench.core.internal.peers.Panel;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.Malmquist;

/** The bootstrap's intervals for each step and for each pair of periods' means. */
final class IndexIntervals {
  private final Run run;
  private final List<Map<String, IndexBootstrap.Intervals>> byUnit = new ArrayList<>();
  private final List<IndexBootstrap.Intervals> means = new ArrayList<>();

  IndexIntervals(
      Run run, Panel panel, ProductivityChange change, Radial radial, Malmquist settings) {
    this.run = run;
    run.result()
        .setting(
            "Bootstrap", settings.getBootstrap() + " replications, seed " + settings.getSeed());
    for (int period : IntStream.range(1, panel.periods().size()).toArray()) {
      List<String> names =
          panel.units().stream()
              .filter(
                  unit ->
                      panel.row(unit, period - 1).isPresent()
                          || panel.row(unit, period).isPresent())
              .sorted()
              .toList();
      List<IndexBootstrap.Rows> rows =
          names.stream()
              .map(
                  unit ->
                      new IndexBootstrap.Rows(panel.row(unit, period - 1), panel.row(unit, period)))
              .toList();
      try {
        IndexBootstrap.Estimates found =
            new IndexBootstrap(radial, settings.getBootstrap(), settings.getSeed() + period - 1)
                .estimate(run.dataset(), rows, change, run.workers());
        byUnit.add(
            IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.toMap(names::get, found.units()::get)));
        means.add(found.mean());
      } catch (Refusal e) {
        throw new Refusal(
            "From "
                + panel.periods().get(period - 1)
                + " to "
                + panel.periods().get(period)
                + ": "
                + e.getMessage());
      }
    }
  }

  void conclude(List<Step> steps) {
    List<IndexBootstrap.Interval> intervals =
        steps.stream()
            .map(step -> of(step).index())
            .filter(interval -> Double.isFinite(interval.low()))
            .toList();
    run.result()
        .conclude(
            "Of "
                + Decimals.readable(intervals.size())
                + " changes, the 95% interval shows a rise for "
                + Decimals.readable(
                    intervals.stream().filter(interval -> interval.low() > 1).count())
                + " and a fall for "
                + Decimals.readable(
                    intervals.stream().filter(interval -> interval.high() < 1).count())
                + ".");
    run.result()
        .assume(
            "The intervals allow for the frontiers being estimated from a sample, but not for noise"
                + " in a unit's own figures. They tend to be too narrow: on simulated panels of 30"
                + " units, about three in four hold the true index.");
  }

  void addToSteps(TableBuilder<Step> table) {
    add(table, "index", "Index", step -> of(step).index());
    add(table, "efficiencyChange", "Catching up", step -> of(step).efficiencyChange());
    add(table, "technicalChange", "Shift", step -> of(step).technicalChange());
  }

  void addToMeans(TableBuilder<List<Step>> table) {
    add(table, "index", "Index", pair -> means.get(pair.get(0).period() - 1).index());
  }

  private IndexBootstrap.Intervals of(Step step) {
    return byUnit.get(step.period() - 1).get(step.row().getName());
  }

  private static <T> void add(
      TableBuilder<T> table,
      String key,
      String band,
      Function<T, IndexBootstrap.Interval> interval) {
    table
        .score(
            key + "Low",
            band + " 95% from",
            "The lower end of the 95% confidence interval.",
            row -> interval.apply(row).low())
        .setBand(band + " 95%");
    table
        .score(
            key + "High",
            band + " 95% to",
            "The upper end of the 95% confidence interval.",
            row -> interval.apply(row).high())
        .setBand(band + " 95%");
  }
}

package org.deaworkbench.core.internal.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Attribute;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;

/** Lays a figure of a panel out as studies print it: units down, periods across, and the trend. */
public final class PanelReport {
  private final Run run;
  private final Panel panel;

  public PanelReport(Run run) {
    this.run = run;
    panel = new Panel(run.data());
  }

  /** Says where the peers came from, if there was a choice, and warns where there were few. */
  public static void describePeers(Run run, PeerScoring settings, PeerSets peers) {
    if (run.data().isPanel() || settings.getFrontier() != PeriodFrontier.DEFAULT) {
      PeriodFrontier frontier = PeriodOptions.inForce(run.data().study(), settings);
      run.result()
          .setting(
              "Frontier",
              frontier
                  + (frontier == PeriodFrontier.WINDOW
                      ? " of " + settings.getWindow() + " periods"
                      : ""));
      run.result().assume(PeriodOptions.meaning(frontier));
    }
    peers.warnings().forEach(run.result()::warn);
  }

  /** The plain mean of the values that exist. */
  public static double mean(IntStream rows, IntToDoubleFunction value) {
    return rows.mapToDouble(value).filter(Double::isFinite).average().orElse(Double.NaN);
  }

  /**
   * Adds the tables and the chart.
   *
   * @param key the figure's name for programs, such as {@code score}
   * @param name the same in words
   * @param groups an attribute whose groups get means of their own
   */
  public void write(
      String key,
      String name,
      NumberStyle style,
      IntToDoubleFunction value,
      Optional<Attribute> groups) {
    ResultBuilder result = run.result();
    List<Integer> periods = IntStream.range(0, panel.periods().size()).boxed().toList();
    result.setting("Periods", String.join(", ", panel.periods()));
    if (!panel.gaps().isEmpty()) {
      result.warn(
          "Not every unit is in every period, so the periods' means are over different units"
              + Words.naming(panel.gaps()));
    }
    IntToDoubleFunction periodMean = period -> mean(Arrays.stream(panel.rows(period)), value);
    int last = periods.size() - 1;
    if (last > 0 && Double.isFinite(periodMean.applyAsDouble(0) + periodMean.applyAsDouble(last))) {
      result.conclude(
          "The mean "
              + name
              + " goes from "
              + Words.score(periodMean.applyAsDouble(0))
              + " in "
              + panel.periods().get(0)
              + " to "
              + Words.score(periodMean.applyAsDouble(last))
              + " in "
              + panel.periods().get(last)
              + ".");
    }

    TableBuilder<String> wide =
        result
            .table(
                key + "ByPeriod",
                Words.capitalised(name) + " by period",
                "Each unit's " + name + " in each period.",
                panel.units())
            .primary()
            .footer("Mean");
    wide.text("unit", "Unit", "", unit -> unit);
    for (int period : periods) {
      String label = panel.periods().get(period);
      NumberColumn column =
          wide.number(
              key + "." + label,
              label,
              "",
              style,
              unit -> mean(panel.row(unit, period).stream(), value));
      TableBuilder.sumUp(column, periodMean.applyAsDouble(period));
    }
    TableBuilder.sumUp(
        wide.number(
            "mean",
            "Mean",
            "Over its periods.",
            style,
            unit ->
                mean(
                    periods.stream().flatMapToInt(period -> panel.row(unit, period).stream()),
                    value)),
        mean(IntStream.range(0, run.units().size()), value));
    writeTrend(key, name, style, value, groups, periods);
  }

  private void writeTrend(
      String key,
      String name,
      NumberStyle style,
      IntToDoubleFunction value,
      Optional<Attribute> groups,
      List<Integer> periods) {
    TableBuilder<Integer> table =
        run.result().table("periods", "Periods", "The mean " + name + " in each period.", periods);
    table.text("period", "Period", "", panel.periods()::get);
    table.number("units", "Units", "", NumberStyle.COUNT, period -> panel.rows(period).length);
    List<NumberColumn> lines = new ArrayList<>();
    lines.add(
        table.number(
            key, "All", "", style, period -> mean(Arrays.stream(panel.rows(period)), value)));
    groups.ifPresent(
        attribute -> {
          table.primary();
          for (String group : Studies.groups(run.data().study(), attribute)) {
            lines.add(
                table.number(
                    "groups." + group,
                    group,
                    "",
                    style,
                    period ->
                        mean(
                            Arrays.stream(panel.rows(period))
                                .filter(
                                    row ->
                                        Studies.text(run.units().get(row), attribute)
                                            .equals(group)),
                            value)));
          }
        });
    run.result().lines("Mean " + name + " over the periods", Words.capitalised(name), lines);
  }
}

package org.deaworkbench.core.internal.followup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.core.internal.allocation.report.PlanTables;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;

/** Planned against actual, in all and for each unit. */
final class FollowUpTables {
  private static final int MOST_CHARTS = 3;

  private final Progress progress;
  private final Dataset data;
  private final ResultBuilder result;
  private int charts;

  FollowUpTables(Progress progress) {
    this.progress = progress;
    data = progress.found().data();
    result = progress.found().result();
  }

  void write() {
    List<Integer> movable =
        Arrays.stream(data.factorsWhere(role -> !role.isFixed()))
            .boxed()
            .sorted(Comparator.comparing(factor -> !data.role(factor).isResult()))
            .toList();
    writeTotals(movable);
    List<Integer> fitted = movable.stream().filter(progress::hasFit).toList();
    if (!fitted.isEmpty()) {
      writeCauses(fitted);
    }
    TableBuilder<Integer> table =
        result
            .unitTable(
                "progress",
                "Planned and actual",
                "What each unit was to have, and what it has.",
                progress.rows())
            .primary()
            .footer("Total");
    movable.forEach(factor -> writeFactor(table, factor));
    if (!fitted.isEmpty()) {
      writeUnitCauses(fitted);
    }
    writeMoves(movable);
    result.observed();
  }

  private void writeTotals(List<Integer> factors) {
    TableBuilder<Integer> table =
        result
            .table(
                "totals",
                "Totals",
                "Over the units that are in both the plan and the new values.",
                factors)
            .opening();
    table.text("factor", "Factor", "", data::factorName);
    table.number("before", "Before", "", NumberStyle.QUANTITY, progress::totalBefore);
    table.number(
        "percentPlanned",
        "Planned",
        "",
        NumberStyle.PERCENT,
        factor -> 100 * progress.plannedChange(factor));
    table.number(
        "percentActual",
        "Actual",
        "",
        NumberStyle.PERCENT,
        factor -> 100 * progress.actualChange(factor));
    table.score(
        "carriedOut",
        "Carried out",
        "The share of the units' planned moves that were made.",
        factor -> data.role(factor).isDriver() ? progress.carriedOut(factor) : Double.NaN);
    for (int factor : factors) {
      String name = data.factorName(factor);
      result.figure(
          "plannedChange." + name,
          "Planned change in " + name,
          progress.sum(row -> progress.planned(row, factor) - progress.before(row, factor)));
      result.figure(
          "actualChange." + name,
          "Actual change in " + name,
          progress.sum(row -> progress.actual(row, factor) - progress.before(row, factor)));
    }
    Arrays.stream(data.factorsWhere(Role::isDriver))
        .forEach(
            driver ->
                result.figure(
                    "carriedOut." + data.factorName(driver),
                    "Share of the moves in " + data.factorName(driver) + " that was carried out",
                    progress.carriedOut(driver)));
  }

  private void writeCauses(List<Integer> results) {
    TableBuilder<Cause> table =
        result
            .table(
                "causes",
                "Causes",
                "The difference between actual and planned, in percent of the total before the"
                    + " plan.",
                List.of(Cause.values()))
            .opening()
            .footer("Actual less planned");
    table.text("cause", "Cause", "", Cause::label);
    for (int factor : results) {
      String name = data.factorName(factor);
      NumberColumn column =
          table.number(
              "percent." + name,
              name,
              "",
              NumberStyle.PERCENT,
              cause -> 100 * progress.part(factor, cause));
      TableBuilder.sumUp(
          column, 100 * (progress.actualChange(factor) - progress.plannedChange(factor)));
      result
          .barChart("Why " + name + " is not as planned", "% of the total before", List.of(column))
          .setPrimary(charts++ < MOST_CHARTS);
      Arrays.stream(Cause.values())
          .forEach(
              cause ->
                  result.figure(
                      cause.key() + "." + name,
                      cause.label() + ": " + name,
                      progress.sum(row -> cause.of(progress.deviation(row, factor)))));
    }
    table.text("meaning", "Meaning", "", Cause::description);
  }

  private void writeFactor(TableBuilder<Integer> table, int factor) {
    String name = data.factorName(factor);
    total(
        table,
        Results.PLANNED + "." + name,
        name,
        "planned",
        NumberStyle.QUANTITY,
        row -> progress.planned(row, factor));
    total(
        table,
        "actual." + name,
        name,
        "actual",
        NumberStyle.QUANTITY,
        row -> progress.actual(row, factor));
  }

  private void writeUnitCauses(List<Integer> results) {
    TableBuilder<Integer> table =
        result
            .unitTable(
                "unitCauses",
                "Causes by unit",
                "The parts of each unit's difference between actual and planned.",
                progress.rows())
            .primary()
            .footer("Total");
    for (int factor : results) {
      String name = data.factorName(factor);
      for (Cause cause : Cause.values()) {
        total(
            table,
            cause.key() + "." + name,
            name,
            cause.label().toLowerCase(Locale.ROOT),
            NumberStyle.CHANGE,
            row -> cause.of(progress.deviation(row, factor)));
      }
    }
  }

  private void writeMoves(List<Integer> factors) {
    TableBuilder<Integer> table =
        result.unitTable(
            "moves", "Moves", "Each unit's planned and actual change.", progress.rows());
    for (int factor : factors) {
      String name = data.factorName(factor);
      NumberColumn planned =
          table.number(
              "percentPlanned." + name,
              name + " planned, %",
              "",
              NumberStyle.PERCENT,
              row ->
                  PlanTables.percent(
                      progress.planned(row, factor) - progress.before(row, factor),
                      progress.before(row, factor)));
      NumberColumn actual =
          table.number(
              "percentActual." + name,
              name + " actual, %",
              "",
              NumberStyle.PERCENT,
              row ->
                  PlanTables.percent(
                      progress.actual(row, factor) - progress.before(row, factor),
                      progress.before(row, factor)));
      planned.setBand(name);
      actual.setBand(name);
      if (data.role(factor).isDriver()) {
        table
            .score(
                "carriedOut." + name,
                name + " carried out",
                "The share of its planned move that the unit made.",
                row -> progress.carriedOut(row, factor))
            .setBand(name);
      }
      if (Double.isFinite(progress.carriedOut(factor))) {
        result
            .chart(
                ChartKind.SCATTER,
                "Changes in " + name + ": planned and actual",
                "Actual change, %",
                planned,
                List.of(actual))
            .setPrimary(charts++ < MOST_CHARTS);
      }
    }
  }

  private void total(
      TableBuilder<Integer> table,
      String path,
      String band,
      String label,
      NumberStyle style,
      IntToDoubleFunction value) {
    NumberColumn column = table.number(path, band + " " + label, "", style, value::applyAsDouble);
    column.setBand(band);
    column.setFooter(progress.sum(value));
  }
}

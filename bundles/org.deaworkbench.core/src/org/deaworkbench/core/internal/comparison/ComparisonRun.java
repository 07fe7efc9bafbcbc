package org.deaworkbench.core.internal.comparison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.allocation.planning.UndecidedException;
import org.deaworkbench.core.internal.allocation.report.Cautions;
import org.deaworkbench.core.internal.allocation.report.PlanTables;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Comparison;

/** Runs several allocations and sets them side by side. */
final class ComparisonRun {
  private record Scenario(
      Allocation settings,
      Optional<FoundPlan> found,
      Optional<ProportionalShares> proportional,
      String status) {
    Optional<Plan> plan() {
      return found.map(FoundPlan::plan);
    }

    double figure(ToDoubleFunction<Plan> figure) {
      return plan().map(figure::applyAsDouble).orElse(Double.NaN);
    }

    double meanDistance() {
      return figure(plan -> Standing.after(plan).distance());
    }

    double count(Predicate<Plan.Share> test) {
      return figure(plan -> plan.units().stream().filter(test).count());
    }
  }

  private final Run run;
  private final Planner planner;

  ComparisonRun(Run run) {
    this.run = run;
    planner = new Planner(run);
  }

  void run(Comparison comparison) {
    List<Scenario> scenarios = Studies.scenarios(comparison).stream().map(this::solve).toList();
    run.result()
        .setting(
            "Scenarios",
            scenarios.stream()
                .map(scenario -> scenario.settings().getName())
                .collect(Collectors.joining(", ")));
    scenarios.stream()
        .filter(scenario -> scenario.plan().isPresent())
        .min(Comparator.comparingDouble(Scenario::meanDistance))
        .ifPresent(
            best ->
                run.result()
                    .conclude(
                        "'"
                            + best.settings().getName()
                            + "' brings the units closest to their best size: a mean distance of "
                            + Words.score(best.meanDistance())
                            + " after the plan, from "
                            + Words.score(best.figure(plan -> Standing.now(plan).distance()))
                            + " now."));
    List<String> harmless =
        scenarios.stream()
            .filter(
                scenario ->
                    scenario.count(share -> share.losesOnReevaluation() || share.isLessProductive())
                        == 0)
            .map(scenario -> "'" + scenario.settings().getName() + "'")
            .toList();
    run.result()
        .conclude(
            harmless.isEmpty()
                ? "No scenario spares every unit."
                : "No unit ends less productive or further from its best size in "
                    + Words.list(harmless)
                    + ".");
    writeSummary(scenarios);
    writeTotals(scenarios);
    writeUnits(scenarios.stream().filter(scenario -> scenario.plan().isPresent()).toList());
    run.result().observed();
  }

  private Scenario solve(Allocation allocation) {
    try {
      FoundPlan found = FoundPlan.of(run, planner, allocation);
      new Cautions(found)
          .list()
          .forEach(caution -> run.result().warn("'" + allocation.getName() + "': " + caution));
      return new Scenario(
          allocation,
          Optional.of(found),
          found.problem().budgets().isEmpty()
              ? Optional.empty()
              : Optional.of(run.workers().withoutExport(found::proportional)),
          "");
    } catch (NoPlanException | UndecidedException e) {
      run.result().warn("'" + allocation.getName() + "': " + e.getMessage().replace('\n', ' '));
      return new Scenario(
          allocation,
          Optional.empty(),
          Optional.empty(),
          e instanceof NoPlanException ? "no plan exists" : "none found in time");
    }
  }

  private void writeSummary(List<Scenario> scenarios) {
    TableBuilder<Scenario> table =
        run.result()
            .table(
                "scenarios",
                "Scenarios",
                "Plain means over the units, worked out afresh from the planned values. The last"
                    + " columns are for shares in proportion to size.",
                scenarios)
            .primary();
    table.text("scenario", "Scenario", "", scenario -> scenario.settings().getName());
    table.text("method", "Method", "", scenario -> scenario.settings().getMethod().getLiteral());
    NumberColumn now =
        table.score(
            "initialDistance",
            "Distance now",
            MpssRun.DISTANCE,
            scenario -> scenario.figure(plan -> Standing.now(plan).distance()));
    NumberColumn after =
        table.score(
            "reevaluatedDistance", "Distance after", MpssRun.DISTANCE, Scenario::meanDistance);
    table.number(
        "worseOff",
        "Worse off",
        "How many units end further from MPSS.",
        NumberStyle.COUNT,
        scenario -> scenario.count(Plan.Share::losesOnReevaluation));
    table
        .score(
            "initialProductivity",
            "Productivity now",
            MpssRun.PRODUCTIVITY,
            scenario -> scenario.figure(plan -> Standing.now(plan).productivity()))
        .setBand("Productivity");
    table
        .score(
            "reevaluatedProductivity",
            "Productivity after",
            "",
            scenario -> scenario.figure(plan -> Standing.after(plan).productivity()))
        .setBand("Productivity");
    table.number(
        "lessProductive",
        "Less productive",
        "How many units end less productive.",
        NumberStyle.COUNT,
        scenario -> scenario.count(Plan.Share::isLessProductive));
    now.setBand("Distance");
    after.setBand("Distance");
    table.score(
        "objective",
        "Method's objective",
        "In the terms of the scenario's own method and weights.",
        scenario -> scenario.figure(Plan::objective));
    table.score(
        "proportionalObjective",
        "If proportional",
        "The objective of shares in proportion to size.",
        scenario -> scenario.proportional().map(ProportionalShares::objective).orElse(Double.NaN));
    table.number(
        "proportionalUnattainable",
        "Then unattainable",
        "How many units such shares would take beyond the frontier.",
        NumberStyle.COUNT,
        scenario ->
            scenario
                .proportional()
                .map(shares -> (double) shares.unattainable())
                .orElse(Double.NaN));
    table.text("status", "Note", "", Scenario::status);
    run.result().bars("Mean distance in each scenario", "Distance", now, after);
  }

  private void writeTotals(List<Scenario> scenarios) {
    TableBuilder<Scenario> table =
        run.result()
            .table("totals", "Totals", "By how much each total changes.", scenarios)
            .primary();
    table.text("scenario", "Scenario", "", scenario -> scenario.settings().getName());
    for (int factor : run.dataset().factorsWhere(role -> !role.isFixed())) {
      String name = run.dataset().factorName(factor);
      table.number(
          "percentChange." + name,
          name,
          "",
          NumberStyle.PERCENT,
          scenario ->
              scenario
                  .found()
                  .map(
                      found -> PlanTables.percent(found.total(factor), run.dataset().total(factor)))
                  .orElse(Double.NaN));
    }
  }

  private void writeUnits(List<Scenario> scenarios) {
    List<Integer> units = run.data().positions();
    TableBuilder<Integer> distances =
        run.result()
            .unitTable(
                "scores",
                "Distances",
                "Each unit's distance from MPSS, now and after each scenario.",
                units)
            .primary();
    List<NumberColumn> series = new ArrayList<>();
    series.add(
        distances.score(
            "distance",
            "Now",
            MpssRun.DISTANCE,
            unit -> planner.today().position(unit).distance()));
    for (Scenario scenario : scenarios) {
      String name = scenario.settings().getName();
      series.add(
          distances.score(
              "reevaluated." + name,
              name,
              "",
              unit -> scenario.plan().orElseThrow().units().get(unit).reevaluated().distance()));
    }
    run.result()
        .bars(
            "Each unit's distance in each scenario",
            "Distance",
            series.toArray(NumberColumn[]::new));
    for (int factor : run.dataset().factorsWhere(role -> !role.isFixed())) {
      if (scenarios.stream()
          .flatMap(scenario -> scenario.plan().orElseThrow().units().stream())
          .anyMatch(share -> share.change()[factor] != 0)) {
        String name = run.dataset().factorName(factor);
        TableBuilder<Integer> changes =
            run.result()
                .unitTable(
                    "change " + name,
                    "Change in " + name,
                    "What each unit gets in each scenario.",
                    units);
        scenarios.forEach(
            scenario ->
                changes.number(
                    "change " + name.replace('.', '_') + "." + scenario.settings().getName(),
                    scenario.settings().getName(),
                    "",
                    NumberStyle.CHANGE,
                    unit -> scenario.plan().orElseThrow().units().get(unit).change()[factor]));
      }
    }
  }
}

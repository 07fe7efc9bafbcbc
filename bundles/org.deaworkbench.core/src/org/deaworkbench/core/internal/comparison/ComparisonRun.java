package org.deaworkbench.core.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.allocation.planning.SafeguardTrials;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.allocation.planning.UndecidedException;
import org.deaworkbench.core.internal.allocation.report.Cautions;
import org.deaworkbench.core.internal.allocation.report.PlanTables;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Comparison;

/** Runs several allocations and sets them side by side. */
final class ComparisonRun {
  private final Run run;
  private final Planner planner;
  private final Map<Allocation, String> obstacles = new HashMap<>();

  ComparisonRun(Run run) {
    this.run = run;
    planner = new Planner(run);
  }

  void run(Comparison comparison) {
    List<Scenario> scenarios = Studies.scenarios(comparison).stream().map(this::solve).toList();
    // The cautions try other plans, which must not come between the exported programs.
    scenarios.forEach(this::warn);
    run.result()
        .setting(
            "Scenarios",
            scenarios.stream()
                .map(scenario -> scenario.settings().getName())
                .collect(Collectors.joining(", ")));
    ComparisonVerdict verdict = new ComparisonVerdict(run, scenarios);
    verdict.write();
    writeSummary(scenarios, verdict.goals());
    writeTotals(scenarios);
    writeUnits(scenarios.stream().filter(scenario -> scenario.plan().isPresent()).toList());
    run.result().observed();
  }

  private Scenario solve(Allocation allocation) {
    try {
      FoundPlan found = FoundPlan.of(run, planner, allocation);
      return new Scenario(
          allocation,
          Optional.of(found),
          found.problem().budgets().isEmpty() || !found.hasProportionalAlternative()
              ? Optional.empty()
              : Optional.of(run.workers().withoutExport(found::proportional)),
          "");
    } catch (NoPlanException | UndecidedException e) {
      obstacles.put(allocation, e.getMessage().replace('\n', ' '));
      return new Scenario(
          allocation,
          Optional.empty(),
          Optional.empty(),
          e instanceof NoPlanException ? "no plan exists" : "none found in time");
    }
  }

  private void warn(Scenario scenario) {
    scenario
        .found()
        .map(found -> new Cautions(found, new SafeguardTrials(found)).list())
        .orElseGet(() -> List.of(obstacles.get(scenario.settings())))
        .forEach(warning -> run.result().warn(scenario.quotedName() + ": " + warning));
  }

  private void writeSummary(List<Scenario> scenarios, int[] goals) {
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
    Arrays.stream(goals).forEach(goal -> writeGoal(table, goal));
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
        "How many units end further from their best size.",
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

  private void writeGoal(TableBuilder<Scenario> table, int goal) {
    String name = run.dataset().factorName(goal);
    List<NumberColumn> columns = new ArrayList<>();
    columns.add(
        table.number(
            "percentPromised." + name,
            name + " promised",
            "",
            NumberStyle.PERCENT,
            scenario -> scenario.percent(prospect -> prospect.promised(goal))));
    if (planner.fit().of(goal).isPresent()) {
      columns.add(
          table.number(
              "percentExpected." + name,
              name + " expected",
              "By the second opinion.",
              NumberStyle.PERCENT,
              scenario -> scenario.percent(prospect -> prospect.opinion().change(goal))));
    }
    columns.forEach(column -> column.setBand(name));
    run.result()
        .barChart("What each scenario does for " + name, "Change in " + name + ", %", columns);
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
      if (planner.fit().of(factor).isPresent()) {
        table.number(
            "percentExpected." + name,
            name + " expected",
            "By the second opinion.",
            NumberStyle.PERCENT,
            scenario -> scenario.percent(prospect -> prospect.opinion().change(factor)));
      }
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

package org.deaworkbench.core.internal.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.Attainability;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.core.NoPlanException;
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
public final class ComparisonRun {
  private record Scenario(
      Allocation settings,
      Optional<Plan> plan,
      Optional<Attainability.Proportional> proportional,
      String status) {
    double figure(ToDoubleFunction<Plan> figure) {
      return plan.isPresent() ? figure.applyAsDouble(plan.get()) : Double.NaN;
    }

    /** Unweighted, so that scenarios with different weights compare. */
    double mean(ToDoubleFunction<Plan.Share> figure) {
      return figure(found -> found.units().stream().mapToDouble(figure).average().orElseThrow());
    }

    double meanDistance() {
      return mean(share -> share.reevaluated().distance());
    }

    double worseOff() {
      return figure(
          found -> found.units().stream().filter(Plan.Share::losesOnReevaluation).count());
    }
  }

  private final Run run;
  private final Planner planner;

  public ComparisonRun(Run run) {
    this.run = run;
    planner = new Planner(run);
  }

  public void run(Comparison comparison) {
    run.result().kind("compare");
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
                            + "' brings the units closest to their most productive scale size: a"
                            + " mean distance of "
                            + Words.score(best.meanDistance())
                            + " when it is found anew, from "
                            + Words.score(best.mean(share -> share.initial().distance()))
                            + " now."));
    List<String> harmless =
        scenarios.stream()
            .filter(scenario -> scenario.worseOff() == 0)
            .map(scenario -> "'" + scenario.settings().getName() + "'")
            .toList();
    run.result()
        .conclude(
            harmless.isEmpty()
                ? "No scenario spares every unit."
                : "No unit ends worse off in " + Words.list(harmless) + ".");
    writeSummary(scenarios);
    writeUnits(scenarios.stream().filter(scenario -> scenario.plan().isPresent()).toList());
    run.result().observed();
  }

  private Scenario solve(Allocation allocation) {
    AllocationProblem problem = AllocationSettings.problem(run.data(), allocation);
    try {
      Plan plan = planner.plan(allocation);
      return new Scenario(
          allocation,
          Optional.of(plan),
          problem.budgets().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  new Attainability(planner.today(), planner.method(allocation), problem)
                      .proportional(plan)),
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
                "Distances are plain means, with MPSS found anew. The last columns are for shares"
                    + " in proportion to size.",
                scenarios)
            .primary();
    table.text("scenario", "Scenario", "", scenario -> scenario.settings().getName());
    table.text("method", "Method", "", scenario -> scenario.settings().getMethod().getLiteral());
    NumberColumn now =
        table.score(
            "initialDistance",
            "Distance now",
            MpssRun.DISTANCE,
            scenario -> scenario.mean(share -> share.initial().distance()));
    NumberColumn after =
        table.score(
            "reevaluatedDistance", "Distance after", MpssRun.DISTANCE, Scenario::meanDistance);
    table.number(
        "worseOff",
        "Worse off",
        "How many units end further from MPSS.",
        NumberStyle.COUNT,
        Scenario::worseOff);
    table.score(
        "objective",
        "Objective",
        "In the terms of the scenario's own method and weights.",
        scenario -> scenario.figure(Plan::objective));
    table.score(
        "proportionalObjective",
        "If proportional",
        "The objective of shares in proportion to size.",
        scenario ->
            scenario.proportional().map(Attainability.Proportional::objective).orElse(Double.NaN));
    table.number(
        "proportionalUnattainable",
        "Then unattainable",
        "How many units such shares would take beyond the frontier.",
        NumberStyle.COUNT,
        scenario ->
            scenario
                .proportional()
                .map(shares -> (double) Collections.frequency(shares.attainable(), false))
                .orElse(Double.NaN));
    table.text("status", "Note", "", Scenario::status);
    run.result().bars("Mean distance in each scenario", "Distance", now, after);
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

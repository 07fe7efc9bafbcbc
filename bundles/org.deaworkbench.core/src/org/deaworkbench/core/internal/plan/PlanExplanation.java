package org.deaworkbench.core.internal.plan;

import java.util.Collections;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.Attainability;
import org.deaworkbench.analysis.allocation.explain.StopReason;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;

/**
 * Says why a plan is as it is: what each budget is worth, what stopped each unit, and the plain
 * alternative.
 */
final class PlanExplanation {
  private final Run run;
  private final List<BudgetRow> rows;
  private final AllocationMethod method;
  private final Dataset data;
  private final AllocationProblem problem;
  private final Plan plan;
  private final Attainability attainability;

  PlanExplanation(
      Run run,
      Allocation allocation,
      AllocationProblem problem,
      Plan plan,
      Attainability attainability) {
    this.run = run;
    method = allocation.getMethod();
    rows = BudgetRow.of(run.data(), allocation);
    this.data = run.dataset();
    this.problem = problem;
    this.plan = plan;
    this.attainability = attainability;
  }

  void write() {
    if (problem.budgets().isEmpty()) {
      return;
    }
    if (!plan.worth().isEmpty()) {
      writeWorth();
    }
    List<List<StopReason>> stops = attainability.stops(plan);
    TableBuilder<List<StopReason>> why =
        run.result()
            .unitTable(
                "reasons",
                "Reasons",
                "What stopped each unit from taking more of each budget, or more of a cut.",
                stops);
    for (int i = 0; i < problem.budgetedFactors().length; i++) {
      int budget = i;
      String name = data.factorName(problem.budgetedFactors()[i]);
      why.text("stoppedBy." + name, name, "", row -> words(row.get(budget)));
    }
    writeProportional();
  }

  private void writeWorth() {
    TableBuilder<Plan.Worth> table =
        run.result()
            .table(
                "budgets",
                "Budgets",
                "What one more unit of each budget's total does to the objective. Less is better.",
                plan.worth())
            .primary();
    table.text("factor", "Budget", "", worth -> rows.get(plan.worth().indexOf(worth)).subject());
    table.text("meaning", "One more unit", "", this::meaning);
    TableBuilder<Plan.Worth> numbers =
        run.result()
            .table(
                "duals",
                "Duals",
                "Each budget's total in the plan, and the change for one more unit of it.",
                plan.worth());
    numbers.text("factor", "Budget", "", worth -> rows.get(plan.worth().indexOf(worth)).subject());
    numbers.number(
        "total",
        "Total",
        "The sum of the units' changes.",
        NumberStyle.CHANGE,
        worth -> total(worth.budget()));
    numbers.number(
        "objective",
        "Objective",
        "The change in the objective.",
        NumberStyle.RATE,
        Plan.Worth::objective);
    numbers.number("harm", "Harm", "The change in the harm.", NumberStyle.RATE, Plan.Worth::harm);
  }

  private double total(BudgetRange budget) {
    double total = problem.change(data, budget.total(), unit -> plan.units().get(unit).change());
    return Math.abs(total) < 1e-9 * budget.today() ? 0 : total;
  }

  private String meaning(Plan.Worth worth) {
    String objective =
        worth.objective() == 0
            ? "leaves the objective as it is"
            : moves(worth.objective(), "the objective");
    return worth.harm() == 0 ? objective : objective + ", and " + moves(worth.harm(), "the harm");
  }

  private static String moves(double amount, String what) {
    return (amount < 0 ? "lowers " : "raises ")
        + what
        + " by "
        + Decimals.significant(Math.abs(amount), 3);
  }

  private void writeProportional() {
    Attainability.Proportional shares = attainability.proportional(plan);
    int beyond = Collections.frequency(shares.attainable(), false);
    run.result()
        .figure("proportionalObjective", "Objective of proportional shares", shares.objective());
    run.result()
        .figure(
            "proportionalUnattainable", "Units that proportional shares make unattainable", beyond);
    run.result()
        .conclude(
            "Sharing out the same totals in proportion to size would give "
                + PlanReport.shown(method, shares.objective())
                + (beyond == 0
                    ? ""
                    : ", and "
                        + Words.share(beyond, data.units(), "would get", "would get")
                        + " an activity that is not attainable")
                + (shares.outOfBounds() == 0
                    ? "."
                    : "; it would break the bounds of "
                        + Decimals.readable(shares.outOfBounds())
                        + "."));
    run.result()
        .unitTable(
            "proportional",
            "Proportional shares",
            "Whether a share in proportion to size would be attainable for each unit.",
            shares.attainable())
        .flag("proportionalAttainable", "Attainable", "", Boolean::booleanValue);
  }

  private static String words(StopReason stop) {
    return switch (stop) {
      case PIN -> "its change is pinned";
      case BOUND -> "it is at its bound";
      case NOTHING_LEFT -> "it has none left";
      case FRONTIER -> "it is at the frontier";
      case AT_TARGET -> "it is at its target";
      case PAST_TARGET -> "more would take it away from its target";
      case ELSEWHERE -> "the budget does more good elsewhere";
    };
  }
}

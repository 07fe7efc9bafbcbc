package org.deaworkbench.core.internal.allocation.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.BindingLimit;
import org.deaworkbench.analysis.allocation.explain.BindingLimitFinder;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.BudgetRow;
import org.deaworkbench.core.internal.allocation.planning.BudgetWorth;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.results.NumberStyle;

/** Says why a plan is as it is: what its budgets are worth, and what stopped each unit. */
public final class PlanExplanation {
  private final FoundPlan found;
  private final ResultBuilder result;
  private final List<BudgetRow> rows;
  private final List<Integer> positions;

  public PlanExplanation(FoundPlan found) {
    this.found = found;
    result = found.result();
    rows = BudgetRow.of(found.run().data(), found.allocation());
    positions = IntStream.range(0, rows.size()).boxed().toList();
  }

  public void writeBudgets() {
    if (rows.isEmpty()) {
      return;
    }

    TableBuilder<Integer> table =
        result
            .table(
                "budgets",
                "Budgets",
                "The budgets as entered, and what the plan makes of them."
                    + (BudgetWorth.isRefinedAgain(found)
                        ? " Refining is a search, so a step's worth is given only where solving"
                            + " again bears it out."
                        : found.isRefinedOrRounded()
                            ? " A step's worth is for the plan before "
                                + (found.allocation().isRefine() ? "refining." : "rounding.")
                            : ""),
                positions)
            .primary();
    BudgetWorth worth = new BudgetWorth(found);
    table.text("factor", "Budget", "", row -> rows.get(row).subject());
    table.text(
        "entered",
        "As entered",
        "",
        row -> rows.get(row).asEntered() + (range(row).soft() ? ", soft" : ""));
    table.number("today", "Now", "", NumberStyle.QUANTITY, row -> range(row).today());
    table.number("total", "Change", "", NumberStyle.CHANGE, row -> found.total(range(row)));
    table.number(
        "percentChange",
        "%",
        "",
        NumberStyle.PERCENT,
        row -> PlanTables.percent(found.total(range(row)), range(row).today()));
    table.text(
        "meaning", "What a step is worth", "", row -> worth.of(row, rows.get(row).subject()));
  }

  public void writeDetails(Optional<Alternative> proportional) {
    if (!found.plan().worth().isEmpty()) {
      writeDuals(found.plan().worth());
    }
    if (!rows.isEmpty() && found.method() instanceof Method.Optimising method) {
      writeReasons(
          new BindingLimitFinder(found.planner().today(), method, found.problem())
              .of(found.plan()));
    }
    proportional.ifPresent(other -> writeProportional(other.shares(), other.prospect().standing()));
  }

  private void writeDuals(List<Plan.Worth> duals) {
    TableBuilder<Integer> table =
        result.table(
            "duals",
            "Duals",
            "Each budget's total in the plan, and the change for one more unit of it.",
            positions);
    table.text("factor", "Budget", "", row -> rows.get(row).subject());
    table.number(
        "total",
        "Total",
        "The sum of the units' changes.",
        NumberStyle.CHANGE,
        row -> found.total(range(row)));
    table.number(
        "objective",
        "Objective",
        "The change in the objective.",
        NumberStyle.RATE,
        row -> duals.get(row).objective());
    table.number(
        "harm", "Harm", "The change in the harm.", NumberStyle.RATE, row -> duals.get(row).harm());
    if (found.allocation().isKeepProductivity()) {
      table.number(
          "loss",
          "Loss",
          "The change in the loss.",
          NumberStyle.RATE,
          row -> duals.get(row).loss());
    }
    if (found.problem().budgets().stream().anyMatch(BudgetRange::soft)) {
      table.number(
          "miss",
          "Miss",
          "The change in the miss.",
          NumberStyle.RATE,
          row -> duals.get(row).miss());
    }
  }

  private void writeReasons(List<List<BindingLimit>> stops) {
    TableBuilder<List<BindingLimit>> why =
        result.unitTable(
            "reasons",
            "Reasons",
            "What stopped each unit from taking more of each budget, or more of a cut.",
            stops);
    int[] factors = found.problem().budgetedFactors();
    IntStream.range(0, factors.length)
        .forEach(
            i -> {
              String name = found.data().factorName(factors[i]);
              why.text("stoppedBy." + name, name, "", row -> words(row.get(i)));
            });
  }

  private void writeProportional(ProportionalShares shares, Standing standing) {
    if (!rows.isEmpty()) {
      result.figure(
          "proportionalObjective", "Objective of proportional shares", shares.objective());
      result
          .unitTable(
              "proportional",
              "Proportional shares",
              "Whether a share in proportion to size would be attainable for each unit.",
              shares.attainable())
          .flag("proportionalAttainable", "Attainable", "", Boolean::booleanValue);
    }
    result.figure(
        "proportionalUnattainable",
        "Units that proportional shares make unattainable",
        shares.unattainable());
    result.figure(
        "proportionalDistance", "Mean distance after proportional shares", standing.distance());
    result.figure(
        "proportionalProductivity",
        "Mean productivity after proportional shares",
        standing.productivity());
  }

  private BudgetRange range(int row) {
    return rows.get(row).range();
  }

  private String words(BindingLimit stop) {
    return switch (stop) {
      case PIN -> "its change is pinned";
      case CLOSED -> "it closes";
      case BOUND -> "it is at its bound";
      case NOTHING_LEFT -> "it has none left";
      case FRONTIER ->
          found.problem().safeguards().efficiencyGain() < 1
              ? "it is not trusted to achieve more"
              : "it is at the frontier";
      case RESPONSE -> "its inputs are not expected to allow more";
      case PRODUCTIVITY -> "more could make it less productive";
      case AT_TARGET -> "it is at its target";
      case PAST_TARGET ->
          found.method().goals().length > 0
              ? "more would work against the goals"
              : "more would take it away from its target";
      case ELSEWHERE ->
          found.method().goals().length > 0
              ? "more here would not help the goals"
              : "the budget does more good elsewhere";
    };
  }
}

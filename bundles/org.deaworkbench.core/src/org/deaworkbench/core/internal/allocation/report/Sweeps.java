package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.analysis.response.SecondOpinion;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.allocation.planning.Prospect;
import org.deaworkbench.core.internal.allocation.planning.Standing;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.ChartKind;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.model.study.WeightSweep;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Answers "what if" by solving an allocation again, as a linear program, over a range of settings.
 */
public final class Sweeps {
  private record Step(double setting, Optional<Plan> plan) {
    double figure(ToDoubleFunction<Plan> figure) {
      return plan.isPresent() ? figure.applyAsDouble(plan.get()) : Double.NaN;
    }
  }

  private final Run run;
  private final Planner planner;
  private final Allocation allocation;
  private final NumberStyle style;

  public Sweeps(Run run, Planner planner, Allocation allocation) {
    this.run = run;
    this.planner = planner;
    this.allocation = allocation;
    style =
        allocation.getMethod() == AllocationMethod.PUBLISHED
            ? NumberStyle.QUANTITY
            : NumberStyle.SCORE;
  }

  public void write() {
    IntStream.range(0, allocation.getBudgetSweeps().size())
        .forEach(i -> sweep(allocation.getBudgetSweeps().get(i), key("budgetSweep", i)));
    IntStream.range(0, allocation.getWeightSweeps().size())
        .forEach(i -> sweep(allocation.getWeightSweeps().get(i), key("weightSweep", i)));
  }

  private void sweep(BudgetSweep sweep, String key) {
    Budget swept = Budgets.swept(allocation, sweep).get(0);
    String name = Budgets.subject(swept);
    List<Step> steps = solveSteps(sweep, swept);
    TableBuilder<Step> table =
        run.result()
            .table(
                key,
                "What if " + name + " differs",
                "The best plan for other totals of this budget, unrefined and in fractions.",
                steps)
            .primary();
    NumberColumn totals =
        table.number(
            "total",
            "Total of " + name,
            "The change in the total.",
            NumberStyle.CHANGE,
            Step::setting);
    Optional<NumberColumn> gain =
        allocation.getMethod() == AllocationMethod.TOTALS
            ? Optional.of(
                table.number(
                    "percentGain",
                    "Gain in the goals",
                    "",
                    NumberStyle.PERCENT,
                    step -> step.figure(plan -> -100 * plan.objective())))
            : Optional.empty();
    writeExpected(table);
    table.score(
        "productivity",
        "Productivity after",
        "",
        step -> step.figure(plan -> Standing.after(plan).productivity()));
    NumberColumn distance =
        table.score(
            "reevaluatedDistance",
            allocation.getWeights() == null ? "Distance after" : "Weighted distance after",
            "",
            step -> step.figure(Plan::reevaluatedDistance));
    table.number(
        "objective",
        "Objective",
        "What the method minimises, in its own terms.",
        style,
        step -> step.figure(Plan::objective));
    table.number(
        "harm",
        "Harm",
        "The mean setback, with today's targets held.",
        style,
        step -> step.figure(Plan::harm));
    if (allocation.getBudgets().stream().anyMatch(Budget::isSoft)) {
      table.score(
          "miss",
          "Miss",
          "The soft budgets' mean miss, as a share of today's totals.",
          step -> step.figure(Plan::miss));
    }
    table.text("status", "Note", "", step -> step.plan().isEmpty() ? "no plan exists" : "");
    warnOfGaps(name, steps);
    NumberColumn shown = gain.orElse(distance);
    run.result()
        .chart(
            ChartKind.LINES,
            shown.getLabel() + " as the budget for " + name + " varies",
            shown.getLabel() + (gain.isPresent() ? ", %" : ""),
            totals,
            List.of(shown))
        .setPrimary(true);
  }

  private List<Step> solveSteps(BudgetSweep sweep, Budget swept) {
    double today = Budgets.today(run.data().study(), swept);
    double from = sweep.getFrom().changeFrom(today);
    double to = sweep.getTo().changeFrom(today);
    Allocation variant = EcoreUtil.copy(allocation);
    Budget budget = variant.getBudgets().get(allocation.getBudgets().indexOf(swept));
    List<Step> steps = new ArrayList<>();
    for (int step = 0; step < sweep.getSteps(); step++) {
      budget.setTotal(Amount.of(from + (to - from) * step / (sweep.getSteps() - 1)));
      steps.add(solve(budget.getTotal().number(), planner.problem(variant)));
    }
    return steps;
  }

  private void writeExpected(TableBuilder<Step> table) {
    Map<Plan, SecondOpinion> opinions = new IdentityHashMap<>();
    Function<Plan, SecondOpinion> opinion =
        plan -> opinions.computeIfAbsent(plan, unused -> Prospect.of(planner, plan).opinion());
    for (Elasticities fit : planner.fit().all()) {
      String result = run.dataset().factorName(fit.result());
      table.number(
          "percentExpected." + result,
          "Expected " + result,
          "The change that the second opinion expects.",
          NumberStyle.PERCENT,
          step -> step.figure(plan -> 100 * opinion.apply(plan).change(fit.result())));
    }
  }

  private void warnOfGaps(String budget, List<Step> steps) {
    List<String> totals =
        steps.stream()
            .filter(step -> step.plan().isEmpty())
            .map(step -> Decimals.signed(step.setting()))
            .toList();
    if (!totals.isEmpty()) {
      run.result()
          .warn(
              "In the sweep of "
                  + budget
                  + ", no plan exists for "
                  + Words.list(totals)
                  + ". Run the allocation with such a total to see what stands in the way.");
    }
  }

  private void sweep(WeightSweep sweep, String key) {
    AllocationProblem problem = planner.problem(allocation);
    Set<Unit> group = Set.copyOf(sweep.getGroup());
    IntPredicate inGroup = unit -> group.contains(run.data().units().get(unit));
    double[] weights = problem.weights();
    double groupWeight =
        IntStream.range(0, weights.length).filter(inGroup).mapToDouble(unit -> weights[unit]).sum();
    List<Step> steps = new ArrayList<>();
    for (int step = 1; step <= sweep.getSteps(); step++) {
      double share = (double) step / (sweep.getSteps() + 1);
      steps.add(
          solve(
              share,
              problem.withWeights(
                  IntStream.range(0, weights.length)
                      .mapToDouble(
                          unit ->
                              weights[unit]
                                  * (inGroup.test(unit)
                                      ? share / groupWeight
                                      : (1 - share) / (1 - groupWeight)))
                      .toArray())));
    }
    String names = Words.list(sweep.getGroup().stream().map(Unit::getName).toList());
    TableBuilder<Step> table =
        run.result()
            .table(
                key,
                "What if a group matters more",
                "The mean estimate, with targets held, for "
                    + names
                    + ", and for the rest, as their weight grows.",
                steps)
            .primary();
    table.score(
        "groupWeight", "Group's weight", "The group's share of all the weight.", Step::setting);
    NumberColumn own =
        table.number(
            "group", "The group", "", style, step -> step.figure(plan -> meanAfter(plan, inGroup)));
    NumberColumn rest =
        table.number(
            "rest",
            "The rest",
            "",
            style,
            step -> step.figure(plan -> meanAfter(plan, inGroup.negate())));
    run.result()
        .chart(
            ChartKind.LINES,
            "The trade-off between the group and the rest",
            "The rest",
            own,
            List.of(rest))
        .setPrimary(true);
  }

  private Step solve(double setting, AllocationProblem problem) {
    return new Step(setting, planner.sketch(allocation, problem));
  }

  private static double meanAfter(Plan plan, IntPredicate counted) {
    List<Plan.Share> shares =
        IntStream.range(0, plan.units().size())
            .filter(counted)
            .mapToObj(plan.units()::get)
            .toList();
    return shares.stream().mapToDouble(share -> share.weight() * share.after()).sum()
        / shares.stream().mapToDouble(Plan.Share::weight).sum();
  }

  private static String key(String stem, int position) {
    return position == 0 ? stem : stem + (position + 1);
  }
}

package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.closure.ClosureSearch;
import org.deaworkbench.analysis.allocation.explain.Milestones;
import org.deaworkbench.analysis.allocation.explain.ProportionalShares;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;

/**
 * A plan with all that it was made from, for the classes that describe it.
 *
 * @param problem with the plan's closures
 * @param closures the best for each number from 0, if the allocation allows any
 */
public record FoundPlan(
    Run run,
    Planner planner,
    Allocation allocation,
    AllocationProblem problem,
    Method method,
    Plan plan,
    Standing now,
    Prospect prospect,
    List<ClosureSearch.Step> closures) {
  public static FoundPlan of(Run run, Planner planner, Allocation allocation) {
    AllocationProblem open = planner.problem(allocation);
    List<ClosureSearch.Step> closures = planner.closures(allocation, open);
    AllocationProblem problem = Closures.applied(planner, open, closures);
    Method method = planner.method(allocation);
    Plan plan = planner.plan(allocation, problem);
    return new FoundPlan(
        run,
        planner,
        allocation,
        problem,
        method,
        plan,
        Standing.now(plan),
        Prospect.of(planner, plan),
        closures);
  }

  public Standing after() {
    return prospect.standing();
  }

  public boolean isFitted() {
    return problem.premises().fitted();
  }

  public Dataset data() {
    return run.dataset();
  }

  public ResultBuilder result() {
    return run.result();
  }

  public boolean uses(AllocationMethod wanted) {
    return allocation.getMethod() == wanted;
  }

  /** Whether the plan is the optimum of one linear program, then refined or rounded. */
  public boolean isRefinedOrRounded() {
    return method instanceof Method.Optimising
        && (allocation.isRefine() || !allocation.getWhole().isEmpty());
  }

  /** The factors in which some unit changes. */
  public int[] changedFactors() {
    return IntStream.range(0, data().factors())
        .filter(factor -> plan.units().stream().anyMatch(share -> share.change()[factor] != 0))
        .toArray();
  }

  /** The change in a factor's total, without rounding's remains. */
  public double total(int factor) {
    return cleaned(prospect.totals()[factor], data().total(factor));
  }

  public double total(BudgetRange budget) {
    return cleaned(
        budget.total().group().isEmpty()
            ? budget.total().part(0, prospect.totals())
            : problem.change(data(), budget.total(), unit -> plan.units().get(unit).change()),
        budget.today());
  }

  public List<String> units(Predicate<Plan.Share> test) {
    return Words.units(data(), unit -> test.test(plan.units().get(unit)));
  }

  /** The units' values by year, from 0 to the plan's years, of which there is at least one. */
  public List<List<double[]>> milestones() {
    return Milestones.of(data(), problem, plan, Math.max(1, allocation.getYears())).stream()
        .map(
            changes ->
                IntStream.range(0, changes.length)
                    .mapToObj(unit -> planner.today().changed(unit, changes[unit]))
                    .toList())
        .toList();
  }

  /** A plan that closes units has none, since a share in proportion closes nothing. */
  public boolean hasProportionalAlternative() {
    return problem.premises().closed().isEmpty();
  }

  public ProportionalShares proportional() {
    return ProportionalShares.of(planner.today(), method, problem, plan);
  }

  /** The plan of a variant of the problem, unrefined and in fractions, if it has one. */
  public Optional<Plan> sketch(AllocationProblem variant) {
    return run.workers().withoutExport(() -> planner.sketch(allocation, variant));
  }

  /** What a plan gets of each of the method's goals. */
  public String goalsInWords(Plan of) {
    return Words.list(
        Arrays.stream(method.goals())
            .mapToObj(factor -> inWords(factor, of.total(factor)))
            .toList());
  }

  /** A change in a factor's total, as in "3.2% less cement". */
  String inWords(int factor, double change) {
    String name = data().factorName(factor);
    double today = data().total(factor);
    if (cleaned(change, today) == 0) {
      return "the same " + name;
    }
    return (today > 0
            ? Words.percent(Math.abs(change) / today)
            : Decimals.readable(Math.abs(change)))
        + (change > 0 ? " more " : " less ")
        + name;
  }

  private static double cleaned(double change, double today) {
    return Math.abs(change) < Tolerances.EQUALITY * today ? 0 : change;
  }
}

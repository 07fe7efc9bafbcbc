package org.deaworkbench.analysis.allocation.explain;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.SearchOptions;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.check.Reevaluation;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.allocation.search.Search;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.lp.Tolerances;

/**
 * The plain alternative to a plan: every unit gets the same percentage of each of the plan's
 * totals, or of its group's. A method's goals are still made the best of.
 *
 * @param attainable for each unit, whether its share is within its reach
 * @param objective the method's own, for these shares; NaN if its goals then have no plan
 * @param changes by unit and factor
 * @param best for a method with goals, the plan with the other factors in proportion
 */
public record ProportionalShares(
    List<Boolean> attainable,
    int outOfBounds,
    double objective,
    List<double[]> changes,
    Optional<Plan> best) {

  public static ProportionalShares of(
      Today today, Method method, AllocationProblem problem, Plan plan) {
    Dataset data = today.data();
    List<double[]> inProportion = inProportion(data, problem, plan);
    Optional<Plan> best =
        method.goals().length == 0
            ? Optional.empty()
            : bestOfGoals(today, method, problem, inProportion);
    List<double[]> changes =
        best.map(found -> found.units().stream().map(Plan.Share::change).toList())
            .orElse(inProportion);
    List<Penalty> penalties = method.penalties(today, problem);
    List<Range> ranges = Range.of(today, problem);
    double objective = 0;
    int outOfBounds = 0;
    for (int unit = 0; unit < data.units(); unit++) {
      objective += problem.weights()[unit] * penalties.get(unit).after(changes.get(unit));
      outOfBounds += isOutside(ranges.get(unit), changes.get(unit)) ? 1 : 0;
    }
    boolean lacksPlan = method.goals().length > 0 && best.isEmpty();
    return new ProportionalShares(
        lacksPlan && problem.premises().fitted()
            ? canTakeTheirShares(
                today,
                (Method.Optimising) method,
                pinned(today.data(), method, problem, inProportion))
            : withinReach(today, ranges, changes),
        outOfBounds,
        method.goals().length == 0 ? objective : best.map(Plan::objective).orElse(Double.NaN),
        changes,
        best);
  }

  /**
   * By unit; empty where no mix is comparable. Without a plan that has them, they are solved for.
   */
  public List<Optional<Position>> positions(Today today) {
    return best.map(
            plan -> plan.units().stream().map(share -> Optional.of(share.reevaluated())).toList())
        .orElseGet(() -> new Reevaluation(today).of(changes));
  }

  public int unattainable() {
    return Collections.frequency(attainable, false);
  }

  private static List<Boolean> withinReach(
      Today today, List<Range> ranges, List<double[]> changes) {
    Dataset data = today.data();
    double[] everyFactor = IntStream.range(0, data.factors()).mapToDouble(data::scale).toArray();
    return today
        .envelope()
        .eachUnit(
            today.workers(),
            "Comparing with proportional shares",
            (solving, unit) -> {
              Reach reach = ranges.get(unit).reach();
              double[] planned = today.changed(unit, changes.get(unit));
              return reach.responseExcess(planned) <= Tolerances.SIGNIFICANCE
                  && Room.of(solving, unit, reach, planned, everyFactor) > -Tolerances.EQUALITY;
            });
  }

  /** The plan's own growth in a goal is above what the fit allows any unit, and so is left open. */
  private static List<Boolean> canTakeTheirShares(
      Today today, Method.Optimising method, AllocationProblem pinned) {
    Objective objective = method.objective(today, pinned, method.penalties(today, pinned));
    List<Boolean> sorted =
        new Search(today).unitsWithAMove(new Formulator(today, pinned, objective).allowingHarm());
    Boolean[] byUnit = new Boolean[sorted.size()];
    int[] units = today.data().sortedUnits();
    IntStream.range(0, units.length).forEach(rank -> byUnit[units[rank]] = sorted.get(rank));
    return List.of(byUnit);
  }

  private static List<double[]> inProportion(Dataset data, AllocationProblem problem, Plan plan) {
    int groups = 1 + Arrays.stream(problem.groups()).max().orElse(0);
    double[][] todays = new double[groups][data.factors()];
    double[][] changes = new double[groups][data.factors()];
    for (int unit : data.sortedUnits()) {
      for (int factor = 0; factor < data.factors(); factor++) {
        todays[problem.groups()[unit]][factor] += data.value(unit, factor);
        changes[problem.groups()[unit]][factor] += plan.units().get(unit).change()[factor];
      }
    }
    return IntStream.range(0, data.units())
        .mapToObj(
            unit -> {
              int group = problem.groups()[unit];
              return IntStream.range(0, data.factors())
                  .mapToDouble(
                      factor ->
                          todays[group][factor] > 0
                              ? changes[group][factor]
                                  / todays[group][factor]
                                  * data.value(unit, factor)
                              : 0)
                  .toArray();
            })
        .toList();
  }

  /** The problem with every factor but the goals held at these changes. */
  private static AllocationProblem pinned(
      Dataset data, Method method, AllocationProblem problem, List<double[]> changes) {
    IntPredicate isGoal = factor -> Arrays.binarySearch(method.goals(), factor) >= 0;
    AllocationProblem pinned =
        problem
            .inFractions()
            .withBudgets(
                problem.budgets().stream()
                    .filter(budget -> Arrays.stream(budget.total().factors()).anyMatch(isGoal))
                    .toList())
            .withSafeguards(problem.safeguards().withProtection(Safeguards.Protection.BEST_EFFORT))
            .copy();
    for (int factor : IntStream.range(0, data.factors()).filter(isGoal.negate()).toArray()) {
      for (int unit = 0; unit < changes.size(); unit++) {
        pinned.pin(unit, factor, Math.max(changes.get(unit)[factor], -data.value(unit, factor)));
      }
    }
    return pinned;
  }

  private static Optional<Plan> bestOfGoals(
      Today today, Method method, AllocationProblem problem, List<double[]> changes) {
    try {
      return Optional.of(
          new Allocator(today)
              .plan(method, pinned(today.data(), method, problem, changes), SearchOptions.NONE));
    } catch (NoPlan e) {
      return Optional.empty();
    }
  }

  private static boolean isOutside(Range range, double[] change) {
    return IntStream.range(0, change.length)
        .anyMatch(
            factor ->
                Math.max(
                        range.lower()[factor] - change[factor],
                        change[factor] - range.upper()[factor])
                    > Tolerances.SIGNIFICANCE * range.activity()[factor]);
  }
}

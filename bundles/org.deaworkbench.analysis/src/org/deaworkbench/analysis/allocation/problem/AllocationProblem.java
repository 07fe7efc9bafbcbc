package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.lp.Tolerances;

/**
 * What a plan must keep to: models (7) to (9), (12) and (15).
 *
 * @param lower the least change of each unit and factor; may be infinite
 * @param upper the greatest change; equal to {@code lower} at 0 for a factor that stays as it is
 * @param groups the number of each unit's group, from 0
 * @param weights one for each unit, positive, summing to 1
 * @param wholeFactors the factors that change by whole numbers only, in order
 */
public record AllocationProblem(
    double[][] lower,
    double[][] upper,
    List<BudgetRange> budgets,
    int[] groups,
    double[] weights,
    int[] wholeFactors,
    Safeguards safeguards,
    Premises premises) {

  /** A copy whose bounds may be changed. */
  public AllocationProblem copy() {
    return new AllocationProblem(
        copy(lower), copy(upper), budgets, groups, weights, wholeFactors, safeguards, premises);
  }

  public AllocationProblem withBudgets(List<BudgetRange> others) {
    return new AllocationProblem(
        lower, upper, others, groups, weights, wholeFactors, safeguards, premises);
  }

  public AllocationProblem withWeights(double[] others) {
    return new AllocationProblem(
        lower, upper, budgets, groups, others, wholeFactors, safeguards, premises);
  }

  public AllocationProblem withSafeguards(Safeguards others) {
    return new AllocationProblem(
        lower, upper, budgets, groups, weights, wholeFactors, others, premises);
  }

  public AllocationProblem withPremises(Premises others) {
    return new AllocationProblem(
        lower, upper, budgets, groups, weights, wholeFactors, safeguards, others);
  }

  /** With all the values of these units going to 0, whatever their bounds. */
  public AllocationProblem closing(Dataset data, BitSet units) {
    AllocationProblem closing =
        copy()
            .withPremises(
                new Premises(
                    premises.returns(),
                    premises.fitted(),
                    premises.followed(),
                    (BitSet) units.clone()));
    units.stream()
        .forEach(
            unit ->
                IntStream.range(0, data.factors())
                    .forEach(factor -> closing.pin(unit, factor, 0 - data.value(unit, factor))));
    return closing;
  }

  public boolean closes(int unit) {
    return premises.closed().get(unit);
  }

  public AllocationProblem inFractions() {
    return new AllocationProblem(
        lower, upper, budgets, groups, weights, new int[0], safeguards, premises);
  }

  /** By how much a total changes, given each unit's change. */
  public double change(Dataset data, Total total, IntFunction<double[]> changes) {
    return Arrays.stream(data.sortedUnits())
        .mapToDouble(unit -> total.part(groups[unit], changes.apply(unit)))
        .sum();
  }

  /** The mean of the soft budgets' misses, each over today's total. */
  public double miss(Dataset data, IntFunction<double[]> changes) {
    return budgets.stream()
        .filter(BudgetRange::soft)
        .mapToDouble(
            budget -> budget.miss(change(data, budget.total(), changes)) / budget.yardstick(data))
        .map(miss -> miss > Tolerances.EQUALITY ? miss : 0)
        .average()
        .orElse(0);
  }

  /** The factors that some budget is about, in order. */
  public int[] budgetedFactors() {
    return budgets.stream()
        .flatMapToInt(budget -> Arrays.stream(budget.total().factors()))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Whether the unit's bounds let it stay as it is. */
  public boolean mayStay(int unit) {
    return IntStream.range(0, lower[unit].length)
        .allMatch(factor -> lower[unit][factor] <= 0 && upper[unit][factor] >= 0);
  }

  /** Whether the bounds let or make any open unit change the factor. */
  public boolean mayMove(int factor) {
    return IntStream.range(0, lower.length)
        .anyMatch(unit -> !closes(unit) && (lower[unit][factor] != 0 || upper[unit][factor] != 0));
  }

  public boolean isWhole(int factor) {
    return Arrays.binarySearch(wholeFactors, factor) >= 0;
  }

  /** Fixes one change, in a {@link #copy}. */
  public void pin(int unit, int factor, double change) {
    lower[unit][factor] = change;
    upper[unit][factor] = change;
  }

  private static double[][] copy(double[][] bounds) {
    return Arrays.stream(bounds).map(double[]::clone).toArray(double[][]::new);
  }
}

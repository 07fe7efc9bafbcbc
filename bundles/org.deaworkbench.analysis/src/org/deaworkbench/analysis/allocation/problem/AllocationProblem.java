package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;
import java.util.List;

/**
 * What a plan must keep to: models (7) to (9), (12) and (15).
 *
 * @param lower the least change of each unit and factor; may be infinite
 * @param upper the greatest change; equal to {@code lower} at 0 for a factor that stays as it is
 * @param weights one for each unit, positive, summing to 1
 * @param wholeFactors the factors that change by whole numbers only, in order
 */
public record AllocationProblem(
    double[][] lower,
    double[][] upper,
    List<BudgetRange> budgets,
    double[] weights,
    int[] wholeFactors,
    Safeguards safeguards) {

  /** A copy whose bounds may be changed. */
  public AllocationProblem copy() {
    return new AllocationProblem(
        copy(lower), copy(upper), budgets, weights, wholeFactors, safeguards);
  }

  public AllocationProblem withBudgets(List<BudgetRange> others) {
    return new AllocationProblem(lower, upper, others, weights, wholeFactors, safeguards);
  }

  public AllocationProblem withWeights(double[] others) {
    return new AllocationProblem(lower, upper, budgets, others, wholeFactors, safeguards);
  }

  public AllocationProblem withSafeguards(Safeguards others) {
    return new AllocationProblem(lower, upper, budgets, weights, wholeFactors, others);
  }

  public AllocationProblem inFractions() {
    return new AllocationProblem(lower, upper, budgets, weights, new int[0], safeguards);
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

package org.deaworkbench.analysis.allocation;

import java.util.Arrays;
import java.util.List;

/**
 * An allocation problem: models (7) to (9), (12) and (15).
 *
 * @param lower the least change of each unit and factor; may be infinite
 * @param upper the greatest change; equal to {@code lower} at 0 for a factor that stays as it is
 * @param weights one for each unit, positive, summing to 1
 */
public record AllocationProblem(
    double[][] lower,
    double[][] upper,
    List<Budget> budgets,
    double[] weights,
    Method method,
    Protection protection) {
  /** What the plan minimises. */
  public enum Method {
    /** The distance from each unit's target. */
    TARGET,
    /** The paper's estimate of rho: Theorem 4. */
    PUBLISHED,
    /** The share of today's inputs that is needed in total: Lozano and Villa (2004). */
    LOZANO_VILLA
  }

  /** How units are kept from ending worse off. */
  public enum Protection {
    BEST_EFFORT,
    STRICT,
    OFF
  }

  /** A copy whose bounds may be changed. */
  AllocationProblem copy() {
    return new AllocationProblem(copy(lower), copy(upper), budgets, weights, method, protection);
  }

  private static double[][] copy(double[][] bounds) {
    return Arrays.stream(bounds).map(double[]::clone).toArray(double[][]::new);
  }

  public AllocationProblem withWeights(double[] others) {
    return new AllocationProblem(lower, upper, budgets, others, method, protection);
  }
}

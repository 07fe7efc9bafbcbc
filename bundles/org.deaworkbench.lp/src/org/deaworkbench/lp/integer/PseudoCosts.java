package org.deaworkbench.lp.integer;

import org.deaworkbench.lp.Tolerances;

/** How much the branches on each column have raised the cost, for each unit that they moved it. */
final class PseudoCosts {
  /** Keeps a side that costs nothing from hiding what the other side costs. */
  private static final double LEAST_RISE = Tolerances.BACKWARD_ERROR;

  private final double[] sum;
  private final int[] count;

  PseudoCosts(int columns) {
    sum = new double[2 * columns];
    count = new int[2 * columns];
  }

  void learn(Branch branch, double rise) {
    if (Double.isFinite(rise)) {
      sum[place(branch)] += Math.max(0, rise) / Math.max(1e-3, branch.distance());
      count[place(branch)]++;
    }
  }

  boolean knows(Branch branch) {
    return count[place(branch)] > 0;
  }

  double expectedRise(Branch branch) {
    return branch.distance() * sum[place(branch)] / Math.max(1, count[place(branch)]);
  }

  /** The product score of a split whose two sides raise the cost by these amounts. */
  static double score(double rise, double otherRise) {
    return Math.max(LEAST_RISE, rise) * Math.max(LEAST_RISE, otherRise);
  }

  private static int place(Branch branch) {
    return 2 * branch.column() + (branch.up() ? 1 : 0);
  }
}

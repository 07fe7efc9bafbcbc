package org.deaworkbench.lp.pivoting;

import org.deaworkbench.lp.Tolerances;

/** The choice of a pivot in the dual simplex method, on dense arrays. */
public final class DualPivots {
  public static final int NONE = -1;

  private DualPivots() {}

  /** Dantzig's rule: the basic value that is furthest beyond a bound, by over the tolerance. */
  public static int chooseRow(double[] values, double[] lower, double[] upper, double tolerance) {
    int worst = NONE;
    double largest = tolerance;
    for (int position = 0; position < values.length; position++) {
      double below = lower[position] - values[position];
      double violation = below > 0 ? below : values[position] - upper[position];
      if (violation > largest) {
        largest = violation;
        worst = position;
      }
    }
    return worst;
  }

  /**
   * The ratio test: the column whose reduced cost reaches 0 first. Of those that are at 0 already,
   * the one with the largest pivot.
   *
   * @param pivots for each column, how fast its move takes the leaving value away from its bound;
   *     only one below {@code -leastPivot} can enter
   */
  public static int chooseColumn(
      double[] reducedCosts, double[] pivots, int count, double leastPivot) {
    int best = NONE;
    double least = Double.MAX_VALUE;
    for (int column = 0; column < count; column++) {
      double cost = Math.abs(reducedCosts[column]) + Tolerances.CANCELLATION;
      double pivot = -pivots[column];
      if (cost < least * pivot && pivot > leastPivot) {
        least = cost / pivot;
        best = column;
      }
    }
    return best;
  }

  /** Takes a multiple of the pivot row from the reduced costs. */
  public static void updateReducedCosts(
      double[] reducedCosts, double[] pivotRow, int count, double step) {
    for (int column = 0; column < count; column++) {
      reducedCosts[column] -= step * pivotRow[column];
    }
  }
}

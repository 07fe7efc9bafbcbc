package org.deaworkbench.lp.dense;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.lp.Tolerances;

/**
 * The reduced costs at one basis of an {@link ExactSimplex}, times its determinant. Most have a
 * sign that floating point is sure of, and are never worked out exactly.
 */
final class ExactPricing {
  private final List<ExactColumn> columns;
  private final BigInteger[] costs;
  private final BigInteger[] duals;
  private final BigInteger determinant;
  private final double[] roundedDuals;
  private final BigInteger[] known;

  /** In phase one there are no {@code costs}. */
  ExactPricing(
      List<ExactColumn> columns, BigInteger[] costs, BigInteger[] duals, BigInteger determinant) {
    this.columns = columns;
    this.costs = costs;
    this.duals = duals;
    this.determinant = determinant;
    roundedDuals = Arrays.stream(duals).mapToDouble(BigInteger::doubleValue).toArray();
    known = new BigInteger[columns.size()];
  }

  BigInteger reducedCost(int index) {
    if (known[index] == null) {
      known[index] = cost(index).subtract(ExactBasis.dot(duals, columns.get(index).entries));
    }
    return known[index];
  }

  /**
   * A column that improves, or -1. With {@code bland} it is the first, and otherwise a good one.
   */
  int choose(boolean bland) {
    double[] sure = new double[known.length];
    int best = -1;
    int largest = Integer.MIN_VALUE;
    for (int index = 0; index < sure.length; index++) {
      sure[index] = estimate(index);
      int size = Math.getExponent(sure[index]) - columns.get(index).bits();
      if (!bland && size > largest && improves(index, (int) Math.signum(sure[index]))) {
        best = index;
        largest = size;
      }
    }
    return best >= 0 ? best : chooseExactly(sure, bland);
  }

  private int chooseExactly(double[] sure, boolean bland) {
    int best = -1;
    int largest = Integer.MIN_VALUE;
    for (int index = 0; index < sure.length && !(bland && best >= 0); index++) {
      int sign = sure[index] == 0 ? reducedCost(index).signum() : (int) Math.signum(sure[index]);
      if (improves(index, sign)) {
        int size = reducedCost(index).bitLength() - columns.get(index).bits();
        best = size > largest ? index : best;
        largest = Math.max(size, largest);
      }
    }
    return best;
  }

  private boolean improves(int index, int sign) {
    return sign != 0 && !columns.get(index).basic && columns.get(index).canMove(-sign);
  }

  /**
   * The reduced cost in floating point, or 0 where rounding or overflow leaves its sign in doubt.
   */
  private double estimate(int index) {
    double sum = cost(index).doubleValue();
    double terms = Math.abs(sum);
    double[] entries = columns.get(index).roundedEntries;
    for (int row = 0; row < entries.length; row++) {
      sum -= roundedDuals[row] * entries[row];
      terms += Math.abs(roundedDuals[row] * entries[row]);
    }
    return Math.abs(sum) > (entries.length + 4) * Tolerances.MACHINE_EPSILON * terms ? sum : 0;
  }

  private BigInteger cost(int index) {
    return costs.length == 0 ? BigInteger.ZERO : costs[index].multiply(determinant);
  }
}

package org.deaworkbench.analysis.response;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Least squares in which some coefficients are at least 0 and sum to at most 1, by an active-set
 * method. A slack makes that sum an equality.
 */
final class ConstrainedLeastSquares {
  /** Makes the answer unique where columns are constant or proportional. */
  private static final double RIDGE = Tolerances.BACKWARD_ERROR;

  private final double[][] products;
  private final int constrained;
  private final int slack;
  private final boolean[] free;
  private final double[] values;

  private ConstrainedLeastSquares(double[][] products, int constrained) {
    this.products = products;
    this.constrained = constrained;
    slack = products.length - 1;
    free = new boolean[products.length];
    Arrays.fill(free, constrained, free.length, true);
    values = new double[products.length];
    values[slack] = 1;
  }

  /**
   * The coefficients.
   *
   * @param products the mean products of the centred columns, of which the last is explained
   * @param constrained how many of the first columns have the constraints
   */
  static double[] solve(double[][] products, int constrained) {
    ConstrainedLeastSquares fit = new ConstrainedLeastSquares(products, constrained);
    // Each round lowers the sum of squares. The limit only guards against rounding.
    for (int round = 0; round < 20 * products.length; round++) {
      double[] optimum = fit.optimumOfFree();
      if (fit.moveTowards(optimum) && !fit.release(optimum[products.length])) {
        break;
      }
    }
    return Arrays.copyOf(fit.values, fit.slack);
  }

  /** The optimum with the other coefficients at 0, and then the multiplier of the sum. */
  private double[] optimumOfFree() {
    int size = products.length;
    double[][] system = new double[size + 1][size + 1];
    double[] rightSide = new double[size + 1];
    for (int i = 0; i < size; i++) {
      if (free[i] && i < slack) {
        for (int j = 0; j < slack; j++) {
          system[i][j] = free[j] ? products[i][j] : 0;
        }
        system[i][i] += RIDGE;
        rightSide[i] = products[i][slack];
      }
      system[i][i] += free[i] ? 0 : 1;
      system[i][size] = free[i] && isInSum(i) ? 1 : 0;
      system[size][i] = system[i][size];
    }
    rightSide[size] = 1;
    return new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
        .getSolver()
        .solve(new ArrayRealVector(rightSide, false))
        .toArray();
  }

  /** Says whether it got there, or else stops at the first coefficient that reaches 0. */
  private boolean moveTowards(double[] optimum) {
    double step = 1;
    int blocking = -1;
    for (int i = 0; i < values.length; i++) {
      if (free[i] && isInSum(i) && optimum[i] < 0 && values[i] / (values[i] - optimum[i]) <= step) {
        step = values[i] / (values[i] - optimum[i]);
        blocking = i;
      }
    }
    for (int i = 0; i < values.length; i++) {
      free[i] &= i != blocking;
      values[i] = free[i] ? values[i] + step * (optimum[i] - values[i]) : 0;
    }
    return blocking < 0;
  }

  /** Frees the coefficient that would gain most by leaving 0, and says whether there is one. */
  private boolean release(double multiplier) {
    int best = -1;
    double most = Tolerances.PRIMAL_FEASIBILITY;
    for (int i = 0; i < values.length; i++) {
      double gain = (i < slack ? products[i][slack] : 0) - multiplier;
      for (int j = 0; i < slack && j < slack; j++) {
        gain -= products[i][j] * values[j];
      }
      if (!free[i] && gain > most) {
        most = gain;
        best = i;
      }
    }
    if (best >= 0) {
      free[best] = true;
    }
    return best >= 0;
  }

  private boolean isInSum(int coefficient) {
    return coefficient < constrained || coefficient == slack;
  }
}

package org.deaworkbench.analysis.envelopment;

import org.deaworkbench.lp.Hot;

/**
 * The duals of an optimum, as a plane among the points. A point's reduced profit, {@code weights .
 * point + offset}, is its reduced cost with the sign turned. Above 0, the point lies above the
 * plane and would improve the optimum.
 */
public record Plane(double[] weights, double offset) {
  @Hot
  double reducedProfit(double[] columns, int from) {
    double reducedProfit = offset;
    for (int factor = 0; factor < weights.length; factor++) {
      reducedProfit += weights[factor] * columns[from + factor];
    }
    return reducedProfit;
  }

  /** The size of the terms of a point's reduced profit. */
  double terms(double[] columns, int from) {
    double terms = Math.abs(offset);
    for (int factor = 0; factor < weights.length; factor++) {
      terms += Math.abs(weights[factor] * columns[from + factor]);
    }
    return terms;
  }

  /** Whether no point matters to the optimum, so that all are tied. */
  boolean isZero() {
    for (double weight : weights) {
      if (weight != 0) {
        return false;
      }
    }
    return offset == 0;
  }
}

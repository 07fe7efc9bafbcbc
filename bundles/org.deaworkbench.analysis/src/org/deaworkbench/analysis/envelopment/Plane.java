package org.deaworkbench.analysis.envelopment;

/**
 * The prices of an optimum, as a plane among the points. One whose height {@code weights . point +
 * offset} is above 0 would improve the optimum.
 */
public record Plane(double[] weights, double offset) {
  double height(double[] columns, int from) {
    double height = offset;
    for (int factor = 0; factor < weights.length; factor++) {
      height += weights[factor] * columns[from + factor];
    }
    return height;
  }

  /** The size of the terms of a point's height. */
  double terms(double[] columns, int from) {
    double terms = Math.abs(offset);
    for (int factor = 0; factor < weights.length; factor++) {
      terms += Math.abs(weights[factor] * columns[from + factor]);
    }
    return terms;
  }

  /** Whether no point matters to the optimum, so that all are tied. */
  boolean isNothing() {
    for (double weight : weights) {
      if (weight != 0) {
        return false;
      }
    }
    return offset == 0;
  }
}

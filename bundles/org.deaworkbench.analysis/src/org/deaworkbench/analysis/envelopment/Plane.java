package org.deaworkbench.analysis.envelopment;

/**
 * The prices of an optimum, as a plane in the technology's coordinates. A point whose height {@code
 * weights . point + offset} is above 0 would improve the optimum.
 */
record Plane(double[] weights, double offset) {
  double height(double[] coordinates) {
    double height = offset;
    for (int factor = 0; factor < weights.length; factor++) {
      height += weights[factor] * coordinates[factor];
    }
    return height;
  }
}

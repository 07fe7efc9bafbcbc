package org.deaworkbench.lp;

/** {@code coefficients . x <= most}, scaled so that its terms are near 1. */
public record Inequality(double[] coefficients, double most) {
  /** A sum this much smaller than its terms is rounding. */
  public static final double CANCELLED = 1e-13;

  public double excess(double[] point) {
    return dot(coefficients, point) - most;
  }

  /** Far from the unit's own size, the terms' rounding can be more than the tolerance. */
  public boolean isBrokenAt(double[] point, double tolerance) {
    double excess = excess(point);
    if (excess <= tolerance) {
      return false;
    }
    double terms = 0;
    for (int i = 0; i < point.length; i++) {
      terms += Math.abs(coefficients[i] * point[i]);
    }
    return excess > CANCELLED * terms;
  }

  /** That the left side is at least {@code least}. */
  public Inequality atLeast(double least) {
    double[] negated = new double[coefficients.length];
    for (int i = 0; i < negated.length; i++) {
      negated[i] = -coefficients[i];
    }
    return new Inequality(negated, -least);
  }

  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

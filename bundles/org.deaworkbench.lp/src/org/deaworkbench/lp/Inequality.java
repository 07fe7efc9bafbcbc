package org.deaworkbench.lp;

import java.util.Arrays;

/** {@code coefficients . x <= most}, scaled so that its terms are near 1. */
public record Inequality(double[] coefficients, double most) {

  /** Above 0 if the point breaks it. */
  public double excess(double[] point) {
    return dot(coefficients, point) - most;
  }

  /** Far from the origin, the terms' rounding can be more than the tolerance. */
  public boolean isBrokenAt(double[] point, double tolerance) {
    double excess = excess(point);
    if (excess <= tolerance) {
      return false;
    }
    double terms = 0;
    for (int i = 0; i < point.length; i++) {
      terms += Math.abs(coefficients[i] * point[i]);
    }
    return excess > Tolerances.CANCELLATION * terms;
  }

  public Inequality times(double factor) {
    return new Inequality(new double[coefficients.length], 0).plus(factor, this);
  }

  public Inequality plus(double times, Inequality other) {
    double[] sums = new double[coefficients.length];
    Arrays.setAll(sums, i -> coefficients[i] + times * other.coefficients[i]);
    return new Inequality(sums, most + times * other.most);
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

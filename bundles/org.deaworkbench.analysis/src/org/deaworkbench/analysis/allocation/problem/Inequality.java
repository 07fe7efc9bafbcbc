package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;

/** A unit's planned values must keep {@code coefficients . planned <= most}. */
public record Inequality(double[] coefficients, double most) {
  /** Above 0 if it is broken. */
  public double excess(double[] planned) {
    double sum = -most;
    for (int factor = 0; factor < planned.length; factor++) {
      sum += coefficients[factor] * planned[factor];
    }
    return sum;
  }

  public Inequality times(double factor) {
    return new Inequality(new double[coefficients.length], 0).plus(factor, this);
  }

  public Inequality plus(double times, Inequality other) {
    double[] sums = new double[coefficients.length];
    Arrays.setAll(sums, factor -> coefficients[factor] + times * other.coefficients[factor]);
    return new Inequality(sums, most + times * other.most);
  }
}

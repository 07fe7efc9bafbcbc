package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;

/** A unit's planned values must keep {@code coefficients . planned <= most}. */
public record OldInequality(double[] coefficients, double most) {
  /** Above 0 if it is broken. */
  public double excess(double[] planned) {
    double sum = -most;
    for (int factor = 0; factor < planned.length; factor++) {
      sum += coefficients[factor] * planned[factor];
    }
    return sum;
  }

  public OldInequality times(double factor) {
    return new OldInequality(new double[coefficients.length], 0).plus(factor, this);
  }

  public OldInequality plus(double times, OldInequality other) {
    double[] sums = new double[coefficients.length];
    Arrays.setAll(sums, factor -> coefficients[factor] + times * other.coefficients[factor]);
    return new OldInequality(sums, most + times * other.most);
  }
}

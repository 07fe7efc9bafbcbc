package org.deaworkbench.analysis.response;

import java.util.Arrays;
import org.deaworkbench.analysis.Sample;

/**
 * A figure that rests on the fit.
 *
 * @param resampled the same figure by each fit on resampled units; none if it is certain
 */
public record Estimate(double value, double[] resampled) {
  private static final double TAIL = 0.05;

  public static Estimate certain(double value) {
    return new Estimate(value, new double[0]);
  }

  /** The lower end of its 90% range. */
  public double low() {
    return Math.min(value, quantile(TAIL));
  }

  public double high() {
    return Math.max(value, quantile(1 - TAIL));
  }

  public Estimate times(double factor) {
    return certain(0).plus(factor, this);
  }

  /** The sum with a multiple of another, resample by resample. */
  public Estimate plus(double times, Estimate other) {
    double[] sums = new double[Math.max(resampled.length, other.resampled.length)];
    Arrays.setAll(sums, draw -> at(draw) + times * other.at(draw));
    return new Estimate(value + times * other.value, sums);
  }

  private double at(int draw) {
    return resampled.length == 0 ? value : resampled[draw];
  }

  private double quantile(double share) {
    return resampled.length == 0 ? value : new Sample(resampled).quantile(share);
  }
}

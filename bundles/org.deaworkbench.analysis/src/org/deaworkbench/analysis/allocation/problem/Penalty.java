package org.deaworkbench.analysis.allocation.problem;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.lp.Tolerances;

/**
 * How a method rates a unit after a change d: {@code constant + sum of slope * d + steepness * |d -
 * kink|} over the factors, which is convex. Less is better.
 */
public record Penalty(
    double before, double constant, double[] slope, double[] steepness, double[] kink) {

  /** A penalty that is 0 now, and linear in the change. */
  public static Penalty linear(double[] slope) {
    return new Penalty(0, 0, slope, new double[slope.length], new double[slope.length]);
  }

  /** Whether a penalty has risen by more than rounding. */
  public static boolean isWorse(double before, double after) {
    return after > before + Tolerances.SIGNIFICANCE * Math.max(1, Math.abs(before));
  }

  /** The distance of {@code activity + d} from a target, with target and yardsticks held. */
  public static Penalty distanceTo(Dataset data, double[] activity, double[] target) {
    int[] movable = data.factorsWhere(role -> !role.isFixed());
    double[] steepness = new double[activity.length];
    double[] kink = new double[activity.length];
    for (int factor : movable) {
      steepness[factor] =
          1 / (movable.length * Mpss.yardstick(data, factor, activity[factor], target[factor]));
      kink[factor] = target[factor] - activity[factor];
    }
    double[] none = new double[activity.length];
    return new Penalty(
        new Penalty(0, 0, none, steepness, kink).after(none), 0, none, steepness, kink);
  }

  public double after(double[] change) {
    double sum = constant;
    for (int factor = 0; factor < change.length; factor++) {
      sum +=
          slope[factor] * change[factor]
              + steepness[factor] * Math.abs(change[factor] - kink[factor]);
    }
    return sum;
  }

  /** The mean rise in the penalty as the factor's change rises, between two changes. */
  public double rate(int factor, double from, double to) {
    double above = (Math.max(from, to) - kink[factor]) / Math.abs(to - from);
    double share = above < Tolerances.EQUALITY ? 0 : above > 1 - Tolerances.EQUALITY ? 1 : above;
    return slope[factor] + steepness[factor] * (2 * share - 1);
  }

  /** How much the penalty moves when every factor moves by its mean. */
  public double size(Dataset data) {
    double sum = 0;
    for (int factor = 0; factor < slope.length; factor++) {
      sum += (Math.abs(slope[factor]) + steepness[factor]) * data.scale(factor);
    }
    return sum;
  }
}

package org.deaworkbench.analysis;

import java.util.function.IntToDoubleFunction;
import org.deaworkbench.lp.Tolerances;

/** Finds columns that are proportional but for their rounding, as a cost is to its quantity. */
public final class ProportionalColumns {
  /** The units' ratios differ by no more than this, which is a cent in a hundred. */
  public static final double WIDEST_SPREAD = 1e-4;

  private static final int FEWEST_UNITS = 3;

  private ProportionalColumns() {}

  /** Not where they are proportional exactly, since then no rounding decides anything. */
  public static boolean differByRounding(
      int units, IntToDoubleFunction one, IntToDoubleFunction other) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (int unit = 0; unit < units; unit++) {
      double ratio = one.applyAsDouble(unit) / other.applyAsDouble(unit);
      if (!Double.isNaN(ratio)) {
        least = Math.min(least, ratio);
        most = Math.max(most, ratio);
        count++;
        if (!(most - least <= WIDEST_SPREAD * Math.abs(most))) {
          return false;
        }
      }
    }
    return count >= FEWEST_UNITS && most - least > Tolerances.CANCELLATION * Math.abs(most);
  }

  public static boolean anyIn(Dataset data) {
    for (int pair = 0; pair < data.factors() * data.factors(); pair++) {
      int one = pair / data.factors();
      int other = pair % data.factors();
      if (one < other
          && differByRounding(
              data.units(), unit -> data.value(unit, one), unit -> data.value(unit, other))) {
        return true;
      }
    }
    return false;
  }
}

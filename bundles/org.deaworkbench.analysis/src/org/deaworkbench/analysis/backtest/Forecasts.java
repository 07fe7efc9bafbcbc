package org.deaworkbench.analysis.backtest;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.lp.Tolerances;

/** One output's changes and their forecasts: logarithms, less the mean of their pair of periods. */
public record Forecasts(int output, List<Case> cases) {
  /** One unit's step to the period of this row of the history. The forecasts are by {@link Way}. */
  public record Case(int row, double actual, double[] forecasts) {
    public double forecast(Way way) {
      return forecasts[way.ordinal()];
    }
  }

  /** Less than this for each case is rounding, and no variation. */
  private static final double LEAST_SQUARE = Tolerances.EQUALITY * Tolerances.EQUALITY;

  /** The share of the actual changes' variance that it foresaw; below 0 if it added to it. */
  public double skill(Way way) {
    return 1
        - ratio(
            each -> Math.pow(each.actual() - each.forecast(way), 2),
            each -> each.actual() * each.actual());
  }

  /** The share of a forecast change that came true. */
  public double realised(Way way) {
    return ratio(
        each -> each.actual() * each.forecast(way), each -> Math.pow(each.forecast(way), 2));
  }

  /** NaN where the divisor is as good as 0. */
  private double ratio(ToDoubleFunction<Case> above, ToDoubleFunction<Case> below) {
    double divisor = cases.stream().mapToDouble(below).sum();
    return divisor > LEAST_SQUARE * cases.size()
        ? cases.stream().mapToDouble(above).sum() / divisor
        : Double.NaN;
  }
}

package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.Dataset;

/** One unit's bounds made finite: no value goes below 0, and none higher than could ever help. */
record Range(double[] lower, double[] upper) {
  /** Every unit's range. */
  static List<Range> of(Dataset data, AllocationProblem allocation) {
    double[] ceiling = new double[data.factors()];
    for (int factor = 0; factor < ceiling.length; factor++) {
      ceiling[factor] = data.total(factor);
    }
    for (Budget budget : allocation.budgets()) {
      ceiling[budget.factor()] +=
          DoubleStream.of(budget.least(), budget.most())
              .filter(Double::isFinite)
              .map(Math::abs)
              .sum();
    }
    List<Range> ranges = new ArrayList<>();
    for (int unit = 0; unit < data.units(); unit++) {
      double[] lower = allocation.lower()[unit].clone();
      double[] upper = allocation.upper()[unit].clone();
      for (int factor = 0; factor < lower.length; factor++) {
        lower[factor] = Math.max(lower[factor], -data.value(unit, factor)) + 0.0;
        if (Double.isInfinite(upper[factor])) {
          upper[factor] = Math.max(lower[factor], ceiling[factor]);
        }
        if (upper[factor] < lower[factor]) {
          throw new NoPlan(new Obstacle.BelowZero(unit, factor));
        }
      }
      ranges.add(new Range(lower, upper));
    }
    return ranges;
  }
}

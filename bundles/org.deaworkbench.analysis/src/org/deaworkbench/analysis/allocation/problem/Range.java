package org.deaworkbench.analysis.allocation.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/** One unit's bounds made finite: no value goes below 0, and none higher than could ever help. */
public record Range(double[] activity, double[] lower, double[] upper, Reach reach) {
  /** Under constant returns, one unit with all the inputs can make far more than today's total. */
  private static final double CONSTANT_RETURNS_HEADROOM = 1000;

  /** Every unit's range. */
  public static List<Range> of(Today today, AllocationProblem allocation) {
    Dataset data = today.data();
    List<Reach> reaches = today.reaches(allocation);
    double[] largest = new double[data.factors()];
    double[] ceiling = new double[data.factors()];
    for (int factor = 0; factor < ceiling.length; factor++) {
      ceiling[factor] = data.total(factor);
      for (int unit = 0; unit < data.units(); unit++) {
        largest[factor] = Math.max(largest[factor], data.value(unit, factor));
      }
    }
    for (BudgetRange budget : allocation.budgets()) {
      double amount =
          DoubleStream.of(budget.least(), budget.most())
              .filter(Double::isFinite)
              .map(Math::abs)
              .sum();
      int[] factors = budget.total().factors();
      for (int factor : factors) {
        // One factor of a purse can also get what the others give up.
        ceiling[factor] +=
            (amount + (factors.length > 1 ? budget.today() : 0)) / budget.total().prices()[factor];
      }
    }
    if (allocation.premises().returns() == Returns.CONSTANT) {
      Arrays.stream(data.factorsWhere(role -> role.sign() > 0))
          .forEach(factor -> ceiling[factor] *= CONSTANT_RETURNS_HEADROOM);
    }
    List<Range> ranges = new ArrayList<>();
    for (int unit = 0; unit < data.units(); unit++) {
      double[] lower = allocation.lower()[unit].clone();
      double[] upper = allocation.upper()[unit].clone();
      for (int factor = 0; factor < lower.length; factor++) {
        lower[factor] = Math.max(lower[factor], -data.value(unit, factor)) + 0.0;
        if (Double.isInfinite(upper[factor])) {
          double stretch = reaches.get(unit).stretch()[factor];
          double useful = stretch > Tolerances.EQUALITY ? largest[factor] / stretch : 0;
          upper[factor] = Math.max(lower[factor], Math.max(ceiling[factor], useful));
        }
        if (upper[factor] < lower[factor]) {
          throw new NoPlan(new Obstacle.BelowZero(unit, factor));
        }
      }
      ranges.add(new Range(data.activity(unit), lower, upper, reaches.get(unit)));
    }
    allocation.budgets().forEach(budget -> loosenImpliedBounds(ranges, budget));
    return ranges;
  }

  /**
   * The usual bound of "at most the whole budget" follows from the budget itself. Left in, it would
   * take over part of the budget's dual whenever one unit gets everything.
   */
  private static void loosenImpliedBounds(List<Range> ranges, BudgetRange budget) {
    int factor = budget.total().factors()[0];
    if (!budget.binds(factor)) {
      return;
    }
    if (budget.most() > 0 && ranges.stream().allMatch(range -> range.lower[factor] >= 0)) {
      ranges.stream()
          .filter(
              range ->
                  range.upper[factor] >= budget.most() && range.upper[factor] > range.lower[factor])
          .forEach(range -> range.upper[factor] += budget.most());
    }
    if (budget.least() < 0 && ranges.stream().allMatch(range -> range.upper[factor] <= 0)) {
      for (Range range : ranges) {
        if (range.lower[factor] <= budget.least() && range.lower[factor] < range.upper[factor]) {
          range.lower[factor] =
              Math.max(range.lower[factor] + budget.least(), -range.activity[factor]);
        }
      }
    }
  }
}

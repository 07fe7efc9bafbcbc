package org.deaworkbench.analysis.allocation.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.lp.Tolerances;

/** What whole numbers mean for bounds and budgets. */
public final class WholeBounds {
  private WholeBounds() {}

  /** The same problem with the bounds and totals of the whole factors moved in to whole numbers. */
  public static AllocationProblem narrow(Dataset data, AllocationProblem problem) {
    int[] factors = problem.wholeFactors();
    AllocationProblem copy = problem.copy();
    double[][] lower = copy.lower();
    double[][] upper = copy.upper();
    for (int factor : factors) {
      for (int unit = 0; unit < lower.length; unit++) {
        lower[unit][factor] =
            Math.ceil(
                    Math.max(lower[unit][factor], -data.value(unit, factor)) - Tolerances.EQUALITY)
                + 0.0;
        upper[unit][factor] = Math.floor(upper[unit][factor] + Tolerances.EQUALITY) + 0.0;
        if (lower[unit][factor] > upper[unit][factor]) {
          throw new NoPlan(new Obstacle.NoWholeChange(unit, factor));
        }
      }
    }
    List<BudgetRange> budgets = new ArrayList<>();
    for (BudgetRange budget : problem.budgets()) {
      BudgetRange whole =
          budget.between(
              Math.ceil(budget.least() - Tolerances.EQUALITY),
              Math.floor(budget.most() + Tolerances.EQUALITY));
      boolean applies = !budget.soft() && Arrays.stream(factors).anyMatch(budget.total()::isOf);
      if (applies && whole.least() > whole.most()) {
        throw new NoPlan(new Obstacle.Fractional(budget));
      }
      budgets.add(applies ? whole : budget);
    }
    return copy.withBudgets(budgets);
  }
}

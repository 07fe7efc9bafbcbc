package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Scatter;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;

/**
 * The rows that tie the units together. Row b says that the changes of {@code factors[b]} and the
 * shared variables' entries sum to 0.
 *
 * @param yielding the factor whose budget is to give way, if not all can be met
 */
public record Coupling(int[] factors, List<Shared> shared, OptionalInt yielding) {
  /** So small that the yielding row gives way before any other does. */
  private static final double YIELDING_COST = 1e-4;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A variable that belongs to no unit, with its cost under the one aim that cares for it. */
  public record Shared(double[] entries, double lower, double upper, Aim aim, double unitCost) {
    double cost(Aim current) {
      return current == aim ? unitCost : 0;
    }
  }

  /** For each budget, a variable for its total. */
  static Coupling ofBudgets(List<BudgetRange> budgets) {
    List<Shared> shared = new ArrayList<>();
    for (int row = 0; row < budgets.size(); row++) {
      shared.add(
          new Shared(
              only(row, -1, budgets.size()),
              budgets.get(row).least(),
              budgets.get(row).most(),
              Aim.TIE,
              0));
    }
    return new Coupling(
        budgets.stream().mapToInt(BudgetRange::factor).toArray(), shared, OptionalInt.empty());
  }

  /**
   * With two more variables for each row, after the others: for falling short and for going over.
   */
  Coupling withViolations(Dataset data) {
    List<Shared> all = new ArrayList<>(shared);
    for (int row = 0; row < factors.length; row++) {
      double cost =
          (yielding.equals(OptionalInt.of(factors[row]))
                  ? YIELDING_COST
                  : 1 + Scatter.weight(factors[row]) / 100)
              / data.scale(factors[row]);
      all.add(new Shared(only(row, 1, factors.length), 0, OPEN, Aim.VIOLATION, cost));
      all.add(new Shared(only(row, -1, factors.length), 0, OPEN, Aim.VIOLATION, cost));
    }
    return new Coupling(factors, all, yielding);
  }

  /** The entries of a variable that is in one row. */
  public static double[] only(int row, double entry, int rows) {
    double[] entries = new double[rows];
    entries[row] = entry;
    return entries;
  }
}

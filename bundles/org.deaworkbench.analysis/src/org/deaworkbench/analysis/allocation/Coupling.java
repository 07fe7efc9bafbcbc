package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Scatter;

/**
 * The rows that tie the units together. Row b says that the changes of {@code factors[b]} and the
 * leeways' entries sum to 0.
 *
 * @param yielding the factor whose budget is to give way, if not all can be met
 */
record Coupling(int[] factors, List<Leeway> leeways, OptionalInt yielding) {
  /** So small that the yielding row gives way before any other does. */
  private static final double YIELDING_COST = 1e-4;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A variable that belongs to no unit, with its cost under the one aim that cares for it. */
  record Leeway(double[] entries, double lower, double upper, Aim aim, double unitCost) {
    double cost(Aim current) {
      return current == aim ? unitCost : 0;
    }
  }

  /** For each budget, a variable for its total. */
  static Coupling ofBudgets(List<Budget> budgets) {
    List<Leeway> leeways = new ArrayList<>();
    for (int row = 0; row < budgets.size(); row++) {
      leeways.add(
          new Leeway(
              only(row, -1, budgets.size()),
              budgets.get(row).least(),
              budgets.get(row).most(),
              Aim.TIE,
              0));
    }
    return new Coupling(
        budgets.stream().mapToInt(Budget::factor).toArray(), leeways, OptionalInt.empty());
  }

  /** Each input's total falls by a common share, and no other total gets worse. */
  static Coupling ofLozanoVilla(Dataset data) {
    int[] factors = data.factorsWhere(role -> !role.isFixed());
    List<Leeway> leeways = new ArrayList<>();
    double[] inputTotals = new double[factors.length];
    for (int row = 0; row < factors.length; row++) {
      int factor = factors[row];
      inputTotals[row] = data.role(factor) == Role.INPUT ? data.total(factor) : 0;
      leeways.add(
          new Leeway(
              only(row, -data.sign(factor), factors.length),
              0,
              OPEN,
              Aim.TOTAL_SLACK,
              -1 / data.scale(factor)));
    }
    leeways.add(new Leeway(inputTotals, 0, 1, Aim.INPUT_SHARE, -data.units()));
    return new Coupling(factors, leeways, OptionalInt.empty());
  }

  /** With two more leeways for each row, after the others: for falling short and for going over. */
  Coupling withViolations(Dataset data) {
    List<Leeway> all = new ArrayList<>(leeways);
    for (int row = 0; row < factors.length; row++) {
      double cost =
          (yielding.equals(OptionalInt.of(factors[row]))
                  ? YIELDING_COST
                  : 1 + Scatter.weight(factors[row]) / 100)
              / data.scale(factors[row]);
      all.add(new Leeway(only(row, 1, factors.length), 0, OPEN, Aim.VIOLATION, cost));
      all.add(new Leeway(only(row, -1, factors.length), 0, OPEN, Aim.VIOLATION, cost));
    }
    return new Coupling(factors, all, yielding);
  }

  private static double[] only(int row, double entry, int rows) {
    double[] entries = new double[rows];
    entries[row] = entry;
    return entries;
  }
}

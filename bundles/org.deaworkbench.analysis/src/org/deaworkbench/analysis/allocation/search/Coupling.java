package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * The rows that tie the units together. Each says that the change in its total and the shared
 * variables' entries sum to 0.
 *
 * @param yielding the row that is to give way, if not all can be met
 */
public record Coupling(List<Total> rows, List<Shared> shared, OptionalInt yielding) {
  /** So small that the yielding row gives way before any other does. */
  private static final double YIELDING_COST = 1e-4;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A variable that belongs to no unit, with its cost under the one aim that cares for it. */
  public record Shared(double[] entries, double lower, double upper, Aim aim, double unitCost) {
    double cost(Aim current) {
      return current == aim ? unitCost : 0;
    }

    private boolean isLike(Shared other) {
      return Arrays.equals(entries, other.entries)
          && lower == other.lower
          && upper == other.upper
          && aim == other.aim
          && unitCost == other.unitCost;
    }
  }

  /** For each budget a variable for its total, and for a soft one two more for missing it. */
  static Coupling ofBudgets(Dataset data, List<BudgetRange> budgets) {
    long soft = budgets.stream().filter(BudgetRange::soft).count();
    List<Shared> shared = new ArrayList<>();
    for (int row = 0; row < budgets.size(); row++) {
      BudgetRange budget = budgets.get(row);
      shared.add(
          new Shared(only(row, -1, budgets.size()), budget.least(), budget.most(), Aim.TIE, 0));
      if (budget.soft()) {
        shared.addAll(
            misses(row, budgets.size(), Aim.MISS, data.units() / (soft * budget.yardstick(data))));
      }
    }
    return new Coupling(
        budgets.stream().map(BudgetRange::total).toList(), shared, OptionalInt.empty());
  }

  /** With two more variables for each row, after the others. */
  Coupling withViolations(Dataset data) {
    List<Shared> all = new ArrayList<>(shared);
    for (int row = 0; row < rows.size(); row++) {
      Total total = rows.get(row);
      long key = total.factors()[0] + (long) data.factors() * (total.group().orElse(-1) + 1);
      double cost =
          yielding.equals(OptionalInt.of(row)) ? YIELDING_COST : 1 + TieBreaks.weight(key) / 100;
      all.addAll(misses(row, rows.size(), Aim.VIOLATION, cost / total.scale(data)));
    }
    return new Coupling(rows, all, yielding);
  }

  /** For so large a share of the units. */
  Coupling scaled(double share) {
    return new Coupling(
        rows,
        shared.stream()
            .map(
                all ->
                    new Shared(
                        all.entries, share * all.lower, share * all.upper, all.aim, all.unitCost))
            .toList(),
        yielding);
  }

  /** Whether the other's prices could be this one's. */
  boolean isLike(Coupling other) {
    return rows.size() == other.rows.size()
        && shared.size() == other.shared.size()
        && IntStream.range(0, shared.size())
            .allMatch(i -> shared.get(i).isLike(other.shared.get(i)));
  }

  PricingSubproblem.Prices prices(Aim aim, double[] rowPrices, int groups, int factors) {
    return new PricingSubproblem.Prices(
        aim,
        IntStream.range(0, groups)
            .mapToObj(group -> factorPrices(rowPrices, group, factors))
            .toArray(double[][]::new));
  }

  /** What a unit of the group is credited for each factor's change, at these prices of the rows. */
  private double[] factorPrices(double[] rowPrices, int group, int factors) {
    double[] prices = new double[factors];
    for (int factor = 0; factor < factors; factor++) {
      double terms = 0;
      for (int row = 0; row < rowPrices.length; row++) {
        double term = rowPrices[row] * rows.get(row).price(group, factor);
        prices[factor] += term;
        terms += Math.abs(term);
      }
      // What rounding leaves of prices that cancel must not count as a preference.
      prices[factor] =
          Math.abs(prices[factor]) <= Tolerances.INHERITED_ERROR * terms ? 0 : prices[factor];
    }
    return prices;
  }

  /** The entries of a variable that is in one row. */
  public static double[] only(int row, double entry, int rows) {
    double[] entries = new double[rows];
    entries[row] = entry;
    return entries;
  }

  /** For falling short, and for going over. */
  private static List<Shared> misses(int row, int rows, Aim aim, double cost) {
    return List.of(
        new Shared(only(row, 1, rows), 0, OPEN, aim, cost),
        new Shared(only(row, -1, rows), 0, OPEN, aim, cost));
  }
}

package org.deaworkbench.ui.internal.forms;

import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Budget;

/** A budget's total today, and what the budget makes of it. */
public final class BudgetTotals {
  private BudgetTotals() {}

  /** As in "6,373 → 6,673 (+4.7%)". */
  public static String text(Budget budget) {
    double today = Studies.of(budget).isPresent() ? Budgets.today(budget) : Double.NaN;
    double change = budget.getTotal() == null ? Double.NaN : budget.getTotal().changeFrom(today);
    if (!Double.isFinite(today + change)) {
      return Decimals.readable(today);
    }
    double percent = 100 * change / today;
    return Decimals.readable(today)
        + " → "
        + Decimals.readable(today + change)
        + (today > 0 && Double.isFinite(percent)
            ? " (" + (change > 0 ? "+" : "") + Decimals.fixed(percent, 1) + "%)"
            : "");
  }
}

package org.deaworkbench.ui.internal.whatif;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;

/**
 * The totals that a budget can be dragged to: round numbers around no change, written as the budget
 * is.
 *
 * @param today the present value of what the budget is about
 * @param totals in ascending order
 */
record BudgetScale(double today, List<Amount> totals) {
  private static final int STEPS_EACH_WAY = 200;
  private static final double LEAST_REACH = 0.1;
  private static final double REACH_OVER_TOTAL = 4;

  static BudgetScale of(Budget budget) {
    double today = Budgets.today(budget);
    Amount total = Objects.requireNonNullElse(budget.getTotal(), Amount.of(0));
    boolean whole = ((Allocation) budget.eContainer()).getWhole().contains(budget.getFactor());
    Amount.Kind kind = whole || today <= 0 ? Amount.Kind.CHANGE : total.kind();
    double reach =
        Math.max(
            LEAST_REACH * Math.abs(today), REACH_OVER_TOTAL * Math.abs(total.changeFrom(today)));
    reach = reach > 0 && Double.isFinite(reach) ? reach : 1;
    double perChange = kind == Amount.Kind.PERCENT ? 100 / today : 1;
    double origin = kind == Amount.Kind.LEVEL ? today : 0;
    BigDecimal step = roundedUp(Math.max(whole ? 1 : 0, reach * perChange / STEPS_EACH_WAY));
    // No total can fall below nothing.
    double fall = today > 0 ? Math.min(reach, today) : reach;
    return new BudgetScale(
        today,
        LongStream.rangeClosed(
                (long) Math.ceil((origin - fall * perChange) / step.doubleValue()),
                (long) Math.ceil((origin + reach * perChange) / step.doubleValue()))
            .mapToObj(
                steps -> new Amount(step.multiply(BigDecimal.valueOf(steps)).doubleValue(), kind))
            .toList());
  }

  /** From 0 at the least total to 1 at the greatest; outside that for an amount beyond them. */
  double share(Amount amount) {
    double least = totals.get(0).changeFrom(today);
    return (amount.changeFrom(today) - least)
        / (totals.get(totals.size() - 1).changeFrom(today) - least);
  }

  /** The total nearest to this share of the way, and then so many steps on. */
  Amount at(double share, int steps) {
    long position = Math.round(Math.max(0, Math.min(1, share)) * (totals.size() - 1)) + steps;
    return totals.get((int) Math.max(0, Math.min(totals.size() - 1, position)));
  }

  /** Whether the budget can go on being dragged on this scale, with room either way. */
  boolean suits(Budget budget) {
    BudgetScale own = of(budget);
    return own.today == today
        && own.totals.get(0).kind() == totals.get(0).kind()
        && (budget.getTotal() == null
            || share(budget.getTotal()) > 0 && share(budget.getTotal()) < 1);
  }

  /** To 1, 2 or 5 times a power of ten. */
  private static BigDecimal roundedUp(double step) {
    int power = (int) Math.floor(Math.log10(step));
    return IntStream.of(1, 2, 5, 10)
        .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
        .filter(round -> round.doubleValue() >= step)
        .findFirst()
        .orElseThrow();
  }
}

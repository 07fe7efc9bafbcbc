package org.deaworkbench.core.internal.allocation.planning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.study.Relation;

/** Writes a budget's nearest total in the form that the user chose, with few digits. */
final class WorkableTotal {
  private static final int AMOUNT_DIGITS = 7;
  private static final int PERCENT_DIGITS = 4;
  private static final int CLEAN_DIGITS = 12;
  private static final int MOST_DIGITS = 17;

  private WorkableTotal() {}

  /** Rounded towards the side that works, once the solver's own rounding is gone. */
  static Amount of(Amount.Kind kind, double change, double today, boolean down, int moreDigits) {
    int digits =
        Math.min(
            MOST_DIGITS,
            moreDigits + (kind == Amount.Kind.PERCENT ? PERCENT_DIGITS : AMOUNT_DIGITS));
    if (kind == Amount.Kind.PERCENT && today == 0) {
      return of(Amount.Kind.CHANGE, change, today, down, moreDigits);
    }
    BigDecimal clean =
        new BigDecimal(written(kind, change, today))
            .round(new MathContext(Math.max(CLEAN_DIGITS, digits)));
    int decimals = Math.max(0, digits - clean.precision() + clean.scale());
    return new Amount(
        clean.setScale(decimals, down ? RoundingMode.FLOOR : RoundingMode.CEILING).doubleValue(),
        kind);
  }

  /** The shortest amount that, in whole numbers and under the budget's rule, means this change. */
  static Amount whole(Amount.Kind kind, Relation relation, double change, double today) {
    double exact = written(kind, change, today);
    for (int digits = 1; digits <= MOST_DIGITS && Double.isFinite(exact); digits++) {
      Amount amount =
          new Amount(new BigDecimal(exact).round(new MathContext(digits)).doubleValue(), kind);
      double meant = amount.changeFrom(today);
      boolean loose = kind == Amount.Kind.PERCENT && digits >= PERCENT_DIGITS;
      if (Math.abs(meant - change) < Tolerances.EQUALITY / 2
          || loose
              && relation == Relation.AT_MOST
              && Math.floor(meant + Tolerances.EQUALITY) == change
          || loose
              && relation == Relation.AT_LEAST
              && Math.ceil(meant - Tolerances.EQUALITY) == change) {
        return amount;
      }
    }
    return Amount.of(change);
  }

  private static double written(Amount.Kind kind, double change, double today) {
    return switch (kind) {
      case CHANGE -> change;
      case PERCENT -> 100 * change / today;
      case LEVEL -> today + change;
    };
  }
}

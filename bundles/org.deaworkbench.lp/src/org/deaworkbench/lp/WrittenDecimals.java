package org.deaworkbench.lp;

import java.math.BigDecimal;

/** Doubles as the decimals that a user wrote. */
public final class WrittenDecimals {
  /** What {@link #places} gives for a number that is no short decimal. */
  public static final int COMPUTED = -1;

  /** Spreadsheets print computed numbers with fifteen digits, whose last ones are rounding. */
  private static final double LARGEST_WHOLE = 1e14;

  private static final double[] TENS = new double[23];

  static {
    for (int i = 0; i < TENS.length; i++) {
      TENS[i] = i == 0 ? 1 : 10 * TENS[i - 1];
    }
  }

  private WrittenDecimals() {}

  /** The fewest decimal places of a number of up to fourteen digits, or {@link #COMPUTED}. */
  public static int places(double number) {
    for (int places = 0; places < TENS.length; places++) {
      double whole = Math.rint(number * TENS[places]);
      if (!(Math.abs(whole) < LARGEST_WHOLE)) {
        break;
      }
      if (whole / TENS[places] == number) {
        return places;
      }
    }
    return COMPUTED;
  }

  /** The number without its decimal point, given its {@link #places}. */
  public static long digits(double number, int places) {
    return (long) Math.rint(number * TENS[places]);
  }

  /** The shortest decimal that reads back as the number. */
  public static BigDecimal exact(double number) {
    int places = places(number);
    return places == COMPUTED
        ? BigDecimal.valueOf(number)
        : BigDecimal.valueOf(digits(number, places), places);
  }
}

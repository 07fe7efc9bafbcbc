package org.deaworkbench.model;

/**
 * A change as planners write it: {@code +15000}, {@code -5%} or {@code @500684}.
 *
 * @param number finite
 * @param kind what the number is
 */
public record Amount(double number, Kind kind) {
  /** What an amount's number is. */
  public enum Kind {
    /** The change itself. */
    CHANGE,
    /** The change as a percentage of today's value. */
    PERCENT,
    /** The value to reach. */
    LEVEL
  }

  /** Refuses a number that is not finite. */
  public Amount {
    if (!Double.isFinite(number)) {
      throw new IllegalArgumentException("An amount must be a finite number");
    }
    number += 0.0;
  }

  /** A plain change. */
  public static Amount of(double change) {
    return new Amount(change, Kind.CHANGE);
  }

  /**
   * Reads what {@link #toString} writes; the plus sign is optional.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Amount parse(String text) {
    String written = text.strip();
    Kind kind =
        written.startsWith("@") ? Kind.LEVEL : written.endsWith("%") ? Kind.PERCENT : Kind.CHANGE;
    String digits =
        written.substring(
            kind == Kind.LEVEL ? 1 : 0, written.length() - (kind == Kind.PERCENT ? 1 : 0));
    return new Amount(
        Decimals.parse(digits.strip())
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "'"
                            + written
                            + "' is not an amount. Write a change (+1500.5), a percentage (-5%) or"
                            + " a level (@2000), without thousands separators.")),
        kind);
  }

  /** The change that this amount means for a value that is {@code today} now. */
  public double changeFrom(double today) {
    return switch (kind) {
      case CHANGE -> number;
      case PERCENT -> today * number / 100;
      case LEVEL -> number - today;
    };
  }

  @Override
  public String toString() {
    String prefix = kind == Kind.LEVEL ? "@" : number > 0 ? "+" : "";
    return prefix + Decimals.exact(number) + (kind == Kind.PERCENT ? "%" : "");
  }
}

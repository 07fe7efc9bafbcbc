package org.deaworkbench.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;

/** Numbers as text, the same in every locale: a decimal point, and commas between thousands. */
public final class Decimals {
  private static final int READABLE_DIGITS = 6;

  private Decimals() {}

  /** A finite number such as {@code -12.5} or {@code 3e6}, without separators. */
  public static OptionalDouble parse(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if ((character < '0' || character > '9') && "+-.eE".indexOf(character) < 0) {
        return OptionalDouble.empty();
      }
    }
    try {
      double number = Double.parseDouble(text);
      return Double.isFinite(number) ? OptionalDouble.of(number) : OptionalDouble.empty();
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /** Text that {@link #parse} turns back into the same number. */
  public static String exact(double number) {
    if (number == Math.rint(number) && Math.abs(number) < 1e15) {
      return Long.toString((long) number);
    }
    String text = Double.toString(number);
    boolean moderate = Math.abs(number) >= 1e-7 && Math.abs(number) < 1e15;
    return moderate && text.indexOf('E') >= 0
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  /** For a sentence: six significant digits or the whole part, without trailing zeros. */
  public static String readable(double number) {
    return significant(number, READABLE_DIGITS);
  }

  /** With this many significant digits or the whole part, without trailing zeros. */
  public static String significant(double number, int digits) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
    return fixed(number, Math.max(0, rounded.scale()));
  }

  /** As {@link #readable}, with a plus sign above 0. */
  public static String signed(double number) {
    return (number > 0 ? "+" : "") + readable(number);
  }

  /** With this many decimals, and never a negative zero. */
  public static String fixed(double number, int decimals) {
    StringBuilder text =
        new StringBuilder(
            BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    int firstDigit = text.charAt(0) == '-' ? 1 : 0;
    for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }
}

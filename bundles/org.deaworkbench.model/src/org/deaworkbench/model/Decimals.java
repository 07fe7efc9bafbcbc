package org.deaworkbench.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.OptionalDouble;
import org.deaworkbench.model.internal.digits.Digits;

/** Numbers as text, the same in every locale: a decimal point, and commas between thousands. */
public final class Decimals {
  private static final int READABLE_DIGITS = 6;

  private Decimals() {}

  /** A finite number such as {@code -12.5} or {@code 3e6}, without separators. */
  public static OptionalDouble parse(String text) {
    double plain = Digits.read(text, '.');
    if (!Double.isNaN(plain)) {
      return OptionalDouble.of(plain);
    }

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
    byte[] text = new byte[Digits.LONGEST];
    return new String(text, 0, Digits.write(number, text, 0), StandardCharsets.ISO_8859_1);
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
    StringBuilder text = rounded(number, decimals);
    int firstDigit = text.charAt(0) == '-' ? 1 : 0;
    for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  private static StringBuilder rounded(double number, int decimals) {
    double scaled =
        decimals >= 0 && decimals <= Digits.EXACT
            ? Math.abs(number) * Digits.powerOfTen(decimals)
            : Double.NaN;
    long nearest = (long) (scaled + 0.5);
    // Near a half, the product's own rounding could decide, so the digits as written must.
    if (!(scaled < 1e12 && Math.abs(scaled - nearest) < 0.499)) {
      return new StringBuilder(
          BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP).toPlainString());
    }
    StringBuilder text = new StringBuilder().append(nearest);
    while (text.length() <= decimals) {
      text.insert(0, '0');
    }
    if (decimals > 0) {
      text.insert(text.length() - decimals, '.');
    }
    return number < 0 && nearest > 0 ? text.insert(0, '-') : text;
  }
}

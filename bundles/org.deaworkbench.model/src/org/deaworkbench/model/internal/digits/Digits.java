package org.deaworkbench.model.internal.digits;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Numbers of usual sizes to and from text, several times as fast as Java 17's general ways. */
public final class Digits {
  /** The most bytes that a number takes. */
  public static final int LONGEST = 32;

  /** A double holds any whole number of this many digits. */
  public static final int EXACT = 15;

  /** Numbers from here to {@link #LARGE} are written without an exponent. */
  private static final double SMALL = 1e-7;

  private static final double LARGE = 1e15;
  private static final long[] FIVES = new long[24];
  private static final double[] TENS = new double[EXACT + 1];
  private static final long IMPLIED_BIT = 1L << 52;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean PRINTS = !Boolean.getBoolean("dea.without.ownPrinter");

  static {
    for (int i = 0; i < FIVES.length; i++) {
      FIVES[i] = i == 0 ? 1 : 5 * FIVES[i - 1];
    }
    for (int i = 0; i < TENS.length; i++) {
      TENS[i] = FIVES[i] << i;
    }
  }

  private Digits() {}

  /** For an exponent from 0 to {@link #EXACT}. */
  public static double powerOfTen(int exponent) {
    return TENS[exponent];
  }

  /**
   * Reads a number such as -12.5 that has at most {@link #EXACT} digits, and some on both sides of
   * any decimal mark. Gives NaN for all other text, which may still be a number.
   */
  public static double read(String text, char mark) {
    int length = text.length();
    int first = length > 0 && text.charAt(0) == '-' ? 1 : 0;
    int point = -1;
    long digits = 0;
    for (int at = first; at < length; at++) {
      char character = text.charAt(at);
      if (character >= '0' && character <= '9') {
        digits = 10 * digits + character - '0';
      } else if (character == mark && point < 0 && at > first && at < length - 1) {
        point = at;
      } else {
        return Double.NaN;
      }
    }
    if (length == first || length - first > (point < 0 ? EXACT : EXACT + 1)) {
      return Double.NaN;
    }
    // Both are exact, so their quotient is rounded correctly.
    double size = point < 0 ? digits : digits / TENS[length - 1 - point];
    return first == 0 ? size : -size;
  }

  /**
   * Writes ASCII that reads back as the same number, from {@code start} on, and returns its end.
   */
  public static int write(double number, byte[] text, int start) {
    if (number == 0) {
      text[start] = '0';
      return start + 1;
    }
    double size = Math.abs(number);
    if (!(size >= SMALL && size < LARGE)) {
      return copy(Double.toString(number), text, start);
    }
    if (!PRINTS) {
      return copy(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString(), text, start);
    }
    int at = start;
    if (number < 0) {
      text[at++] = '-';
    }
    long whole = (long) size;
    return whole == size ? whole(whole, text, at) : fraction(size, text, at);
  }

  private static int copy(String written, byte[] text, int start) {
    byte[] ascii = written.getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(ascii, 0, text, start, ascii.length);
    return start + ascii.length;
  }

  private static int whole(long number, byte[] text, int start) {
    int end = start + 1;
    for (long power = 10; power <= number; power *= 10) {
      end++;
    }
    fill(number, text, start, end);
    return end;
  }

  /**
   * The fewest digits, by Giulietti's Schubfach method. At these sizes it needs none of its tables,
   * since 128 bits hold every product exactly.
   */
  private static int fraction(double number, byte[] text, int start) {
    long bits = Double.doubleToRawLongBits(number);
    int places = 1075 - (int) (bits >>> 52);
    // The fewest decimals whose step is no wider than the gap to the next double.
    int decimals = (places * 78_913 >> 18) + 1;
    long digits =
        shortest(bits & IMPLIED_BIT - 1 | IMPLIED_BIT, FIVES[decimals], places - decimals);
    int length = Math.max(digits < 10_000_000_000_000_000L ? 16 : 17, decimals + 1);
    int end = start + 1 + length;
    fill(digits, text, start + 1, end);
    int point = end - decimals - 1;
    for (int at = start; at < point; at++) {
      text[at] = text[at + 1];
    }
    text[point] = '.';
    while (text[end - 1] == '0') {
      end--;
    }
    return end;
  }

  /**
   * The integer to write for {@code significand * gap / 2^shift}: the multiple of ten within half a
   * gap if there is one, and otherwise the nearest. The gap is odd, so none is at just that
   * distance.
   */
  private static long shortest(long significand, long gap, int shift) {
    long low = significand * gap;
    long floor = Math.multiplyHigh(significand, gap) << 64 - shift | low >>> shift;
    long rest = low & (1L << shift) - 1;
    long last = floor % 10;
    long aboveTen = (last << shift) + rest;
    if (2 * aboveTen < gap) {
      return floor - last;
    } else if (2 * ((10L << shift) - aboveTen) < gap) {
      return floor - last + 10;
    }
    return floor + (rest + (1L << shift - 1) - 1 + (floor & 1) >>> shift);
  }

  /** Fills the range with a number of at most 17 digits, after as many zeros as it takes. */
  private static void fill(long number, byte[] text, int start, int end) {
    long high = number / 100_000_000;
    int middle = Math.max(start, end - 8);
    fillShort(number - high * 100_000_000, text, middle, end);
    fillShort(high, text, start, middle);
  }

  private static void fillShort(long number, byte[] text, int start, int end) {
    long rest = number;
    for (int at = end - 1; at >= start; at--) {
      // A division by ten, which Java's quick compiler would not turn into a product.
      long tenth = rest * 0xCCCCCCCDL >>> 35;
      text[at] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
  }
}

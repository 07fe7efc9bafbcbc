package org.deaworkbench.io.internal.number;

import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.internal.digits.Digits;

/**
 * A cell read as a number under each decimal mark. NaN stands where it is no number under that
 * mark.
 *
 * @param symbol its currency or percent sign, or empty
 */
public record WrittenNumber(double withPoint, double withComma, String symbol) {
  private static final WrittenNumber NOT_A_NUMBER = new WrittenNumber(Double.NaN, Double.NaN, "");
  private static final Set<String> BLANKS =
      Set.of(
          "", "?", "-", "--", "\u2013", "\u2014", ".", "..", "...", "na", "n/a", "n.a.", "nan",
          "null", "none", "missing");
  private static final int LONGEST = 400;
  private static final String OTHER_SIGNS = "\uff0e\uff0c\uff05\uff0d\u066b\u066c\u066a";
  private static final String DIRECTION_MARKS = "\u200e\u200f\u061c\u202a\u202b\u202c";
  private static final String SPACE = "[\\s\u00a0\u202f\u2009]*";
  private static final String CURRENCY = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|z\u0142|K\u010d";
  private static final Pattern SHAPE =
      Pattern.compile(
          "'?(?<open>\\()?(?<sign>[-+\u2212])?"
              + SPACE
              + "(?<before>"
              + CURRENCY
              + "|%)?"
              + SPACE
              + "(?<inner>[-+\u2212(])?(?<digits>[.,]?\\d(?:[\\d.,'\u2019"
              + " \u00a0\u202f\u2009]*[\\d.,])?)(?<power>[eE][-+]?\\d{1,3})?"
              + SPACE
              + "(?<after>"
              + CURRENCY
              + "|%)?(?<close>[)-])?");
  private static final Pattern WITH_POINT = digits("\\.", ",");
  private static final Pattern WITH_COMMA = digits(",", "\\.");

  /**
   * Whether the cell says that there is no value: empty, a placeholder, or a spreadsheet's error.
   */
  public static boolean isBlank(String cell) {
    return cell.startsWith("#") || BLANKS.contains(cell.toLowerCase(Locale.ROOT));
  }

  public static WrittenNumber stored(String cell) {
    double value = Decimals.parse(cell).orElse(Double.NaN);
    return new WrittenNumber(value, value, "");
  }

  public static WrittenNumber read(String cell) {
    double withPoint = Digits.read(cell, '.');
    if (!Double.isNaN(withPoint)) {
      return new WrittenNumber(withPoint, grouped(cell, '.', withPoint), "");
    }
    double withComma = Digits.read(cell, ',');
    return Double.isNaN(withComma)
        ? ofAnyShape(cell)
        : new WrittenNumber(grouped(cell, ',', withComma), withComma, "");
  }

  /** What bare digits with this decimal mark, or with none, are if the mark parts thousands. */
  private static double grouped(String cell, char mark, double value) {
    int at = cell.indexOf(mark);
    if (at < 0) {
      return value;
    }
    int first = cell.charAt(0) == '-' ? 1 : 0;
    return cell.length() - at == 4 && at - first <= 3 && cell.charAt(first) != '0'
        ? Math.rint(1000 * value)
        : Double.NaN;
  }

  /** The whole rule, of which {@link #read} has a shortcut for bare digits. */
  static WrittenNumber ofAnyShape(String cell) {
    int point = cell.indexOf('.');
    boolean mayBeGrouped = point >= 0 && cell.length() - point == 4;
    double plain = mayBeGrouped ? Double.NaN : Decimals.parse(cell).orElse(Double.NaN);
    if (!Double.isNaN(plain)) {
      return new WrittenNumber(plain, point < 0 ? plain : Double.NaN, "");
    }
    Matcher shape = SHAPE.matcher(inLatinDigits(cell));
    if (cell.length() > LONGEST || !shape.matches()) {
      return NOT_A_NUMBER;
    }
    WrittenNumber number = decorated(shape);
    // The Arabic signs for decimals and for thousands have one meaning each.
    return StringUtils.containsAny(cell, '\u066b', '\u066c')
        ? new WrittenNumber(number.withPoint, Double.NaN, number.symbol)
        : number;
  }

  /** With 0 to 9 for the digits of any script, and the usual signs for theirs. */
  public static String inLatinDigits(String cell) {
    if (StringUtils.isAsciiPrintable(cell)) {
      return cell;
    }
    StringBuilder latin = new StringBuilder();
    StringUtils.replaceChars(cell, OTHER_SIGNS + DIRECTION_MARKS, ".,%-.,%")
        .codePoints()
        .map(sign -> Character.isDigit(sign) ? '0' + Character.digit(sign, 10) : sign)
        .forEach(latin::appendCodePoint);
    return latin.toString();
  }

  public double with(Separator mark) {
    return mark == Separator.POINT ? withPoint : withComma;
  }

  public boolean isNumber() {
    return !Double.isNaN(withPoint) || !Double.isNaN(withComma);
  }

  /** Whether it is a different number under each mark, as 1,234 is. */
  public boolean isAmbiguous() {
    return withPoint < withComma || withPoint > withComma;
  }

  private static WrittenNumber decorated(Matcher shape) {
    String signs =
        group(shape, "open") + group(shape, "sign") + group(shape, "inner") + group(shape, "close");
    String symbol = group(shape, "before") + group(shape, "after");
    boolean twoSymbols = shape.group("before") != null && shape.group("after") != null;
    if (!Set.of("", "+", "-", "\u2212", "()").contains(signs)
        || twoSymbols
        || isUnknownCode(symbol)) {
      return NOT_A_NUMBER;
    }
    int power =
        (shape.group("power") == null ? 0 : Integer.parseInt(shape.group("power").substring(1)))
            - (symbol.equals("%") ? 2 : 0);
    String sign = signs.isEmpty() || signs.equals("+") ? "" : "-";
    return new WrittenNumber(
        value(WITH_POINT, shape.group("digits"), sign, power),
        value(WITH_COMMA, shape.group("digits"), sign, power),
        symbol);
  }

  private static boolean isUnknownCode(String symbol) {
    return symbol.matches("[A-Z]{3}")
        && Currency.getAvailableCurrencies().stream()
            .noneMatch(currency -> currency.getCurrencyCode().equals(symbol));
  }

  private static double value(Pattern convention, String digits, String sign, int power) {
    Matcher parts = convention.matcher(digits);
    if (!parts.matches()) {
      return Double.NaN;
    }
    return Decimals.parse(
            sign
                + "0"
                + StringUtils.getDigits(parts.group("whole"))
                + "."
                + group(parts, "fraction")
                + "e"
                + power)
        .orElse(Double.NaN);
  }

  /** Groups have three digits; in India, two before the last three. */
  private static Pattern digits(String mark, String separator) {
    return Pattern.compile(
        "(?<whole>\\d*|[1-9]\\d{0,2}(?<gap>["
            + separator
            + "'\u2019 \u00a0\u202f\u2009])(?:(?:\\d{3}\\k<gap>)*|(?:\\d{2}\\k<gap>)*)\\d{3})(?:"
            + mark
            + "(?<fraction>\\d*))?");
  }

  private static String group(Matcher matcher, String name) {
    return Objects.requireNonNullElse(matcher.group(name), "");
  }
}

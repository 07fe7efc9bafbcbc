package org.deaworkbench.io.internal.layout;

import java.util.regex.Pattern;
import org.deaworkbench.io.internal.number.WrittenNumber;

/** Tells columns of periods from others. Putting periods in order is the model's business. */
public final class PeriodColumns {
  static final String YEAR = "(?:19|20)\\d\\d";

  /** A year, a fiscal year, or a year's quarter, half or month. */
  static final String LABEL =
      "(?i:(?:FY ?|[QH][1-4][ _-]?)?"
          + YEAR
          + "(?:[ _-]?[QH][1-4]|M\\d\\d?|[/-]\\d\\d(?:\\d\\d|-\\d\\d)?)?|FY ?\\d\\d)";

  private static final Pattern CELL =
      Pattern.compile(
          LABEL
              + "(?:[ T]\\d\\d:\\d\\d(?::\\d\\d)?)?|\\d\\d?[./-]\\d\\d?[./-]\\d{2,4}|\\p{L}{3,9}["
              + " -]"
              + YEAR);
  private static final Pattern NAME =
      Pattern.compile(
          "(.* )?(years?|yr|fy|period[eo]?|per\u00edodo|p\u00e9riode|date|quarter|month|week|wave|jahr"
              + "|jaar|a\u00f1o|ann?o|ann\u00e9e|\u00e5r|rok|y\u0131l|tahun|\u0433\u043e\u0434|\u0633\u0627\u0644)"
              + "|t|time|\u5e74[\u4efd\u5ea6]?|\uc5f0\ub3c4");

  private PeriodColumns() {}

  static boolean isLabel(String cell) {
    return CELL.matcher(WrittenNumber.inLatinDigits(cell)).matches();
  }

  /** Whether its name or most of its cells suggest periods. */
  public static boolean areIn(Column column) {
    return NAME.matcher(Column.loose(column.name())).matches()
        || 10 * column.sample().filter(PeriodColumns::isLabel).count()
            > 8 * column.sample().count();
  }
}

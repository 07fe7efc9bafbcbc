package org.deaworkbench.io.internal.workbook;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.deaworkbench.model.Decimals;

/**
 * Excel keeps a date as a number with a date's format, and turns an entry such as 1.5 into one. Its
 * serial number must not pass as the value.
 */
final class DateCells {
  private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\[\\]]*]|general|standard|(?<=s)[.,]0+");
  private static final int LONGEST_FORMAT = 255;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;

  private DateCells() {}

  /** Whether the format of this number shows a date or a time, given the workbook's own formats. */
  static boolean isDate(int id, Map<Integer, String> formats) {
    String format = formats.get(id);
    if (format == null) {
      // From 27 on, but for 45 to 47, these are the East Asian and the Thai dates.
      return id >= 14 && id <= 22
          || id >= 27 && id <= 36
          || id >= 45 && id <= 47
          || id >= 50 && id <= 58
          || id >= 71 && id <= 81;
    }
    String lower =
        format.substring(0, Math.min(LONGEST_FORMAT, format.length())).toLowerCase(Locale.ROOT);
    String codes =
        LITERAL.matcher(ELAPSED.matcher(lower).replaceAll("$1")).replaceAll("").split(";", -1)[0];
    return codes.matches("[^0#?]*") && codes.matches("(?s).*([ymdhs]|ge|aaa).*|e+");
  }

  /** The day and its time in ISO form, or the time alone if there is no day. */
  static String text(double serial, boolean from1904) {
    if (!(serial >= 0 && serial <= LAST_SERIAL)) {
      return "date " + Decimals.exact(serial);
    }
    long seconds = Math.round(serial * SECONDS_A_DAY);
    if (seconds < SECONDS_A_DAY) {
      return LocalTime.ofSecondOfDay(seconds).toString();
    }
    // The count from 1900 includes a 29 February that the year did not have.
    LocalDate zero =
        from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial < 61 ? 31 : 30);
    return zero.atStartOfDay().plusSeconds(seconds).toString();
  }
}

package org.deaworkbench.io.internal.number;

import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations such as 160:30, which are read as hours. */
public final class Durations {
  private static final Pattern WRITTEN =
      Pattern.compile("(-?)(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");
  private static final long MILLIS_A_MINUTE = 60_000;
  private static final long MILLIS_AN_HOUR = 60 * MILLIS_A_MINUTE;

  private Durations() {}

  /** Hours and minutes, with the seconds if there are any. */
  public static String text(double hours) {
    long millis = Math.round(Math.abs(hours) * MILLIS_AN_HOUR);
    long seconds = millis % MILLIS_A_MINUTE;
    return String.format(
            Locale.ROOT,
            "%s%02d:%02d",
            hours < 0 ? "-" : "",
            millis / MILLIS_AN_HOUR,
            millis / MILLIS_A_MINUTE % 60)
        + (seconds == 0
            ? ""
            : String.format(Locale.ROOT, ":%06.3f", seconds / 1000.0).replace(".000", ""));
  }

  /** The text of a duration such as PT160H30M. Anything else stays as it is. */
  public static String ofIso(String written) {
    try {
      return text((double) Duration.parse(written).toMillis() / MILLIS_AN_HOUR);
    } catch (DateTimeParseException | ArithmeticException e) {
      return written;
    }
  }

  /** NaN for a cell that holds no duration. */
  static double hours(String cell) {
    Matcher parts = WRITTEN.matcher(cell);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double seconds = parts.group(4) == null ? 0 : Double.parseDouble(parts.group(4));
    return (parts.group(1).isEmpty() ? 1 : -1)
        * (Long.parseLong(parts.group(2)) + (Integer.parseInt(parts.group(3)) + seconds / 60) / 60);
  }
}

package org.deaworkbench.io.internal.workbook;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Pattern;
import org.deaworkbench.io.internal.number.Durations;

/** Which of a workbook's styles show a number as a date or as a duration. */
final class DateStyles {
  private static final int BUILT_IN_DURATION = 46;
  private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");

  private final BitSet dates = new BitSet();
  private final BitSet durations = new BitSet();
  private int styles;
  private boolean from1904;

  /** Adds the next style, given the workbook's own formats. */
  void add(int format, Map<Integer, String> formats) {
    dates.set(styles, DateCells.isDate(format, formats));
    durations.set(
        styles++,
        formats.containsKey(format)
            ? ELAPSED.matcher(formats.get(format)).find()
            : format == BUILT_IN_DURATION);
  }

  void countFrom1904(boolean chosen) {
    from1904 |= chosen;
  }

  /** Puts the number in its cell if the style makes it a time, and says whether it did. */
  boolean put(int style, double serial, SheetCells cells, int column) {
    if (style < 0 || !dates.get(style)) {
      return false;
    }
    if (durations.get(style)) {
      cells.text(column, Durations.text(serial * 24));
    } else {
      cells.date(column, DateCells.text(serial, from1904));
    }
    return true;
  }
}

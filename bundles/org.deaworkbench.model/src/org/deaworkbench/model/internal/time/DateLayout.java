package org.deaworkbench.model.internal.time;

import java.time.YearMonth;
import java.util.stream.IntStream;

/**
 * A way in which the numbers of a name can make a date. Any further numbers are its time of day.
 */
enum DateLayout {
  /** A year and its month, quarter, week or half. */
  YEAR_PART(0, 1, -1),
  PART_YEAR(1, 0, -1),
  MONTH_DAY(-1, 0, 1),
  DAY_MONTH(-1, 1, 0),
  YEAR_MONTH_DAY(0, 1, 2),
  DAY_MONTH_YEAR(2, 1, 0),
  MONTH_DAY_YEAR(2, 0, 1);

  private static final int MONTHS = 12;
  private static final int MOST_WEEKS = 53;

  private final int year;
  private final int month;
  private final int day;

  DateLayout(int year, int month, int day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }

  boolean fits(PeriodName name) {
    int count = name.numbers().size();
    if ((year >= 0 && day >= 0 ? count < 3 : count != 2)
        || name.month() >= 0 && name.month() != month) {
      return false;
    }
    // "Jan-23" is how spreadsheets write a month of 2023, and "Q1 23" has no day either.
    boolean yearFits =
        year < 0
            ? name.words().isEmpty() && !name.text().matches("\\p{L}+\\.? ?[-'’]\\d\\d")
            : name.isFullYear(year) || name.numbers().get(year).length() == 2;
    boolean weeks = day < 0 && (name.isFullYear(year) || name.text().contains("w"));
    return yearFits
        && isWithin(name, month, weeks ? MOST_WEEKS : MONTHS)
        && (day < 0 || isWithin(name, day, 31));
  }

  /** The date's numbers, the weightiest first. */
  double[] key(PeriodName name) {
    double[] key =
        IntStream.range(0, Math.max(3, name.numbers().size()))
            .mapToDouble(i -> i < 3 ? 0 : name.number(i))
            .toArray();
    key[0] = year < 0 ? 0 : name.year(year);
    key[1] = name.number(month);
    key[2] = day < 0 ? 0 : name.number(day);
    return key;
  }

  /** Whether it is a whole date, and the first or the last day of its month. */
  boolean isAtAMonthsEdge(PeriodName name) {
    return year >= 0
        && day >= 0
        && (name.number(day) == 1
            || name.number(day)
                == YearMonth.of((int) name.year(year), (int) name.number(month)).lengthOfMonth());
  }

  private static boolean isWithin(PeriodName name, int position, int most) {
    return name.number(position) >= 1 && name.number(position) <= most;
  }
}

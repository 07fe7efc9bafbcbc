package org.deaworkbench.io.internal.rows;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.deaworkbench.io.internal.layout.Column;
import org.deaworkbench.io.internal.layout.PeriodColumns;

/**
 * A table in which the same units recur, once in each period.
 *
 * @param units how many units there are
 * @param labels the periods
 */
public record PanelShape(Column names, Column periods, int units, SortedSet<String> labels) {
  /** A few rows may be totals or slips. */
  private static final double LEAST_DISTINCT = 0.95;

  /** The first of these columns that has periods in which the names recur. */
  public static Optional<PanelShape> of(Column names, List<Column> columns, int[] rows) {
    return columns.stream()
        .filter(column -> column != names && PeriodColumns.areIn(column))
        .flatMap(periods -> of(names, periods, rows).stream())
        .findFirst();
  }

  /** Present if most units are in most periods, and none twice. */
  public static Optional<PanelShape> of(Column names, Column periods, int[] rows) {
    String[] filled = names.filledDown();
    Set<String> units = new HashSet<>();
    Set<String> labels = new HashSet<>();
    Set<String> pairs = new HashSet<>();
    for (int row : rows) {
      units.add(filled[row]);
      labels.add(periods.cell(row));
      pairs.add(filled[row] + '\n' + periods.cell(row));
    }
    boolean recur =
        rows.length > 0 && 4L * Math.max(units.size(), labels.size()) <= 3L * rows.length;
    boolean dense = 4L * rows.length >= (long) units.size() * labels.size();
    return recur && dense && pairs.size() >= LEAST_DISTINCT * rows.length
        ? Optional.of(new PanelShape(names, periods, units.size(), new TreeSet<>(labels)))
        : Optional.empty();
  }
}

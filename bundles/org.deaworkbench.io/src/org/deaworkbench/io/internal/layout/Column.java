package org.deaworkbench.io.internal.layout;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.WrittenNumber;

/** One column of some rows. Its name is the header as written, and may be empty. */
public final class Column {
  private static final int SAMPLE_ROWS = 100;

  private final int index;
  private final String name;
  private final List<Line> rows;

  public Column(int index, String name, List<Line> rows) {
    this.index = index;
    this.name = name;
    this.rows = rows;
  }

  /** A name regardless of letter case, spaces and underscores. */
  public static String loose(String name) {
    return StringUtils.normalizeSpace(
            Normalizer.normalize(name, Normalizer.Form.NFC).replace('_', ' '))
        .toLowerCase(Locale.ROOT);
  }

  public static boolean isNumber(String cell) {
    return !cell.isEmpty() && WrittenNumber.read(cell).isNumber();
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public String cell(int row) {
    return rows.get(row).cell(index);
  }

  /** The first cells, but for missing values. */
  public Stream<String> sample() {
    return rows.stream()
        .limit(SAMPLE_ROWS)
        .map(row -> row.cell(index))
        .filter(cell -> !WrittenNumber.isBlank(cell));
  }

  /** Whether its first cells are mostly numbers. */
  public boolean looksNumeric() {
    return 2 * sample().filter(Column::isNumber).count() > sample().count();
  }

  /** Its cells, with each empty one like the one above, as is meant where cells were merged. */
  public String[] filledDown() {
    String[] cells = new String[rows.size()];
    for (int row = 0; row < cells.length; row++) {
      String cell = cell(row);
      cells[row] = row > 0 && cell.isEmpty() ? cells[row - 1] : cell;
    }
    return cells;
  }
}

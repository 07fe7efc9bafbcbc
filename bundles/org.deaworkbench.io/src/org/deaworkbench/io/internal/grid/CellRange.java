package org.deaworkbench.io.internal.grid;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A rectangle of cells with its edges. Rows count from 1 and columns from 0. */
public record CellRange(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  private static final Pattern WRITTEN =
      Pattern.compile("([A-Za-z]{1,3})(\\d{1,9})?(?::([A-Za-z]{1,3})(\\d{1,9})?)?");

  /** Reads A1:D11 or one cell. A corner without a row, as in A:D or A3:D, leaves that end open. */
  public static Optional<CellRange> parse(String text) {
    Matcher corners = WRITTEN.matcher(text.replace("$", "").strip());
    if (!corners.matches()) {
      return Optional.empty();
    }
    int end = corners.group(3) == null ? 1 : 3;
    return Optional.of(
            new CellRange(
                Integer.parseInt(Objects.requireNonNullElse(corners.group(2), "1")),
                corners.group(end + 1) == null
                    ? Integer.MAX_VALUE
                    : Integer.parseInt(corners.group(end + 1)),
                Letters.index(corners.group(1)),
                Letters.index(corners.group(end))))
        .filter(range -> range.firstRow <= range.lastRow && range.firstColumn <= range.lastColumn);
  }

  @Override
  public String toString() {
    return Letters.of(firstColumn)
        + firstRow
        + ":"
        + Letters.of(lastColumn)
        + (lastRow == Integer.MAX_VALUE ? "" : lastRow);
  }
}

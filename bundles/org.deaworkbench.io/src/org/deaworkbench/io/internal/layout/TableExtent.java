package org.deaworkbench.io.internal.layout;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.CellRange;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;

/** Finds the cells of one table among other tables, notes and calculations. */
public final class TableExtent {
  private TableExtent() {}

  /** The first table of several side by side, if it ends before this column. */
  public static Optional<CellRange> leftOf(int other, Frame frame) {
    List<Column> columns = frame.columns();
    int first = columns.get(0).index();
    int last = first;
    // A column without a header holds notes.
    while (last + 1 < other && !frame.header().name(last + 1).isEmpty()) {
      last++;
    }
    if (last + 1 == other) {
      last =
          IntStream.range(first + 1, other + 1)
                  .filter(column -> frame.header().name(column).equals(frame.header().name(first)))
                  .findFirst()
                  .orElse(first)
              - 1;
    }
    int end = last;
    int lastRow =
        frame.rows().stream()
            .filter(row -> numbers(row, first, end) > 0)
            .mapToInt(Line::number)
            .max()
            .orElse(0);
    return Optional.of(new CellRange(firstRow(frame), lastRow, first, last))
        .filter(range -> end > first && lastRow > 0 && !frame.transposed());
  }

  /**
   * The rows above those that are no part of the table.
   *
   * @param faulty the positions of the rows that have cells without numbers
   * @param repeatedHeader the position of the row in which the header recurs, if it does
   */
  public static Optional<CellRange> above(BitSet faulty, OptionalInt repeatedHeader, Frame frame) {
    List<Line> rows = frame.rows();
    int end = repeatedHeader.orElse(rows.size());
    for (int start = end - 1; start > 0; start--) {
      // What follows an empty row is no part of the table if it is mostly at fault, or stands
      // alone.
      boolean gap = rows.get(start).number() > rows.get(start - 1).number() + 1;
      if (gap
          && (2 * faulty.get(start, end).cardinality() >= end - start
              || end < rows.size() && end - start == 1)) {
        end = start;
      } else if (gap) {
        break;
      }
    }
    List<Column> columns = frame.columns();
    return end == 0 || end == rows.size() || frame.transposed()
        ? Optional.empty()
        : Optional.of(
            new CellRange(
                firstRow(frame),
                rows.get(end - 1).number(),
                columns.get(0).index(),
                columns.get(columns.size() - 1).index()));
  }

  /** A warning if the units go on beyond the range, with no empty row or column between. */
  public static Optional<Message> cutBy(CellRange range, Grid whole, boolean transposed) {
    List<Line> inside =
        whole.lines().stream()
            .filter(line -> line.number() >= range.firstRow() && line.number() <= range.lastRow())
            .toList();
    CellRange grown =
        transposed ? widened(range, inside) : lengthened(range, whole.lines(), inside);
    return grown.equals(range)
        ? Optional.empty()
        : Optional.of(
            Message.of(
                    whole.place()
                        + ": the cells "
                        + range
                        + " cut through a table, which covers "
                        + grown
                        + ". The rest was not read.")
                .advising("To read it all", ReadingOption.CELLS.setTo(grown.toString())));
  }

  private static CellRange lengthened(CellRange range, List<Line> lines, List<Line> inside) {
    ToLongFunction<Line> count = line -> numbers(line, range.firstColumn(), range.lastColumn());
    long usual = inside.stream().mapToLong(count).max().orElse(0);
    Set<Integer> data =
        lines.stream()
            .filter(line -> usual > 0 && 2 * count.applyAsLong(line) > usual)
            .map(Line::number)
            .collect(Collectors.toSet());
    int first = range.firstRow();
    int last = range.lastRow();
    while (data.contains(first) && data.contains(first - 1)) {
      first--;
    }
    while (data.contains(last) && data.contains(last + 1)) {
      last++;
    }
    return new CellRange(first, last, range.firstColumn(), range.lastColumn());
  }

  private static CellRange widened(CellRange range, List<Line> inside) {
    IntPredicate data =
        column ->
            2 * inside.stream().filter(line -> Column.isNumber(line.cell(column))).count()
                >= Math.max(1, inside.size());
    int last = range.lastColumn();
    while (data.test(last) && data.test(last + 1)) {
      last++;
    }
    return new CellRange(range.firstRow(), range.lastRow(), range.firstColumn(), last);
  }

  private static int firstRow(Frame frame) {
    return frame.header().row() > 0 ? frame.header().row() : frame.rows().get(0).number();
  }

  private static long numbers(Line line, int first, int last) {
    return line.cells().stream().limit(last + 1L).skip(first).filter(Column::isNumber).count();
  }
}

package org.deaworkbench.io.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Letters;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;
import org.deaworkbench.model.advice.Message;

/**
 * The table of one file or sheet: a header, and the rows of data below it.
 *
 * @param transposed whether its rows are the file's columns
 */
public record Frame(
    Grid grid, boolean transposed, Header header, List<Line> rows, List<Message> warnings) {

  /** Takes the rows below the header, but for footnotes. */
  public static Frame below(Header header, Grid grid, boolean transposed) {
    List<Line> lines = grid.lines().subList(header.firstData(), grid.lines().size());
    if (lines.isEmpty()) {
      throw new InvalidInputException(
          grid.place() + " has no rows below its header, row " + header.row() + ".");
    }
    List<Line> rows = lines.subList(0, footnotesStart(lines));
    if (rows.size() > SizeLimits.UNITS) {
      throw Grid.tooManyUnits(grid.place());
    }
    Frame frame = new Frame(grid, transposed, header, rows, new ArrayList<>(grid.warnings()));
    for (Line line : header.lowerRows()) {
      frame.warnings.add(
          Message.of(
              frame.placeOf(line.number()) + " was taken as a part of the header, not as a unit."));
    }
    if (rows.size() < lines.size()) {
      frame.warnings.add(
          Message.of(
              grid.place()
                  + ": the text from "
                  + frame.rowName(lines.get(rows.size()).number())
                  + " on was taken as a note, not as units."));
    }
    return frame;
  }

  /** The columns that are not empty. */
  public List<Column> columns() {
    return IntStream.range(0, width())
        .mapToObj(index -> new Column(index, header.name(index), rows))
        .filter(
            column ->
                !column.name().isEmpty()
                    || rows.stream().anyMatch(row -> !row.cell(column.index()).isEmpty()))
        .toList();
  }

  /** For a table without a header, whose columns come after so many of other tables. */
  public Frame numberedAfter(int columns) {
    List<String> names =
        IntStream.rangeClosed(columns + 1, columns + width()).mapToObj(Integer::toString).toList();
    return new Frame(
        grid, transposed, new Header(0, names, List.of(), List.of(), 0), rows, warnings);
  }

  public int width() {
    return Math.max(header.names().size(), rows.get(0).cells().size());
  }

  /** The file, and the row of this number in it. */
  public String placeOf(int number) {
    return grid.place() + ", " + rowName(number);
  }

  /** What the file calls the row of this number. */
  public String rowName(int number) {
    return transposed ? "column " + Letters.of(number - 1) : "row " + number;
  }

  public boolean isCommaSeparated() {
    return grid.delimiter().equals(Optional.of(','));
  }

  /** Whether the header has numbers where the rows do, and those are not years. */
  public boolean headerLooksLikeData() {
    List<String> names = columns().stream().filter(Column::looksNumeric).map(Column::name).toList();
    return header.row() > 0
        && 2 * names.stream().filter(Column::isNumber).count() > names.size()
        && !names.stream().filter(Column::isNumber).allMatch(PeriodColumns::isLabel);
  }

  /** Single cells at the end, set off by an empty row, are notes such as the source. */
  private static int footnotesStart(List<Line> lines) {
    int end = lines.size();
    for (int i = lines.size() - 1; i > 0 && lines.get(i).filled() == 1; i--) {
      end = lines.get(i).number() > lines.get(i - 1).number() + 1 ? i : end;
    }
    return end;
  }
}

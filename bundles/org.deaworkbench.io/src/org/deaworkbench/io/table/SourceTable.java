package org.deaworkbench.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.io.internal.grid.Grid;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.layout.HeaderFinder;
import org.deaworkbench.io.internal.number.WrittenNumber;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SizeLimits;

/** A table as it stands in a file: named columns, and rows of text. Immutable. */
public final class SourceTable {
  private final Grid grid;
  private final Line header;
  private final List<Heading> columns = new ArrayList<>();
  private final List<Line> rows;
  private final List<String> warnings;

  SourceTable(Grid grid, OptionalInt headerRow) {
    this.grid = grid;
    warnings = new ArrayList<>(grid.warnings());
    if (grid.lines().isEmpty()) {
      throw new InvalidInputException(grid.place() + " is empty.");
    }
    int position =
        headerRow.isPresent() ? positionOf(headerRow.getAsInt()) : HeaderFinder.find(grid.lines());
    header = grid.lines().get(position);
    rows = withoutFootnotes(grid.lines().subList(position + 1, grid.lines().size()));
    if (rows.isEmpty()) {
      throw new InvalidInputException(
          grid.place() + " has no rows below its header, row " + header.number() + ".");
    }
    if (rows.size() > SizeLimits.UNITS) {
      throw Grid.tooManyUnits(grid.place());
    }
    if (grid.delimiter().isPresent()) {
      checkWidths();
    }
    int width = Math.max(header.cells().size(), rows.get(0).cells().size());
    for (int index = 0; index < width; index++) {
      int column = index;
      if (!header.cell(column).isEmpty()
          || rows.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
        columns.add(Heading.parse(column, header.cell(column)));
      }
    }
  }

  /**
   * Reads a CSV, TSV or xlsx file, told apart by its content.
   *
   * @throws InvalidInputException if it can't be read as a table
   */
  public static SourceTable read(Path file, TableOptions options) {
    try {
      SizeLimits.requireFileSize(file);
      return new SourceTable(FileKind.read(file, options), options.headerRow());
    } catch (IOException e) {
      throw InvalidInputException.of(file, "read", e);
    }
  }

  /** The file, and the sheet if there is one, for messages. */
  public String place() {
    return grid.place();
  }

  /** A workbook's sheets, the one that was read first; none for a text file. */
  public List<String> sheets() {
    return grid.sheets();
  }

  /** The number of the header's row in the file. */
  public int headerRow() {
    return header.number();
  }

  /** The columns that are not empty. */
  public List<Heading> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The column that a user means, by its name or its whole header; see {@link Names#find}. */
  public Heading column(String name) {
    return columns.stream()
        .filter(column -> column.role().isPresent() && column.text().equals(name))
        .findFirst()
        .orElseGet(() -> Names.find(name, columns, Heading::name, "column", place()));
  }

  /** The number of rows below the header. */
  public int rows() {
    return rows.size();
  }

  /** A cell's text. */
  public String cell(int row, Heading column) {
    return rows.get(row).cell(column.index());
  }

  /** Whether a column's first cells are mostly numbers. */
  public boolean looksNumeric(Heading column) {
    List<String> cells =
        rows.stream()
            .limit(100)
            .map(row -> row.cell(column.index()))
            .filter(cell -> !WrittenNumber.isBlank(cell))
            .toList();
    return 2 * cells.stream().filter(cell -> WrittenNumber.read(cell).isNumber()).count()
        > cells.size();
  }

  List<Line> lines() {
    return rows;
  }

  List<String> warnings() {
    return warnings;
  }

  boolean isCommaSeparated() {
    return grid.delimiter().equals(Optional.of(','));
  }

  private int positionOf(int rowNumber) {
    return IntStream.range(0, grid.lines().size())
        .filter(i -> grid.lines().get(i).number() == rowNumber)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    place() + ", row " + rowNumber + " is empty, so it can't be the header."));
  }

  /** Single cells at the end, set off by an empty row, are notes such as the source. */
  private List<Line> withoutFootnotes(List<Line> lines) {
    int end = lines.size();
    for (int i = lines.size() - 1; i > 0 && lines.get(i).filled() == 1; i--) {
      end = lines.get(i).number() > lines.get(i - 1).number() + 1 ? i : end;
    }
    if (end < lines.size()) {
      warnings.add(
          place()
              + ": the text from row "
              + lines.get(end).number()
              + " on was taken as a note, not as units.");
    }
    return lines.subList(0, end);
  }

  /** In a text file, a cell too many or too few shifts the others into the wrong columns. */
  private void checkWidths() {
    int width = header.cells().size();
    // A delimiter at the end of every row is harmless; one more than the first row has is not.
    int allowed = rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0);
    List<String> faults =
        rows.stream()
            .filter(
                row ->
                    row.cells().size() > width
                        && (row.cells().subList(width, row.cells().size()).stream()
                                .anyMatch(cell -> !cell.isEmpty())
                            || row.cells().size() > allowed
                                && rows.stream()
                                    .anyMatch(other -> other.cell(width - 1).isEmpty())))
            .limit(1000)
            .map(
                row ->
                    place()
                        + ", row "
                        + row.number()
                        + ": "
                        + row.cells().size()
                        + " cells, but the header in row "
                        + header.number()
                        + " has "
                        + width
                        + ".")
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          InvalidInputException.listing(faults)
              + "\n"
              + "Put quotes around cells that hold the delimiter, or set --delimiter or"
              + " --header-row.");
    }
    int named =
        IntStream.range(0, width).filter(column -> !header.cell(column).isEmpty()).max().orElse(0)
            + 1;
    rows.stream()
        .filter(row -> row.cells().size() < named)
        .findFirst()
        .ifPresent(
            row ->
                warnings.add(
                    place()
                        + ", row "
                        + row.number()
                        + " has fewer cells than the header. Check that none is missing in its"
                        + " middle."));
  }
}

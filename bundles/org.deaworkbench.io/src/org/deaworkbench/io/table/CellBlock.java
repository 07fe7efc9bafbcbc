package org.deaworkbench.io.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.io.internal.grid.Line;
import org.deaworkbench.io.internal.number.NumberReader;
import org.deaworkbench.io.internal.number.WrittenNumber;
import org.deaworkbench.io.internal.text.TextGrid;
import org.deaworkbench.model.InvalidInputException;

/** A block of cells on its way from or to a spreadsheet, through the clipboard. */
public final class CellBlock {
  private final List<List<String>> rows;

  private CellBlock(List<List<String>> rows) {
    this.rows = rows;
  }

  /** Splits tab-separated text. */
  public static CellBlock parse(String text) {
    return new CellBlock(TextGrid.block(text));
  }

  /** Joins cells as a spreadsheet expects them. */
  public static String format(List<List<String>> rows) {
    StringWriter text = new StringWriter();
    CsvWriter writer =
        CsvWriter.builder()
            .fieldSeparator('\t')
            .lineDelimiter(LineDelimiter.PLATFORM)
            .bufferSize(0)
            .build(text);
    rows.forEach(writer::writeRecord);
    return text.toString();
  }

  /** The number of rows. */
  public int rows() {
    return rows.size();
  }

  /** The number of cells in the longest row. */
  public int columns() {
    return rows.stream().mapToInt(List::size).max().orElse(0);
  }

  /** A cell's text; empty beyond its row's end. */
  public String cell(int row, int column) {
    return column < rows.get(row).size() ? rows.get(row).get(column) : "";
  }

  /** Whether a cell holds words: neither a number nor a sign of a missing value. */
  public boolean isText(int row, int column) {
    return !WrittenNumber.isBlank(cell(row, column))
        && !WrittenNumber.read(cell(row, column)).isNumber();
  }

  /** The block without its first row. */
  public CellBlock withoutHeader() {
    return new CellBlock(rows.subList(1, rows.size()));
  }

  /** Whether these columns have a cell such as 1,234 that the others don't settle. */
  public boolean isAmbiguous(int[] columns, boolean pointIsUsual) {
    NumberReader reader = reader();
    reader.read(columns, Optional.empty(), pointIsUsual);
    return reader.metAmbiguity();
  }

  /**
   * The numbers of these columns, with NaN for a missing value.
   *
   * @throws InvalidInputException naming the cells that are not numbers
   */
  public double[][] numbers(int[] columns, Optional<DecimalMark> mark, boolean pointIsUsual) {
    NumberReader reader = reader();
    double[][] numbers = reader.read(columns, mark.map(DecimalMark::mark), pointIsUsual);
    List<String> faults =
        reader.faults().stream()
            .filter(fault -> !fault.blank())
            .map(
                fault ->
                    "Row "
                        + (fault.row() + 1)
                        + ", column "
                        + (fault.column() + 1)
                        + " of the block: "
                        + fault.reason()
                        + ".")
            .toList();
    if (!faults.isEmpty()) {
      throw new InvalidInputException(InvalidInputException.listing(faults));
    }
    return numbers;
  }

  private NumberReader reader() {
    return new NumberReader(rows.stream().map(row -> Line.ofText(0, row)).toList(), row -> true);
  }
}

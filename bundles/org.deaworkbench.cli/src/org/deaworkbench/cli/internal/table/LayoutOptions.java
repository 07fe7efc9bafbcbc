package org.deaworkbench.cli.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.advice.ReadingOption;
import picocli.CommandLine.Option;

/** Where in its file the table is, and how it is laid out. */
public final class LayoutOptions {
  @Option(
      names = "--sheet",
      order = Topics.FILE,
      paramLabel = "NAME",
      description = "The workbook's sheet, if several hold tables. A second one is joined to it.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--join",
      order = Topics.FILE,
      paramLabel = "FILE",
      description =
          "Add the columns of another table, matching rows by name. FILE#SHEET chooses its sheet.")
  private List<Path> joined = new ArrayList<>();

  @Option(
      names = "--cells",
      order = Topics.FILE,
      paramLabel = "A1:D11",
      description = "Read only this range of cells.")
  private Optional<String> cells = Optional.empty();

  @Option(
      names = "--no-header",
      order = Topics.FILE,
      description = "Every row is a unit. Give the columns by number: --inputs 2,3.")
  private boolean noHeader;

  @Option(
      names = "--transpose",
      order = Topics.FILE,
      description = "The table has a column for each unit and a row for each factor.")
  private boolean transpose;

  @Option(
      names = "--wide",
      order = Topics.FILE,
      description = "The table has columns for each period, such as staff_2021 and staff_2022.")
  private boolean wide;

  @Option(
      names = "--delimiter",
      order = Topics.FILE,
      paramLabel = "CHAR",
      description = "The character between cells, 'tab' or 'space'. Found by itself.")
  private Optional<String> delimiter = Optional.empty();

  @Option(
      names = "--encoding",
      order = Topics.FILE,
      paramLabel = "NAME",
      description = "The code page of a file that is not Unicode, such as windows-1250.")
  private Optional<String> encoding = Optional.empty();

  @Option(
      names = "--header-row",
      order = Topics.FILE,
      paramLabel = "N",
      description = "The row that names the columns. Found by itself.")
  private Optional<Integer> headerRow = Optional.empty();

  public TableSource source(Path file) {
    if (noHeader && headerRow.isPresent()) {
      throw new OptionFault(
          "Give --no-header or --header-row, not both. To pass over titles, use --cells.",
          OptionEdit.dropping("--no-header"),
          OptionEdit.dropping("--header-row"));
    }
    return TableSource.of(file)
        .withAll(ReadingOption.SHEET, sheets.stream().limit(1).toList())
        .withAll(ReadingOption.JOINED_SHEET, sheets.stream().skip(1).toList())
        .withAll(ReadingOption.JOINED_FILE, joined.stream().map(Path::toString).toList())
        .withAll(ReadingOption.CELLS, cells.stream().toList())
        .withAll(ReadingOption.ENCODING, encoding.stream().toList())
        .withAll(ReadingOption.DELIMITER, delimiter.stream().toList())
        .withAll(ReadingOption.HEADER_ROW, headerRow.stream().map(Object::toString).toList())
        .with(ReadingOption.NO_HEADER, noHeader)
        .with(ReadingOption.UNITS_IN_COLUMNS, transpose)
        .with(ReadingOption.PERIODS_IN_COLUMNS, wide);
  }
}

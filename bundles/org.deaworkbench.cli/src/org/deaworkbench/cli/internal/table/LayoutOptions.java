package org.deaworkbench.cli.internal.table;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.InvalidInputException;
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

  public List<Path> joinedFiles() {
    return joined.stream().map(LayoutOptions::file).toList();
  }

  public TableOptions options() {
    if (noHeader && headerRow.isPresent()) {
      throw new InvalidInputException(
          "Give --no-header or --header-row, not both. To pass over titles, use --cells.");
    }
    TableOptions options = TableOptions.DETECT;
    for (String sheet : sheets) {
      options =
          options.sheet().isEmpty() ? options.withSheet(sheet) : options.withJoinedSheet(sheet);
    }
    for (Path written : joined) {
      String sheet = written.toString().substring(file(written).toString().length());
      options =
          options.withJoinedFile(
              file(written),
              Optional.of(sheet).filter(text -> !text.isEmpty()).map(text -> text.substring(1)));
    }
    options = cells.map(options::withCells).orElse(options);
    options = encoding.map(LayoutOptions::charset).map(options::withEncoding).orElse(options);
    options = delimiter.map(LayoutOptions::character).map(options::withDelimiter).orElse(options);
    options = headerRow.map(options::withHeaderRow).orElse(options);
    options = noHeader ? options.withoutHeader() : options;
    options = transpose ? options.withUnitsInColumns() : options;
    return wide ? options.withPeriodsInColumns() : options;
  }

  /** The file of FILE#SHEET, unless a file has that whole name. */
  private static Path file(Path written) {
    String name = String.valueOf(written.getFileName());
    int mark = name.lastIndexOf('#');
    return mark <= 0 || Files.exists(written)
        ? written
        : written.resolveSibling(name.substring(0, mark));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--encoding "
              + name
              + ": no such encoding. Examples are windows-1250, windows-1251 and Shift_JIS.",
          e);
    }
  }

  private static char character(String written) {
    if (written.equals("tab") || written.equals("\\t")) {
      return '\t';
    }
    if (written.equals("space")) {
      return ' ';
    }
    if (written.length() != 1) {
      throw new InvalidInputException(
          "--delimiter " + written + ": give one character, 'tab' or 'space'.");
    }
    return written.charAt(0);
  }
}

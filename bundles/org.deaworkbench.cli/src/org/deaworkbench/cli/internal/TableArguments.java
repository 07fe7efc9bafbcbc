package org.deaworkbench.cli.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Role;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table, how to read it, and the roles of its columns. */
final class TableArguments {
  private static final String COLUMNS = "COLUMN";

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description =
          "A CSV, TSV or xlsx file with a row for each unit. A header can carry its role, as in"
              + " (I)staff or sales {O}.")
  private Path file;

  @Option(
      names = "--inputs",
      order = 1,
      paramLabel = COLUMNS,
      description =
          "What a unit uses, where less is better: capital. Separate columns with commas.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--outputs",
      order = 2,
      paramLabel = COLUMNS,
      description = "What it makes, where more is better: income.")
  private List<String> outputs = new ArrayList<>();

  @Option(
      names = "--undesirable-inputs",
      order = 3,
      paramLabel = COLUMNS,
      description = "What it takes in, where more is better: waste treated, jobs provided.")
  private List<String> undesirableInputs = new ArrayList<>();

  @Option(
      names = "--undesirable-outputs",
      order = 4,
      paramLabel = COLUMNS,
      description = "What it makes, where less is better: emissions.")
  private List<String> undesirableOutputs = new ArrayList<>();

  @Option(
      names = "--fixed-inputs",
      order = 5,
      paramLabel = COLUMNS,
      description = "Help that nobody controls: rainfall.")
  private List<String> fixedInputs = new ArrayList<>();

  @Option(
      names = "--fixed-undesirable-inputs",
      order = 6,
      paramLabel = COLUMNS,
      description = "A burden that nobody controls: ambient pollution.")
  private List<String> fixedUndesirableInputs = new ArrayList<>();

  @Option(
      names = "--id",
      order = 60,
      paramLabel = COLUMNS,
      description = "The column of the units' names. The default is the first without a role.")
  private Optional<String> id = Optional.empty();

  @Option(
      names = "--sheet",
      order = 61,
      paramLabel = "NAME",
      description = "The workbook's sheet, if several hold tables.")
  private Optional<String> sheet = Optional.empty();

  @Option(
      names = "--skip-incomplete",
      order = 62,
      description = "Leave out the units that lack a value, and name them.")
  private boolean skipIncomplete;

  @Option(
      names = "--decimal",
      order = 63,
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves open what 1,234 means.")
  private Optional<DecimalMark> decimal = Optional.empty();

  @Option(
      names = "--delimiter",
      order = 64,
      paramLabel = "CHAR",
      description = "The character between cells, 'tab' or 'space'. Found by itself.")
  private Optional<String> delimiter = Optional.empty();

  @Option(
      names = "--encoding",
      order = 65,
      paramLabel = "NAME",
      description = "The code page of a file that is not Unicode, such as windows-1250.")
  private Optional<String> encoding = Optional.empty();

  @Option(
      names = "--header-row",
      order = 66,
      paramLabel = "N",
      description = "The row that names the columns. Found by itself.")
  private Optional<Integer> headerRow = Optional.empty();

  Path file() {
    return file;
  }

  SourceTable read() {
    TableOptions options = TableOptions.DETECT.withExpectedWords(namedWords());
    options = sheet.map(options::withSheet).orElse(options);
    options = encoding.map(TableArguments::charset).map(options::withEncoding).orElse(options);
    options = delimiter.map(TableArguments::character).map(options::withDelimiter).orElse(options);
    options = headerRow.map(options::withHeaderRow).orElse(options);
    return SourceTable.read(file, options);
  }

  private List<String> namedWords() {
    return Stream.of(
            inputs,
            undesirableInputs,
            fixedInputs,
            fixedUndesirableInputs,
            outputs,
            undesirableOutputs,
            id.stream().toList())
        .flatMap(List::stream)
        .flatMap(list -> Arrays.stream(list.split("[,=]")))
        .map(String::strip)
        .toList();
  }

  TableImport assignRoles(SourceTable table) {
    TableImport plan = new TableImport(table);
    assign(plan, table, inputs, Role.INPUT);
    assign(plan, table, undesirableInputs, Role.UNDESIRABLE_INPUT);
    assign(plan, table, fixedInputs, Role.FIXED_INPUT);
    assign(plan, table, fixedUndesirableInputs, Role.FIXED_UNDESIRABLE_INPUT);
    assign(plan, table, outputs, Role.OUTPUT);
    assign(plan, table, undesirableOutputs, Role.UNDESIRABLE_OUTPUT);
    plan.assignMarkedColumns();
    id.map(table::column).ifPresent(plan::nameUnitsBy);
    decimal.ifPresent(plan::useDecimalMark);
    if (skipIncomplete) {
      plan.skipIncomplete();
    }
    return plan;
  }

  /** Splits lists of names at commas, except one that is a column's whole name. */
  static List<String> names(List<String> lists, SourceTable table) {
    return lists.stream()
        .flatMap(
            list ->
                table.columns().stream().anyMatch(column -> column.name().equals(list))
                    ? Stream.of(list)
                    : Arrays.stream(list.split(",")))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /**
   * A factor takes its name as the user typed it, so scripts find it however the header is spelt.
   */
  private static void assign(TableImport plan, SourceTable table, List<String> lists, Role role) {
    for (String name : names(lists, table)) {
      Heading column = table.column(name);
      plan.assign(column, name.equals(column.text()) ? column.name() : name, role);
    }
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

package org.deaworkbench.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Role;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table, how to read it, and the roles of its columns. */
final class TableArguments {
  private static final String COLUMNS = "COLUMN";

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description =
          "A text file or a workbook (xlsx, xls, ods) with a row for each unit. A header can carry"
              + " its role, as in (I)staff or sales {O}.")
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
      names = "--fixed-outputs",
      order = 7,
      paramLabel = COLUMNS,
      description = "What it serves, though nobody controls how much: residents.")
  private List<String> fixedOutputs = new ArrayList<>();

  @Option(
      names = "--id",
      order = 55,
      paramLabel = "COLUMN",
      description = "The column of the units' names, or several: unit,year. Found by itself.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--where",
      order = 56,
      paramLabel = "COLUMN=VALUE",
      description =
          "Take only the rows with this value, or with one of several: year=2022,2023. May be"
              + " repeated.")
  private List<String> conditions = new ArrayList<>();

  @Option(
      names = "--without",
      order = 57,
      paramLabel = "NAME",
      description = "Leave out these units. Separate names with commas.")
  private List<String> unwanted = new ArrayList<>();

  @Option(
      names = "--skip-incomplete",
      order = 58,
      description = "Leave out the units that lack a value, and name them.")
  private boolean skipIncomplete;

  @Option(
      names = "--keep-totals",
      order = 59,
      description = "Keep a row that is the total of others as a unit.")
  private boolean keepTotals;

  @Option(
      names = "--decimal",
      order = 71,
      paramLabel = "point|comma",
      description = "The decimal mark, where the file leaves open what 1,234 means.")
  private Optional<DecimalMark> decimal = Optional.empty();

  @Mixin private LayoutOptions layout = new LayoutOptions();

  Path file() {
    return file;
  }

  /** The table's file, and those that are joined to it. */
  List<Path> files() {
    return Stream.concat(Stream.of(file), layout.joinedFiles().stream()).toList();
  }

  SourceTable read() {
    try {
      return SourceTable.read(file, layout.options().withExpectedWords(namedWords()));
    } catch (SeveralSheetsException e) {
      if (e.file().equals(file)) {
        throw e;
      }
      throw new InvalidInputException(
          e.file()
              + " has tables on several sheets: "
              + String.join(", ", e.sheets())
              + ". Choose one, as in --join "
              + e.file()
              + "#"
              + e.sheets().get(0)
              + ".",
          e);
    }
  }

  private List<String> namedWords() {
    return Stream.of(
            inputs,
            undesirableInputs,
            fixedInputs,
            fixedUndesirableInputs,
            outputs,
            undesirableOutputs,
            fixedOutputs,
            ids,
            conditions,
            unwanted)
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
    assign(plan, table, fixedOutputs, Role.FIXED_OUTPUT);
    plan.assignMarkedColumns();
    plan.nameUnitsByAll(names(ids, table).stream().map(table::column).toList());
    conditions.forEach(condition -> restrict(plan, table, condition));
    unwanted.forEach(plan::leaveOut);
    if (keepTotals) {
      plan.keepTotals();
    }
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
                table.columns().stream()
                        .anyMatch(
                            column ->
                                column.name().equalsIgnoreCase(list) || column.text().equals(list))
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
      boolean byHeaderOrNumber =
          name.equals(column.text()) || name.equals(Integer.toString(column.index() + 1));
      plan.assign(column, byHeaderOrNumber ? column.name() : name, role);
    }
  }

  private static void restrict(TableImport plan, SourceTable table, String condition) {
    String[] parts = condition.split("==?", 2);
    if (parts.length < 2 || parts[0].matches("|.*[<>!]")) {
      throw new InvalidInputException(
          "--where " + condition + ": write COLUMN=VALUE, as in year=2023 or year=2022,2023.");
    }
    plan.takeRowsWhere(table.column(parts[0].strip()), parts[1]);
  }
}

package org.deaworkbench.cli.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.syntax.NamedFormula;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SeveralSheetsException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.io.table.TableOptions;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.study.Role;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table, how to read it, and the roles of its columns. */
public final class TableArguments {
  private static final String COLUMNS = "COLUMN";

  @Parameters(
      index = "0",
      paramLabel = "TABLE",
      description =
          "A text file or a workbook (xlsx, xls, ods) with a row for each unit, or - for text on"
              + " standard input. A header can carry its role, as in (I)staff or sales {O}.")
  private Path file;

  @Option(
      names = "--inputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description =
          "What a unit uses, where less is better: capital. Separate columns with commas.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--outputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "What it makes, where more is better: income.")
  private List<String> outputs = new ArrayList<>();

  @Option(
      names = "--undesirable-inputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "What it takes in, where more is better: waste treated, jobs provided.")
  private List<String> undesirableInputs = new ArrayList<>();

  @Option(
      names = "--undesirable-outputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "What it makes, where less is better: emissions.")
  private List<String> undesirableOutputs = new ArrayList<>();

  @Option(
      names = "--fixed-inputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "Help that nobody controls: rainfall.")
  private List<String> fixedInputs = new ArrayList<>();

  @Option(
      names = "--fixed-undesirable-inputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "A burden that nobody controls: ambient pollution.")
  private List<String> fixedUndesirableInputs = new ArrayList<>();

  @Option(
      names = "--fixed-outputs",
      order = Topics.ROLES,
      paramLabel = COLUMNS,
      description = "What it serves, though nobody controls how much: residents.")
  private List<String> fixedOutputs = new ArrayList<>();

  @Option(
      names = "--define",
      order = Topics.FORMULAS,
      paramLabel = "\"NAME = FORMULA\"",
      description =
          "Compute a column before the analysis, from the table's and from earlier ones: \"cost ="
              + " wages + rent\". May be repeated.")
  private List<String> definitions = new ArrayList<>();

  @Mixin private RowOptions rows = new RowOptions();

  @Mixin private LayoutOptions layout = new LayoutOptions();

  public Path file() {
    return file;
  }

  public TableSource source() {
    return rows.addTo(layout.source(file));
  }

  /** Whether units that lack a value are to be left out. */
  public boolean skipsIncomplete() {
    return rows.skipsIncomplete();
  }

  /** Whether the table comes from standard input. */
  public boolean isPiped() {
    return file.toString().equals("-");
  }

  public SourceTable read(Console console) {
    List<NamedFormula> computed =
        definitions.stream()
            .map(text -> NamedFormula.of("--define", text, "cost = wages + rent"))
            .toList();
    SourceTable table = readFile(computed, console);
    for (NamedFormula column : computed) {
      table = table.withComputed(column.name(), column.text());
    }
    return table;
  }

  private SourceTable readFile(List<NamedFormula> computed, Console console) {
    List<String> words =
        Stream.concat(
                namedWords().stream(),
                computed.stream().flatMap(column -> Formulas.columnNames(column.text()).stream()))
            .filter(word -> computed.stream().noneMatch(column -> column.name().equals(word)))
            .toList();
    try {
      TableOptions options = source().options().withExpectedWords(words);
      return isPiped()
          ? SourceTable.read(Path.of("standard input"), options.withContent(console.input().get()))
          : SourceTable.read(file, options);
    } catch (SeveralSheetsException e) {
      if (e.file().equals(file)) {
        throw e;
      }
      throw new OptionFault(
          e.file()
              + " has tables on several sheets: "
              + String.join(", ", e.sheets())
              + ". Choose one, as in --join "
              + e.file()
              + "#"
              + e.sheets().get(0)
              + ".",
          e.sheets().stream()
              .map(
                  sheet ->
                      List.of(OptionEdit.respelling(e.file().toString(), e.file() + "#" + sheet)))
              .toList());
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
            rows.words())
        .flatMap(List::stream)
        .flatMap(list -> Arrays.stream(list.split("[,=]")))
        .map(String::strip)
        .toList();
  }

  public TableImport assignRoles(SourceTable table) {
    TableImport plan = new TableImport(table);
    assign(plan, table, inputs, Role.INPUT);
    assign(plan, table, undesirableInputs, Role.UNDESIRABLE_INPUT);
    assign(plan, table, fixedInputs, Role.FIXED_INPUT);
    assign(plan, table, fixedUndesirableInputs, Role.FIXED_UNDESIRABLE_INPUT);
    assign(plan, table, outputs, Role.OUTPUT);
    assign(plan, table, undesirableOutputs, Role.UNDESIRABLE_OUTPUT);
    assign(plan, table, fixedOutputs, Role.FIXED_OUTPUT);
    plan.assignMarkedColumns();
    source().applyTo(plan, table);
    return plan;
  }

  /**
   * A factor takes its name as the user typed it, so scripts find it however the header is spelt.
   */
  private static void assign(TableImport plan, SourceTable table, List<String> lists, Role role) {
    for (String name : table.names(lists)) {
      Heading column = table.column(name);
      boolean byHeaderOrNumber =
          name.equals(column.text()) || name.equals(Integer.toString(column.index() + 1));
      plan.assign(column, byHeaderOrNumber ? column.name() : name, role);
    }
  }
}

package org.deaworkbench.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.advice.OptionEdits;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.advice.Rehearsable;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.table.TableArguments;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.io.table.ImportAdvice;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import picocli.CommandLine.Mixin;

/** A command that makes a study of a table, adds one analysis to it, and runs that. */
public abstract class TableCommand extends Subcommand implements Rehearsable {
  private static final int MOST_LISTED = 20;

  private interface Work {
    void run() throws IOException;
  }

  private record Prepared(Analysis analysis, Columns columns) {}

  @Mixin private TableArguments arguments = new TableArguments();
  @Mixin private FormulaOptions formulas = new FormulaOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  private boolean valid;

  protected TableCommand(Console console) {
    super(console);
  }

  /** Makes the analysis, with its name. */
  protected abstract Analysis analysis(Columns columns);

  /** Asks for the columns that the analysis needs besides those with roles. */
  protected void keepColumns(SourceTable table, TableImport plan) {
    // Most analyses need none.
  }

  /** A file that it reads besides the table. */
  protected Optional<Path> otherInput() {
    return Optional.empty();
  }

  /** A command that gives the plan that the analysis lacks, if one is known. */
  protected Optional<String> workableCommand(Analysis analysis, NoPlanException refusal) {
    return Optional.empty();
  }

  @Override
  public final Optional<TableSource> source() {
    return Optional.of(arguments.source());
  }

  @Override
  public final boolean wasValid() {
    return valid;
  }

  @Override
  public final Outcome rehearse(boolean solve) throws IOException {
    Prepared prepared = prepare();
    explaining(prepared, () -> output.rehearse(prepared.analysis(), solve));
    SourceTable table = prepared.columns().table();
    int units =
        prepared.columns().imported().rows().size() - prepared.analysis().getWithout().size();
    return new Outcome(
        ImportAdvice.keepsRows(arguments.source(), table, units),
        units < table.rows()
            ? "The next command takes "
                + Decimals.readable(units)
                + " of the table's "
                + Decimals.readable(table.rows())
                + " rows."
            : "");
  }

  @Override
  protected final void run() throws IOException {
    Prepared prepared = prepare();
    try {
      explaining(
          prepared, () -> output.run(prepared.analysis(), prepared.columns().warnings(), console));
    } catch (NoPlanException e) {
      throw workableCommand(prepared.analysis(), e)
          .<RuntimeException>map(command -> new RefusedCommand(e, command))
          .orElse(e);
    }
  }

  private Prepared prepare() throws IOException {
    for (Path input :
        Stream.concat(arguments.source().files().stream(), otherInput().stream()).toList()) {
      output.checkFiles(input);
    }
    SourceTable table = arguments.read(console);
    TableImport plan = arguments.assignRoles(table);
    keepColumns(table, plan);
    formulas.keepColumns(table, plan);
    Preloading.awaitModels();
    TableImport.Imported imported =
        plan.run(
            arguments.isPiped()
                ? "table"
                : arguments.file().getFileName().toString().replaceFirst("\\.\\w+$", ""));
    Columns columns = new Columns(table, imported);
    if (arguments.isPiped()) {
      columns.study().getSource().clear();
    }
    Analysis analysis = analysis(columns);
    imported.builder().analysis(analysis.getName(), analysis);
    formulas.applyTo(analysis, columns::stored);
    // The options may have added rows, or put the periods in order.
    Definitions.refresh(columns.study());
    if (arguments.skipsIncomplete()) {
      leaveOutIncomplete(analysis, columns.study());
    }
    return new Prepared(analysis, columns);
  }

  /** Puts the study's errors in the terms of the table and of the options. */
  private void explaining(Prepared prepared, Work work) throws IOException {
    Columns columns = prepared.columns();
    try {
      work.run();
    } catch (InvalidStudyException e) {
      valid = Validation.of(prepared.analysis()).stream().noneMatch(Problem::isError);
      Message message =
          Message.of(
              InvalidInputException.listing(
                  e.problems().stream().map(problem -> placed(problem, columns)).toList()));
      throw new OptionFault(
          ImportAdvice.added(message, e.problems(), columns.table(), columns.imported()),
          Stream.of(
                  PeriodOrderOption.cures(e.problems(), columns.study()),
                  OptionEdits.curing(prepared.analysis(), e.problems()))
              .flatMap(List::stream)
              .toList());
    }
  }

  public static void keep(String name, SourceTable table, TableImport plan) {
    plan.assign(table.column(name), table.column(name).name(), Role.NONE);
  }

  /** Such rows stay in the study, since a later period may look back to them. */
  private static void leaveOutIncomplete(Analysis analysis, Study study) {
    List<Factor> needed =
        Definitions.of(study).stream().filter(column -> column.getRole() != Role.NONE).toList();
    analysis
        .getWithout()
        .addAll(
            study.getUnits().stream()
                .filter(
                    unit ->
                        needed.stream().anyMatch(column -> Studies.value(unit, column).isEmpty()))
                .toList());
  }

  private static String placed(Problem problem, Columns columns) {
    if (problem.subject() instanceof Unit unit) {
      return columns.place(unit) + ": " + problem.message();
    }
    if (problem.feature().equals(Optional.of(StudyPackage.Literals.FORMULA__TEXT))) {
      return problem.message()
          + columns.table().columns().stream()
              .limit(MOST_LISTED)
              .map(column -> Formulas.quoted(column.name()))
              .collect(
                  Collectors.joining(
                      ", ",
                      "\nA formula can use any column of " + columns.table().place() + ": ",
                      columns.table().columns().size() > MOST_LISTED ? " and more." : "."));
    }
    if (problem.feature().equals(Optional.of(StudyPackage.Literals.STUDY__FACTORS))) {
      return columns.table().place() + ": " + problem.message() + " Use --inputs and --outputs.";
    }
    return PeriodOrderOption.advised(problem);
  }
}

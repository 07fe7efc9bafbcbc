package org.deaworkbench.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.table.TableArguments;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.model.study.Unit;
import picocli.CommandLine.Mixin;

/** A command that makes a study of a table, adds one analysis to it, and runs that. */
public abstract class TableCommand extends Subcommand {
  private static final int MOST_LISTED = 20;

  @Mixin private TableArguments arguments = new TableArguments();
  @Mixin private FormulaOptions formulas = new FormulaOptions();
  @Mixin private OutputOptions output = new OutputOptions();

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
  protected final void run() throws IOException {
    for (Path input : Stream.concat(arguments.files().stream(), otherInput().stream()).toList()) {
      output.checkFiles(input);
    }
    SourceTable table = arguments.read();
    TableImport plan = arguments.assignRoles(table);
    keepColumns(table, plan);
    formulas.keepColumns(table, plan);
    Preloading.awaitModels();
    TableImport.Imported imported =
        plan.run(arguments.file().getFileName().toString().replaceFirst("\\.\\w+$", ""));
    Columns columns = new Columns(table, imported);
    Analysis analysis = analysis(columns);
    imported.builder().analysis(analysis.getName(), analysis);
    formulas.applyTo(analysis, columns::stored);
    // The options may have added rows, or put the periods in order.
    Definitions.refresh(columns.study());
    if (arguments.skipsIncomplete()) {
      leaveOutIncomplete(analysis, columns.study());
    }
    try {
      output.run(analysis, columns.warnings(), console);
    } catch (NoPlanException e) {
      throw workableCommand(analysis, e)
          .<RuntimeException>map(command -> new RefusedCommand(e, command))
          .orElse(e);
    } catch (InvalidStudyException e) {
      throw new InvalidInputException(
          InvalidInputException.listing(
              e.problems().stream().map(problem -> placed(problem, columns)).toList()),
          e);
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
      boolean named = problem.feature().equals(Optional.of(StudyPackage.Literals.ELEMENT__NAME));
      return columns.place(unit)
          + ": "
          + problem.message()
          + (named ? " To name the units by another column, use --id." : "")
          + (problem
                  .factor()
                  .filter(
                      column ->
                          Definitions.isComputed(column)
                              && column.getRole() != Role.NONE
                              && Studies.value(unit, column).isEmpty())
                  .isPresent()
              ? " To leave out such rows, use --skip-incomplete."
              : "");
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

package org.deaworkbench.cli.internal;

import java.util.Optional;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea malmquist}. */
@Command(
    header = "Measure each unit's change in productivity from one period to the next.",
    description =
        "The table has a row for each unit and period. An index above 1 is progress. It splits into"
            + " catching up with the frontier, and the shift of the frontier itself.",
    footer = "  dea malmquist branches.csv --period year --inputs staff,rent --outputs sales")
final class MalmquistCommand extends TableCommand {
  @Option(
      names = "--period",
      order = 10,
      paramLabel = "COLUMN",
      description = "The column with each row's year or other period. Found by itself.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--orientation",
      order = 11,
      paramLabel = "input|output",
      description = "Which side moves to the frontier. The default is output.")
  private String orientation = "default";

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  MalmquistCommand(Console console) {
    super(console);
  }

  @Override
  void keepColumns(SourceTable table, TableImport plan) {
    plan.takePeriodsFrom(
        period
            .map(table::column)
            .or(table::periodColumn)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        table.place()
                            + " seems to have no column of periods. Name it with --period, or use"
                            + " --wide if each period has its own columns.")));
  }

  @Override
  Analysis analysis(Columns columns) {
    periodOrder.applyTo(columns.study());
    Malmquist analysis = StudyFactory.eINSTANCE.createMalmquist();
    analysis.setName("Malmquist index");
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    return analysis;
  }
}

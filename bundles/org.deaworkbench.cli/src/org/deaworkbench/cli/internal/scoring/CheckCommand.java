package org.deaworkbench.cli.internal.scoring;

import java.util.Optional;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code dea check}. */
@Command(
    header = "Look for slips in a table before trusting its scores.",
    description =
        "One wrong figure can set the standard for all units. This summarises the factors, finds"
            + " zeros, duplicates and nearly proportional columns, and names the suspect units,"
            + " each with how far the mean score moves without it. The report that --out writes has"
            + " histograms.",
    footer = {
      "  dea check branches.csv --inputs staff,rent --outputs sales",
      "  dea check branches.csv --inputs staff,rent --outputs sales  --out check.html"
    })
public final class CheckCommand extends TableCommand {
  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description =
          "For a panel, the column with each row's period. Found by itself. All rows are checked"
              + " together.")
  private Optional<String> period = Optional.empty();

  public CheckCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    period.map(table::column).or(table::periodColumn).ifPresent(plan::takePeriodsFrom);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    Analysis analysis = StudyFactory.eINSTANCE.createDataCheck();
    analysis.setName("Data check");
    return analysis;
  }
}

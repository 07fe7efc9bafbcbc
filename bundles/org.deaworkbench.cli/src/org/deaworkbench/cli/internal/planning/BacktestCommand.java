package org.deaworkbench.cli.internal.planning;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.command.PanelOptions;
import org.deaworkbench.cli.internal.command.PeriodOrderOption;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Backtest;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea backtest}. */
@Command(
    header = "Test the forecasts that plans rest on against the units' own history.",
    description =
        "The table has a row for each unit in each of three or more periods. Each past change in an"
            + " output is forecast in three ways, with only what was known before it: along the"
            + " frontier, by a fit on one period, and by a fit on the earlier changes.",
    footer = {"  dea backtest examples/dairies.csv --inputs cows,labour,feed --outputs milk"})
public final class BacktestCommand extends TableCommand {
  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "The column with each row's year or other period. Found by itself.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "vrs|crs",
      description = "The frontier's returns to scale. The default is vrs.")
  private String returns = "vrs";

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  public BacktestCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    plan.takePeriodsFrom(PanelOptions.periodColumn(table, period));
  }

  @Override
  protected Analysis analysis(Columns columns) {
    periodOrder.applyTo(columns.study());
    Backtest backtest = StudyFactory.eINSTANCE.createBacktest();
    backtest.setName("Backtest");
    backtest.setReturns(
        choice("--returns", returns, List.of(ReturnsToScale.VRS, ReturnsToScale.CRS)));
    return backtest;
  }
}

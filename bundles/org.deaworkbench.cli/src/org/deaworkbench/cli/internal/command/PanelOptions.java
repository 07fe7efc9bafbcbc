package org.deaworkbench.cli.internal.command;

import java.util.Optional;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.io.table.Heading;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.advice.ReadingOption;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for a table in which the units recur in several periods. */
public final class PanelOptions {
  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "For a panel, the column with each row's year or other period.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--frontier",
      order = Topics.PERIODS,
      paramLabel = "KIND",
      description =
          "Where a row's peers come from. own (the default): its period. pooled: all periods."
              + " sequential: its period and the earlier ones. For efficiency also means: the"
              + " units' means over their periods.")
  private Optional<String> frontier = Optional.empty();

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  /** The column that is named, or else the one that makes the table a panel. */
  public static Heading periodColumn(SourceTable table, Optional<String> named) {
    return named
        .map(table::column)
        .or(table::periodColumn)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Message.of(
                            table.place()
                                + " seems to have no column of periods. Name it with --period, or"
                                + " use --wide if each period has its own columns.")
                        .implying(ReadingOption.PERIODS_IN_COLUMNS.set())));
  }

  /** With {@code needed}, another option asks for periods. */
  public void keepColumns(SourceTable table, TableImport plan, boolean needed) {
    if (needed || period.isPresent() || frontier.isPresent()) {
      plan.takePeriodsFrom(periodColumn(table, period));
    }
  }

  /** {@code usual} is the frontier where the table has periods and none is named. */
  public void applyTo(PeerScoring analysis, Study study, PeriodFrontier usual) {
    periodOrder.applyTo(study);
    analysis.setFrontier(
        frontier
            .map(written -> Subcommand.choice("--frontier", written, PeriodFrontier.VALUES))
            .orElse(Periods.of(study).isEmpty() ? PeriodFrontier.DEFAULT : usual));
  }
}

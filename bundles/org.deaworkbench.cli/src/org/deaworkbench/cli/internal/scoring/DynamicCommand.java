package org.deaworkbench.cli.internal.scoring;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.cli.internal.command.PanelOptions;
import org.deaworkbench.cli.internal.command.PeriodOrderOption;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.CarryOver;
import org.deaworkbench.model.study.CarryOverKind;
import org.deaworkbench.model.study.Dynamic;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea dynamic}. */
@Command(
    header = "Score each unit over all periods, tied together by what it carries over.",
    description =
        "The table has a row for each unit and period, with none missing. A carry-over, such as"
            + " stock or debt, is what a period hands on to the next. Each unit gets a slacks-based"
            + " score for the whole time, and one for each period.",
    footer =
        "  dea dynamic years.csv --period year --inputs staff --outputs sales --good-carryovers"
            + " stock")
public final class DynamicCommand extends TableCommand {
  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "The column with each row's year or other period. Found by itself.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--good-carryovers",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "More is better: retained earnings.")
  private List<String> good = new ArrayList<>();

  @Option(
      names = "--bad-carryovers",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "Less is better: bad debt.")
  private List<String> bad = new ArrayList<>();

  @Option(
      names = "--free-carryovers",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "They may change, and do not count.")
  private List<String> free = new ArrayList<>();

  @Option(
      names = "--fixed-carryovers",
      order = Topics.ROLES,
      paramLabel = "COLUMN",
      description = "They stay as they are.")
  private List<String> fixed = new ArrayList<>();

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "vrs|crs",
      description = "Returns to scale. The default is vrs.")
  private String returns = "vrs";

  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "SIDE",
      description = "input, output or none (the default): whose slacks count.")
  private String orientation = "default";

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  public DynamicCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    plan.takePeriodsFrom(PanelOptions.periodColumn(table, period));
    Stream.of(good, bad, free, fixed)
        .flatMap(lists -> table.names(lists).stream())
        .forEach(name -> keep(name, table, plan));
  }

  @Override
  protected Analysis analysis(Columns columns) {
    periodOrder.applyTo(columns.study());
    Dynamic analysis = StudyFactory.eINSTANCE.createDynamic();
    analysis.setName("Dynamic analysis");
    analysis.setReturns(choice("--returns", returns, ReturnsToScale.VALUES));
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    new EnumMap<>(
            Map.of(
                CarryOverKind.GOOD,
                good,
                CarryOverKind.BAD,
                bad,
                CarryOverKind.FREE,
                free,
                CarryOverKind.FIXED,
                fixed))
        .forEach(
            (kind, lists) ->
                columns
                    .factors(lists)
                    .forEach(
                        column -> {
                          CarryOver carryOver = StudyFactory.eINSTANCE.createCarryOver();
                          carryOver.setColumn(column);
                          carryOver.setKind(kind);
                          analysis.getCarryOvers().add(carryOver);
                        }));
    return analysis;
  }
}

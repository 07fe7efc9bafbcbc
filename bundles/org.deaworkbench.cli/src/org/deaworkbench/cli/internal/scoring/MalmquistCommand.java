package org.deaworkbench.cli.internal.scoring;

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
import org.deaworkbench.model.study.Disposal;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.IndexFrontier;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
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
    footer = {
      "  dea malmquist branches.csv --period year --inputs staff,rent --outputs sales",
      "  dea malmquist examples/regions.csv --model directional --frontier global --group zone"
    })
public final class MalmquistCommand extends TableCommand {
  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "The column with each row's year or other period. Found by itself.")
  private Optional<String> period = Optional.empty();

  @Option(
      names = "--model",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description =
          "The measure that the index is made of. radial (the default) holds emissions as they are."
              + " directional (Malmquist-Luenberger) and sbm also credit cutting them.")
  private String model = "radial";

  @Option(
      names = "--frontier",
      order = Topics.PERIODS,
      paramLabel = "KIND",
      description =
          "adjacent (the default): the frontiers of the two periods. global: one of all periods, on"
              + " which the index always exists. sequential: each period with all earlier ones.")
  private String frontier = "adjacent";

  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "SIDE",
      description =
          "input, output or none: which side moves. The default is output, and none for sbm.")
  private String orientation = "default";

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "crs|vrs",
      description = "Returns to scale. The default is crs. Under vrs, some units have no index.")
  private String returns = "crs";

  @Option(
      names = "--disposal",
      order = Topics.ANALYSIS,
      paramLabel = "weak|strong",
      description =
          "For directional. weak (the default): emissions can be cut only with the good outputs.")
  private String disposal = "weak";

  @Option(
      names = "--super",
      order = Topics.ANALYSIS,
      description =
          "Leave each row out of its own peers, so that efficient units can catch up too.")
  private boolean superEfficiency;

  @Option(
      names = "--group",
      order = Topics.PEERS,
      paramLabel = "COLUMN",
      description = "Also show the means of each group.")
  private Optional<String> group = Optional.empty();

  @Option(
      names = "--bootstrap",
      order = Topics.INTERVALS,
      paramLabel = "N",
      description = "Give the radial index 95%% intervals, from N resamples.")
  private int bootstrap;

  @Option(
      names = "--seed",
      order = Topics.INTERVALS,
      paramLabel = "S",
      description = "The seed of the resamples. The default is 1.")
  private long seed = 1;

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  public MalmquistCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    plan.takePeriodsFrom(PanelOptions.periodColumn(table, period));
    group.map(table::column).ifPresent(plan::keepAsAttribute);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    periodOrder.applyTo(columns.study());
    Malmquist analysis = StudyFactory.eINSTANCE.createMalmquist();
    analysis.setName("Malmquist index");
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    analysis.setModel(choice("--model", model, EfficiencyModel.VALUES));
    analysis.setFrontier(choice("--frontier", frontier, IndexFrontier.VALUES));
    analysis.setDisposal(choice("--disposal", disposal, Disposal.VALUES));
    analysis.setReturns(choice("--returns", returns, ReturnsToScale.VALUES));
    analysis.setSuperEfficiency(superEfficiency);
    columns.study().getAttributes().forEach(analysis::setGroupBy);
    analysis.setBootstrap(bootstrap);
    analysis.setSeed(seed);
    return analysis;
  }
}

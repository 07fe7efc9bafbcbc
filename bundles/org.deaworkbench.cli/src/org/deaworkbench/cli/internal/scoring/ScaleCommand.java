package org.deaworkbench.cli.internal.scoring;

import org.deaworkbench.cli.internal.command.PanelOptions;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea scale}. */
@Command(
    header = "Show which units are too small or too large, and by how much.",
    description =
        "Scale efficiency is 1 for a unit of the right size. Under increasing returns a unit gains"
            + " by growing, and under decreasing returns by shrinking. The ranges say what to"
            + " multiply its inputs and outputs by to reach its most productive scale size. For"
            + " undesirable or fixed factors, use 'dea mpss'.",
    footer = "  dea scale branches.csv --inputs staff,rent --outputs sales")
public final class ScaleCommand extends TableCommand {
  @Option(
      names = "--orientation",
      order = Topics.ANALYSIS,
      paramLabel = "input|output",
      description = "Which side moves to the frontier. The default is output.")
  private String orientation = "default";

  @Option(
      names = "--bootstrap",
      order = Topics.INTERVALS,
      paramLabel = "N",
      description = "Also test whether returns to scale are constant, from N resamples.")
  private int bootstrap;

  @Option(
      names = "--seed",
      order = Topics.INTERVALS,
      paramLabel = "S",
      description = "The seed of the resamples. The default is 1.")
  private long seed = 1;

  @Mixin private PanelOptions panel = new PanelOptions();

  public ScaleCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    panel.keepColumns(table, plan, false);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    ScaleAnalysis analysis = StudyFactory.eINSTANCE.createScaleAnalysis();
    analysis.setName("Scale analysis");
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    panel.applyTo(analysis, columns.study(), PeriodFrontier.OWN);
    analysis.setBootstrap(bootstrap);
    analysis.setSeed(seed);
    return analysis;
  }
}

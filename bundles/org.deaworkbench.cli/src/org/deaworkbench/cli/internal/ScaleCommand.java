package org.deaworkbench.cli.internal;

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
final class ScaleCommand extends TableCommand {
  @Option(
      names = "--orientation",
      order = 10,
      paramLabel = "input|output",
      description = "Which side moves to the frontier. The default is output.")
  private String orientation = "default";

  @Option(
      names = "--bootstrap",
      order = 11,
      paramLabel = "N",
      description = "Also test whether returns to scale are constant, from N resamples.")
  private int bootstrap;

  @Option(
      names = "--seed",
      order = 16,
      paramLabel = "S",
      description = "The seed of the resamples. The default is 1.")
  private long seed = 1;

  @Mixin private PanelOptions panel = new PanelOptions();

  ScaleCommand(Console console) {
    super(console);
  }

  @Override
  void keepColumns(SourceTable table, TableImport plan) {
    panel.keepColumns(table, plan, false);
  }

  @Override
  Analysis analysis(Columns columns) {
    ScaleAnalysis analysis = StudyFactory.eINSTANCE.createScaleAnalysis();
    analysis.setName("Scale analysis");
    analysis.setOrientation(choice("--orientation", orientation, Orientation.VALUES));
    panel.applyTo(analysis, columns.study(), PeriodFrontier.OWN);
    analysis.setBootstrap(bootstrap);
    analysis.setSeed(seed);
    return analysis;
  }
}

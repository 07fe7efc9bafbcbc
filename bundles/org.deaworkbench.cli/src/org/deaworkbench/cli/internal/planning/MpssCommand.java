package org.deaworkbench.cli.internal.planning;

import org.deaworkbench.cli.internal.command.PanelOptions;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.MpssAnalysis;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dea mpss}. */
@Command(
    header = "Show how far each unit is from its most productive scale size.",
    description = {
      "A unit is at its most productive scale size (MPSS) when no mix of the other units gets more"
          + " out of what it uses, at any size. For each unit you get:",
      "  distance      from 0 (at MPSS) to 1: the mean relative difference from its target",
      "  productivity  what it gets out of what it uses; 1 for the most productive units",
      "  gap           how much it could gain by rescaling its inputs and outputs",
      "  target        what it would look like at MPSS, mixed from real units, its peers",
      "  rho           the measure of Mottaghi, Ezzati and Khorram (2017), in the data's units"
    },
    footer = {
      "  dea mpss branches.csv --inputs staff,rent --outputs sales",
      "  dea mpss plants.xlsx --inputs fuel --outputs power --undesirable-outputs co2 --out"
          + " mpss.html"
    })
public final class MpssCommand extends TableCommand {
  @Mixin private PanelOptions panel = new PanelOptions();

  public MpssCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    panel.keepColumns(table, plan, false);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    MpssAnalysis analysis = StudyFactory.eINSTANCE.createMpssAnalysis();
    analysis.setName("MPSS analysis");
    panel.applyTo(analysis, columns.study(), PeriodFrontier.OWN);
    return analysis;
  }
}

package org.deaworkbench.cli.internal.scoring;

import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.PanelOptions;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.PeriodFrontier;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code dea efficiency} that say who may be a peer. */
final class PeerOptions {
  @Mixin private PanelOptions panel = new PanelOptions();

  @Option(
      names = "--window",
      order = Topics.PERIODS,
      paramLabel = "N",
      description =
          "With --frontier window: score a row in each run of N periods that holds it, and take the"
              + " mean. The default is 3.")
  private Optional<Integer> window = Optional.empty();

  @Option(
      names = "--group",
      order = Topics.PEERS,
      paramLabel = "COLUMN",
      description = "Score each unit in its group and among all, and compare the two frontiers.")
  private Optional<String> group = Optional.empty();

  @Option(
      names = "--ordered-group",
      order = Topics.PEERS,
      paramLabel = "COLUMN",
      description =
          "A number that is higher for an easier setting. A unit gets no peer with a higher one.")
  private Optional<String> orderedGroup = Optional.empty();

  @Option(
      names = "--reference",
      order = Topics.PEERS,
      paramLabel = "TABLE",
      description = "Take the peers from this table alone. It needs the same columns.")
  private Optional<Path> reference = Optional.empty();

  Optional<Path> referenceFile() {
    return reference;
  }

  void keepColumns(SourceTable table, TableImport plan) {
    panel.keepColumns(table, plan, window.isPresent());
    group.map(table::column).ifPresent(plan::keepAsAttribute);
    orderedGroup.ifPresent(name -> TableCommand.keep(name, table, plan));
  }

  void applyTo(Efficiency analysis, Columns columns) {
    panel.applyTo(
        analysis,
        columns.study(),
        window.isPresent()
            ? PeriodFrontier.WINDOW
            : reference.isPresent() ? PeriodFrontier.DEFAULT : PeriodFrontier.OWN);
    if (window.isPresent() && analysis.getFrontier() != PeriodFrontier.WINDOW) {
      throw new OptionFault(
          "--window goes with --frontier window.",
          OptionEdit.setting("--frontier", "window"),
          OptionEdit.dropping("--window"));
    }
    window.ifPresent(analysis::setWindow);
    group.flatMap(columns::attribute).ifPresent(analysis::setGroupBy);
    orderedGroup.map(columns::factor).ifPresent(analysis::setOrderBy);
    reference.ifPresent(
        file ->
            analysis.getReference().add(new ReferenceTable(file, columns, analysis).addToStudy()));
  }
}

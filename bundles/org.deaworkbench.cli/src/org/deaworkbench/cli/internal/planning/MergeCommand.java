package org.deaworkbench.cli.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.cli.internal.command.PeriodOrderOption;
import org.deaworkbench.cli.internal.command.TableCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.table.Columns;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableImport;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Merger;
import org.deaworkbench.model.study.MergerAnalysis;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea merge}. */
@Command(
    header = "Find what merging units could save, beyond what each could learn alone.",
    description =
        "It rates the mergers that are named, or else ranks all pairs. It also proposes the set of"
            + " mergers that saves most, with no unit in two.",
    footer = {
      "  dea merge branches.csv --inputs staff,rent --outputs sales --merge North,East",
      "  dea merge branches.csv --inputs staff,rent --outputs sales --group region --returns crs"
    })
public final class MergeCommand extends TableCommand {
  @Option(
      names = "--merge",
      order = Topics.ANALYSIS,
      paramLabel = "UNIT,UNIT,...",
      description = "Two or more units to merge. May be repeated.")
  private List<String> mergers = new ArrayList<>();

  @Option(
      names = "--group",
      order = Topics.ANALYSIS,
      paramLabel = "COLUMN",
      description = "Rank only the pairs within one group, such as a region.")
  private Optional<String> group = Optional.empty();

  @Option(
      names = "--returns",
      order = Topics.ANALYSIS,
      paramLabel = "KIND",
      description =
          "vrs (the default), crs, nirs or ndrs. Under crs, size is neither a gain nor a loss.")
  private String returns = "vrs";

  @Option(
      names = "--period",
      order = Topics.PERIODS,
      paramLabel = "COLUMN",
      description = "For a panel, the column with each row's year. The last period is taken.")
  private Optional<String> period = Optional.empty();

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  public MergeCommand(Console console) {
    super(console);
  }

  @Override
  protected void keepColumns(SourceTable table, TableImport plan) {
    period.map(table::column).ifPresent(plan::takePeriodsFrom);
    group.map(table::column).ifPresent(plan::keepAsAttribute);
  }

  @Override
  protected Analysis analysis(Columns columns) {
    MergerAnalysis analysis = StudyFactory.eINSTANCE.createMergerAnalysis();
    analysis.setName("Merger analysis");
    periodOrder.applyTo(columns.study());
    analysis.setReturns(choice("--returns", returns, ReturnsToScale.VALUES));
    group.flatMap(columns::attribute).ifPresent(analysis::setGroupBy);
    for (String written : mergers) {
      Merger merger = StudyFactory.eINSTANCE.createMerger();
      for (String name : names(written, columns)) {
        if (!merger.getUnits().add(columns.unit(name))) {
          throw new InvalidInputException(
              "--merge " + written + ": '" + name + "' is named twice.");
        }
      }
      analysis.getMergers().add(merger);
    }
    return analysis;
  }

  /** Splits at commas, but not at one inside a unit's name. */
  private static List<String> names(String written, Columns columns) {
    Set<String> known =
        columns.study().getUnits().stream().map(Studies::name).collect(Collectors.toSet());
    List<String> parts = List.of(written.split(","));
    List<String> names = new ArrayList<>();
    int from = 0;
    while (from < parts.size()) {
      int to = parts.size();
      while (to > from + 1 && !known.contains(String.join(",", parts.subList(from, to)).strip())) {
        to--;
      }
      names.add(String.join(",", parts.subList(from, to)).strip());
      from = to;
    }
    return names;
  }
}

package org.deaworkbench.cli.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.command.PeriodOrderOption;
import org.deaworkbench.cli.internal.command.StudyCommand;
import org.deaworkbench.cli.internal.syntax.Topics;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dea run}. */
@Command(
    header = "Run an analysis of a saved study.",
    description =
        "A study is a .dea file with the data and any number of named analyses. Make one with"
            + " --save, or in the workbench.",
    footer = {
      "  dea run examples/gas.dea",
      "  dea run examples/gas.dea --analysis MPSS --format json"
    })
final class RunCommand extends StudyCommand {
  @Option(
      names = "--analysis",
      order = Topics.ANALYSIS,
      paramLabel = "NAME",
      description = "The analysis to run. The default is the study's first.")
  private Optional<String> name = Optional.empty();

  @Option(
      names = "--all",
      order = Topics.ANALYSIS,
      description =
          "Run every analysis, into one report. With --save, the new study holds the results.")
  private boolean all;

  @Mixin private PeriodOrderOption periodOrder = new PeriodOrderOption();

  RunCommand(Console console) {
    super(console);
  }

  @Override
  protected boolean runsAll() {
    return all;
  }

  @Override
  protected Analysis analysis(Study study, String place) {
    if (all && name.isPresent()) {
      throw new OptionFault(
          "Give --all or --analysis, not both.",
          OptionEdit.dropping("--all"),
          OptionEdit.dropping("--analysis"));
    }
    periodOrder.applyTo(study);
    List<Analysis> analyses = study.getAnalyses();
    if (analyses.isEmpty()) {
      throw new InvalidInputException(place + " has no analysis. Add one in the workbench.");
    }
    if (!all && name.isEmpty() && analyses.size() > 1) {
      console.note(
          analyses.stream()
              .skip(1)
              .map(other -> "'" + other.getName() + "'")
              .collect(
                  Collectors.joining(
                      ", ",
                      "Running '"
                          + analyses.get(0).getName()
                          + "'. With --analysis, this study also runs ",
                      ".")));
    }
    return name.map(wanted -> Names.find(wanted, analyses, Studies::name, "analysis", place))
        .orElse(analyses.get(0));
  }
}

package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
final class RunCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "STUDY.dea", description = "The study.")
  private Path file;

  @Option(
      names = "--analysis",
      order = 1,
      paramLabel = "NAME",
      description = "The analysis to run. The default is the study's first.")
  private Optional<String> name = Optional.empty();

  @Mixin private OutputOptions output = new OutputOptions();

  RunCommand(Console console) {
    super(console);
  }

  @Override
  void run() throws IOException {
    output.checkFiles(file);
    List<Analysis> analyses = DeaFiles.loadStudy(file).getAnalyses();
    if (analyses.isEmpty()) {
      throw new InvalidInputException(file + " has no analysis. Add one in the workbench.");
    }
    Analysis analysis =
        name.map(wanted -> Names.find(wanted, analyses, Studies::name, "analysis", file.toString()))
            .orElse(analyses.get(0));
    try {
      output.run(analysis, List.of(), console);
    } catch (InvalidStudyException e) {
      throw new InvalidInputException(
          InvalidInputException.listing(
              e.problems().stream().map(problem -> file + ": " + problem.message()).toList()),
          e);
    }
    if (name.isEmpty() && analyses.size() > 1) {
      console.note(
          analyses.stream()
              .skip(1)
              .map(other -> "'" + other.getName() + "'")
              .collect(Collectors.joining(", ", "\nWith --analysis, this study also runs ", ".")));
    }
  }
}

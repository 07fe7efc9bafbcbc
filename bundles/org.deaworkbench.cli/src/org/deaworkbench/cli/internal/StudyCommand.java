package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs an analysis on a saved study. */
abstract class StudyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "STUDY.dea", description = "The study.")
  private Path file;

  @Mixin private OutputOptions output = new OutputOptions();

  StudyCommand(Console console) {
    super(console);
  }

  /** Picks or makes the analysis. {@code place} names the file in messages. */
  abstract Analysis analysis(Study study, String place);

  /** The files that it reads besides the study. */
  List<Path> otherInputs() {
    return List.of();
  }

  /** What was assumed or passed over in reading them. */
  List<String> warnings() {
    return List.of();
  }

  @Override
  final void run() throws IOException {
    output.checkFiles(file);
    for (Path input : otherInputs()) {
      output.checkFiles(input);
    }
    Preloading.awaitModels();
    try {
      output.run(analysis(DeaFiles.loadStudy(file), file.toString()), warnings(), console);
    } catch (InvalidStudyException e) {
      throw new InvalidInputException(
          InvalidInputException.listing(
              e.problems().stream()
                  .map(problem -> file + ": " + PeriodOrderOption.advised(problem))
                  .toList()),
          e);
    }
  }
}

package org.deaworkbench.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs an analysis on a saved study. */
public abstract class StudyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "STUDY.dea", description = "The study.")
  private Path file;

  @Mixin private FormulaOptions formulas = new FormulaOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  protected StudyCommand(Console console) {
    super(console);
  }

  /** Picks or makes the analysis. {@code place} names the file in messages. */
  protected abstract Analysis analysis(Study study, String place);

  /** The files that it reads besides the study. */
  protected List<Path> otherInputs() {
    return List.of();
  }

  /** What was assumed or passed over in reading them. */
  protected List<String> warnings() {
    return List.of();
  }

  @Override
  protected final void run() throws IOException {
    output.checkFiles(file);
    for (Path input : otherInputs()) {
      output.checkFiles(input);
    }
    Preloading.awaitModels();
    try {
      Study study = DeaFiles.loadStudy(file);
      Analysis analysis = analysis(study, file.toString());
      formulas.applyTo(analysis, text -> Formulas.stored(text, study));
      output.run(analysis, warnings(), console);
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

package org.deaworkbench.cli.internal.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.cli.internal.advice.OptionEdit;
import org.deaworkbench.cli.internal.advice.OptionFault;
import org.deaworkbench.cli.internal.advice.Rehearsable;
import org.deaworkbench.cli.internal.installation.Preloading;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.io.table.TableSource;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.InvalidStudyException;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EObject;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that runs an analysis on a saved study. */
public abstract class StudyCommand extends Subcommand implements Rehearsable {
  @Parameters(index = "0", paramLabel = "STUDY.dea", description = "The study.")
  private Path file;

  @Mixin private FormulaOptions formulas = new FormulaOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  protected StudyCommand(Console console) {
    super(console);
  }

  /** Picks or makes the analysis. {@code place} names the file in messages. */
  protected abstract Analysis analysis(Study study, String place);

  /** Whether it runs all the analyses, and not only the one that it picks. */
  protected boolean runsAll() {
    return false;
  }

  /** The files that it reads besides the study. */
  protected List<Path> otherInputs() {
    return List.of();
  }

  /** What was assumed or passed over in reading them. */
  protected List<String> warnings() {
    return List.of();
  }

  @Override
  public Optional<TableSource> source() {
    return Optional.empty();
  }

  @Override
  public final boolean wasValid() {
    return false;
  }

  @Override
  public final Outcome rehearse(boolean solve) throws IOException {
    Analysis analysis = prepare();
    try {
      output.rehearse(analysis, solve);
    } catch (InvalidStudyException e) {
      throw explained(e, analysis);
    }
    return new Outcome(true, "");
  }

  @Override
  protected final void run() throws IOException {
    Analysis analysis = prepare();
    if (runsAll()) {
      output.runAll(Studies.of(analysis).orElseThrow(), console);
      return;
    }
    try {
      output.run(analysis, warnings(), console);
    } catch (InvalidStudyException e) {
      throw explained(e, analysis);
    }
  }

  private Analysis prepare() throws IOException {
    output.checkFiles(file);
    for (Path input : otherInputs()) {
      output.checkFiles(input);
    }
    Preloading.awaitModels();
    Study study = DeaFiles.loadStudy(file);
    try {
      Analysis analysis = analysis(study, file.toString());
      int saved = analysis.getFormulas().size();
      formulas.applyTo(analysis, text -> Formulas.stored(text, study));
      if (runsAll() && analysis.getFormulas().size() > saved) {
        throw new OptionFault(
            "--formula adds to one analysis, so it goes without --all.",
            OptionEdit.dropping("--all"));
      }
      return analysis;
    } catch (InvalidStudyException e) {
      throw explained(e, study);
    }
  }

  private OptionFault explained(InvalidStudyException refusal, EObject part) {
    return new OptionFault(
        InvalidInputException.listing(
            refusal.problems().stream()
                .map(problem -> file + ": " + PeriodOrderOption.advised(problem))
                .toList()),
        Studies.of(part)
            .map(study -> PeriodOrderOption.cures(refusal.problems(), study))
            .orElse(List.of()));
  }
}

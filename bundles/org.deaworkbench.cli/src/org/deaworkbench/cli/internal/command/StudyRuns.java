package org.deaworkbench.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.cli.internal.terminal.Console;
import org.deaworkbench.cli.internal.terminal.ProgressLine;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.core.internal.fingerprint.Fingerprints;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.SavedResult;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;

/** Runs every analysis of a study. */
public final class StudyRuns {
  private final List<SavedResult> results = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  public StudyRuns(Study study, RunOptions options, Console console) {
    Fingerprints fingerprints = new Fingerprints(study);
    for (Analysis analysis : study.getAnalyses()) {
      try {
        results.add(
            new SavedResult(
                DeaService.create().run(analysis, options, new ProgressLine(console)),
                fingerprints.of(analysis)));
      } catch (InvalidInputException | NoPlanException e) {
        refusals.add("'" + Studies.name(analysis) + "' has no result. " + e.getMessage());
      }
    }
  }

  public List<SavedResult> results() {
    return results;
  }

  /** Why each of the other analyses has none. */
  public List<String> refusals() {
    return refusals;
  }
}

package org.deaworkbench.core.kind;

import org.deaworkbench.model.AnalysisRules;
import org.deaworkbench.model.study.Analysis;

/**
 * A kind of analysis: its settings, its rules, its run and its result's description. Plug-ins
 * contribute it to the extension point {@value
 * org.deaworkbench.model.AnalysisKinds#EXTENSION_POINT}.
 */
public interface AnalysisKind extends AnalysisRules {
  /**
   * Runs an analysis in which validation found no error, and describes what it finds.
   *
   * @throws org.deaworkbench.model.InvalidInputException if the data turns out not to suit it
   */
  void run(Analysis analysis, AnalysisRun run);
}

package org.deaworkbench.core.internal.run;

import org.deaworkbench.core.kind.AnalysisKind;
import org.deaworkbench.core.kind.AnalysisRun;
import org.deaworkbench.model.study.Analysis;

/** A kind of analysis that uses the product's own mathematics, which is not API. */
public interface BuiltInKind extends AnalysisKind {
  void solve(Analysis analysis, Run run);

  @Override
  default void run(Analysis analysis, AnalysisRun run) {
    solve(analysis, (Run) run);
  }
}

package org.deaworkbench.core.internal.run;

import org.deaworkbench.core.kind.AnalysisKind;
import org.deaworkbench.core.kind.AnalysisRun;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;

/** A kind of analysis that uses the product's own mathematics, which is not API. */
public interface BuiltInKind extends AnalysisKind {
  void solve(Analysis analysis, Run run);

  @Override
  default void run(Analysis analysis, AnalysisRun run) {
    solve(analysis, (Run) run);
  }

  /** For a kind that takes the last period, units still recur only where that could not be told. */
  @Override
  default PeriodUse periods(Study study, Analysis analysis) {
    return takesLastPeriod(analysis) && Periods.unitsRecur(study)
        ? PeriodUse.ORDERED
        : PeriodUse.NONE;
  }
}

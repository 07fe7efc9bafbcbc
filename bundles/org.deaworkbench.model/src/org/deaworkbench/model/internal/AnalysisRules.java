package org.deaworkbench.model.internal;

import java.util.List;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;

/** Picks the rules for each kind of analysis. */
public final class AnalysisRules {
  private AnalysisRules() {}

  public static List<Problem> check(Study study, Analysis analysis) {
    return analysis instanceof Allocation allocation
        ? new AllocationRules(study, allocation).check()
        : List.of();
  }

  public static boolean acceptsNegatives(Analysis analysis) {
    return false;
  }
}

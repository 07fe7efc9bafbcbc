package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.model.internal.AnalysisRules;
import org.deaworkbench.model.internal.DataRules;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;

/** Finds what is wrong with a study. Every message names the unit, the factor or the setting. */
public final class Validation {
  private Validation() {}

  /** The problems of the data and of every analysis. */
  public static List<Problem> of(Study study) {
    List<Problem> problems = new ArrayList<>(DataRules.check(study));
    problems.addAll(DataRules.names(study.getAnalyses(), "analysis", Studies::name));
    if (study.getAnalyses().isEmpty()
        || !study.getAnalyses().stream().allMatch(AnalysisRules::acceptsNegatives)) {
      problems.addAll(DataRules.negatives(study));
    }
    study.getAnalyses().forEach(analysis -> problems.addAll(AnalysisRules.check(study, analysis)));
    return problems;
  }

  /** The problems that bear on one analysis: its own, and those of the data. */
  public static List<Problem> of(Analysis analysis) {
    Study study =
        Studies.of(analysis)
            .orElseThrow(() -> new IllegalArgumentException("The analysis is in no study"));
    List<Problem> problems = new ArrayList<>(DataRules.check(study));
    if (!AnalysisRules.acceptsNegatives(analysis)) {
      problems.addAll(DataRules.negatives(study));
    }
    problems.addAll(AnalysisRules.check(study, analysis));
    return problems;
  }
}

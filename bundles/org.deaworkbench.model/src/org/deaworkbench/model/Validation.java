package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.model.internal.AnalysisRules;
import org.deaworkbench.model.internal.DataRules;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Study;

/** Finds what is wrong with a study. Every message names the unit, the factor or the setting. */
public final class Validation {
  private Validation() {}

  /** The problems of the data and of every analysis. */
  public static List<Problem> of(Study study) {
    List<Problem> problems = of(study, study.getAnalyses());
    problems.addAll(DataRules.names(study.getAnalyses(), "analysis", Studies::name));
    return problems;
  }

  /**
   * The problems that bear on one analysis: its own, those of the data, and those of any that it
   * runs.
   */
  public static List<Problem> of(Analysis analysis) {
    Study study =
        Studies.of(analysis)
            .orElseThrow(() -> new IllegalArgumentException("The analysis is in no study"));
    List<Analysis> involved =
        new ArrayList<>(
            analysis instanceof Comparison comparison ? Studies.scenarios(comparison) : List.of());
    List<Problem> problems = DataRules.names(involved, "analysis", Studies::name);
    involved.add(analysis);
    problems.addAll(of(study, involved));
    return problems;
  }

  private static List<Problem> of(Study study, List<Analysis> analyses) {
    List<Problem> problems = DataRules.check(study);
    problems.addAll(
        DataRules.negatives(
            study,
            factor ->
                analyses.stream()
                    .allMatch(analysis -> AnalysisRules.acceptsNegatives(analysis, factor))));
    analyses.forEach(analysis -> problems.addAll(AnalysisRules.check(study, analysis)));
    return problems;
  }
}

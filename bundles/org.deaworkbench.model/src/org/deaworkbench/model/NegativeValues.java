package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** Finds the negative values that an analysis refuses, and the analyses that would take them. */
final class NegativeValues {
  private NegativeValues() {}

  static List<Problem> check(Study study, List<Analysis> analyses) {
    List<Factor> negative =
        Studies.activeFactors(study).stream()
            .filter(factor -> anyNegative(Studies.column(study, factor)))
            .toList();
    List<Factor> refused =
        negative.stream()
            .filter(
                factor ->
                    analyses.stream()
                        .anyMatch(
                            analysis ->
                                !AnalysisKinds.rules(analysis).takesNegatives(analysis, factor)))
            .toList();
    List<Problem> problems = new ArrayList<>();
    if (refused.isEmpty()) {
      return problems;
    }
    for (Unit unit : study.getUnits()) {
      for (Factor factor : refused) {
        if (value(unit, factor) < 0) {
          String advice = problems.isEmpty() ? advice(negative) : "";
          problems.add(
              Problem.inValue(
                  unit, factor, Decimals.exact(value(unit, factor)) + " is negative." + advice));
        }
      }
    }
    return problems;
  }

  private static boolean anyNegative(double[] values) {
    for (double value : values) {
      if (value < 0) {
        return true;
      }
    }
    return false;
  }

  private static String advice(List<Factor> negative) {
    return AnalysisKinds.installed().all().stream()
        .flatMap(kind -> kind.rules().adviceOnNegatives(negative).stream())
        .map(sentence -> " " + sentence)
        .collect(Collectors.joining());
  }

  private static double value(Unit unit, Factor factor) {
    return Studies.value(unit, factor).orElse(0);
  }
}

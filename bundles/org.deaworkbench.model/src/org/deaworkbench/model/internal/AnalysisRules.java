package org.deaworkbench.model.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Comparison;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EAttribute;

/** Picks the rules for each kind of analysis. */
public final class AnalysisRules {
  private AnalysisRules() {}

  public static List<Problem> check(Study study, Analysis analysis) {
    List<Problem> problems = new ArrayList<>();
    if (analysis instanceof Allocation allocation) {
      problems.addAll(new AllocationRules(study, allocation).check());
      problems.addAll(new MethodRules(study, allocation).check());
      problems.addAll(PlanOptionRules.check(study, allocation));
    } else if (analysis instanceof Efficiency efficiency) {
      problems.addAll(new EfficiencyRules(study, efficiency).check());
    } else if (analysis instanceof ScaleAnalysis) {
      problems.addAll(
          onlyInputsAndOutputs(
              study,
              analysis,
              "The scale analysis rescales every factor alike",
              "the MPSS analysis"));
      problems.addAll(oriented(analysis, Literals.SCALE_ANALYSIS__ORIENTATION));
    } else if (analysis instanceof Malmquist) {
      problems.addAll(oriented(analysis, Literals.MALMQUIST__ORIENTATION));
    } else if (analysis instanceof Comparison comparison
        && Studies.scenarios(comparison).isEmpty()) {
      problems.add(
          Problem.error(
              analysis, Literals.COMPARISON__SCENARIOS, "There is no allocation to compare."));
    }
    problems.addAll(periods(study, analysis));
    return problems;
  }

  public static boolean acceptsNegatives(Analysis analysis, Factor factor) {
    return analysis instanceof Efficiency efficiency
        && EfficiencyRules.acceptsNegatives(efficiency, factor);
  }

  static List<Problem> onlyInputsAndOutputs(
      Study study, Analysis analysis, String reason, String instead) {
    return Studies.activeFactors(study).stream()
        .filter(factor -> factor.getRole() != Role.INPUT && factor.getRole() != Role.OUTPUT)
        .map(
            factor ->
                Problem.error(
                    analysis,
                    Literals.ELEMENT__NAME,
                    reason
                        + ", which has no meaning for the "
                        + Studies.words(factor.getRole())
                        + " '"
                        + factor.getName()
                        + "'. Leave it out, or use "
                        + instead
                        + "."))
        .toList();
  }

  private static List<Problem> oriented(Analysis analysis, EAttribute orientation) {
    return analysis.eGet(orientation) == Orientation.NONE
        ? List.of(Problem.error(analysis, orientation, "The orientation must be input or output."))
        : List.of();
  }

  private static List<Problem> periods(Study study, Analysis analysis) {
    if (!(analysis instanceof Malmquist)) {
      Set<String> names = new HashSet<>();
      boolean panel =
          study.getUnits().stream()
              .anyMatch(unit -> !Studies.period(unit).isEmpty() && !names.add(unit.getName()));
      return panel
          ? List.of(
              Problem.error(
                  analysis,
                  Literals.ELEMENT__NAME,
                  "The units recur in several periods, which only the Malmquist index can"
                      + " compare."))
          : List.of();
    }
    if (study.getUnits().stream().map(Studies::period).distinct().limit(2).count() < 2) {
      return List.of(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              "The Malmquist index needs units in at least two periods."));
    }
    return study.getUnits().stream()
        .filter(unit -> Studies.period(unit).isEmpty())
        .map(
            unit ->
                Problem.error(
                    unit, Literals.UNIT__PERIOD, "Unit '" + unit.getName() + "' has no period."))
        .toList();
  }
}

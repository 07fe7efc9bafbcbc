package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.UnknownAnalysis;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for an analysis that no installed plug-in knows: it can be kept, but not run. */
final class UnknownKindRules implements AnalysisRules {
  @Override
  public EClass settings() {
    return Literals.UNKNOWN_ANALYSIS;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    String kind =
        analysis instanceof UnknownAnalysis stored && stored.getKind() != null
            ? stored.getKind()
            : analysis.eClass().getName();
    List<String> lines = new ArrayList<>();
    lines.add(
        "The analysis '"
            + Studies.name(analysis)
            + "' is of the kind "
            + kind
            + ", which no installed plug-in brings. Install its plug-in to run it. The study keeps"
            + " its settings, and the other analyses run without it.");
    lines.addAll(AnalysisKinds.installed().faults());
    return List.of(Problem.error(analysis, Literals.ELEMENT__NAME, String.join("\n", lines)));
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return false;
  }

  /** Nothing is known against the data, so nothing is said against it. */
  @Override
  public boolean takesNegatives(Analysis analysis, Factor factor) {
    return true;
  }

  @Override
  public boolean needsInputs(Analysis analysis) {
    return false;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.OPTIONAL;
  }
}

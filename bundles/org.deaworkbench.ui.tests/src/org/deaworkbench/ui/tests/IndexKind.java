package org.deaworkbench.ui.tests;

import java.util.List;
import org.deaworkbench.core.kind.AnalysisKind;
import org.deaworkbench.core.kind.AnalysisRun;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A plug-in's kind with what the example lacks: rows, an enumeration of its own, and no chart. */
public final class IndexKind implements AnalysisKind {
  static final EClass INDEX =
      AnalysisKinds.loadSettings(IndexKind.class.getResource("index.ecore"), "Index");

  static EStructuralFeature setting(EObject part, String name) {
    return part.eClass().getEStructuralFeature(name);
  }

  @Override
  public EClass settings() {
    return INDEX;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return analysis.eContents().isEmpty()
        ? List.of(Problem.error(analysis, setting(analysis, "terms"), "An index needs a term."))
        : List.of();
  }

  @Override
  public void run(Analysis analysis, AnalysisRun run) {
    int sign = analysis.eIsSet(setting(analysis, "shownAs")) ? -1 : 1;
    run.result()
        .unitTable("scores", "Index", "", run.units())
        .number(
            "index",
            "Index",
            "",
            NumberStyle.QUANTITY,
            unit ->
                sign * analysis.eContents().stream().mapToDouble(term -> value(term, unit)).sum());
  }

  private static double value(EObject term, Unit unit) {
    return (Double) term.eGet(setting(term, "weight"))
        * Studies.value(unit, (Factor) term.eGet(setting(term, "column"))).orElseThrow();
  }
}

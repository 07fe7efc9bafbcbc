package org.deaworkbench.core.internal.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.ScaleAnalysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Scale efficiency and returns to scale. */
public final class ScaleKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.SCALE_ANALYSIS;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    List<Problem> problems =
        new ArrayList<>(
            Validation.onlyRoles(
                study,
                analysis,
                Set.of(Role.INPUT, Role.OUTPUT),
                "The scale analysis rescales every factor alike",
                "the MPSS analysis"));
    problems.addAll(OneSided.check(analysis, Literals.SCALE_ANALYSIS__ORIENTATION));
    return problems;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return OneSided.choices(candidates);
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    ScaleRun.run(run, (ScaleAnalysis) analysis);
  }
}

package org.deaworkbench.core.internal.malmquist;

import java.util.List;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Malmquist;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The change in productivity between periods. */
public final class MalmquistKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.MALMQUIST;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return OneSided.check(analysis, Literals.MALMQUIST__ORIENTATION);
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return OneSided.choices(candidates);
  }

  @Override
  public boolean needsPeriods() {
    return true;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new MalmquistRun(run, (Malmquist) analysis).run();
  }
}

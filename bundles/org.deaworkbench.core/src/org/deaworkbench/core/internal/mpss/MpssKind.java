package org.deaworkbench.core.internal.mpss;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.core.internal.peers.PeriodOptions;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Each unit's distance from its most productive scale size. */
public final class MpssKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.MPSS_ANALYSIS;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodOptions.use(study, (PeerScoring) analysis);
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return PeriodOptions.takes((PeerScoring) analysis, setting);
  }

  @Override
  public Optional<String> meaning(EStructuralFeature setting, Object value) {
    return PeriodOptions.meaning(value);
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return PeriodOptions.checkWithoutWindows(study, (PeerScoring) analysis);
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return PeriodOptions.withoutWindows(candidates);
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    MpssRun.run(run, (PeerScoring) analysis);
  }
}

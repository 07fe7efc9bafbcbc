package org.deaworkbench.core.internal.mpss;

import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;

/** Each unit's distance from its most productive scale size. */
public final class MpssKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.MPSS_ANALYSIS;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    MpssRun.run(run);
  }
}

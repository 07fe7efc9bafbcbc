package org.deaworkbench.core.internal.check;

import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;

/** A look at the data itself. It takes what other analyses refuse, to say what is odd about it. */
public final class DataCheckKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.DATA_CHECK;
  }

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

  @Override
  public void solve(Analysis analysis, Run run) {
    SuspectReport suspects = new SuspectReport(run);
    suspects.write();
    new Findings(run).write();
    new FactorSummary(run).write();
    suspects.writeUnits();
    run.result().observed();
  }
}

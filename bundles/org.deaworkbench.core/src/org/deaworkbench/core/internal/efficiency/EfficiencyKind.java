package org.deaworkbench.core.internal.efficiency;

import java.util.List;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Efficiencies;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Scores by one of the efficiency measures. */
public final class EfficiencyKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.EFFICIENCY;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return new EfficiencyRules(study, (Efficiency) analysis).check();
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return Efficiencies.takes(((Efficiency) analysis).getModel(), setting);
  }

  @Override
  public boolean takesNegatives(Analysis analysis, Factor factor) {
    return EfficiencyRules.acceptsNegatives((Efficiency) analysis, factor);
  }

  @Override
  public List<String> adviceOnNegatives(List<Factor> factors) {
    return List.of("The additive and directional models take such values, under vrs.");
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new EfficiencyRun(run, (Efficiency) analysis).run();
  }
}

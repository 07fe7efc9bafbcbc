package org.deaworkbench.core.internal.network;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Diagram;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Network;
import org.deaworkbench.model.study.NetworkModel;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The stages or the divisions inside a unit. */
public final class NetworkKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.NETWORK;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return Periods.unitsRecur(study) ? PeriodUse.REQUIRED : PeriodUse.NONE;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    return new NetworkRules(study, (Network) analysis).check();
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    return NetworkRules.takes((Network) analysis, setting);
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    boolean relational =
        part instanceof Network network && network.getModel() == NetworkModel.RELATIONAL;
    return candidates.stream()
        .filter(
            choice ->
                !(choice instanceof ReturnsToScale)
                    || (relational
                        ? choice == ReturnsToScale.CRS
                        : PartRules.RETURNS.contains(choice)))
        .toList();
  }

  @Override
  public Optional<Diagram> diagram(Analysis analysis) {
    return Optional.of(NetworkDiagram.of((Network) analysis));
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new NetworkRun(run, (Network) analysis).run();
  }
}

package org.deaworkbench.core.internal.scale;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.core.internal.peers.PeriodOptions;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.Resampling;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.PeerScoring;
import org.deaworkbench.model.study.PeriodFrontier;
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
    problems.addAll(PeriodOptions.checkWithoutWindows(study, (PeerScoring) analysis));
    ScaleAnalysis settings = (ScaleAnalysis) analysis;
    if (settings.getBootstrap() != 0) {
      (PeriodOptions.inForce(study, settings) == PeriodFrontier.POOLED
                  || Periods.of(study).size() < 2
              ? Resampling.fault(study, settings.getBootstrap())
              : Optional.of(
                  "The test of returns is about one frontier. Choose the units of one period, or"
                      + " the pooled frontier."))
          .ifPresent(
              fault ->
                  problems.add(Problem.error(analysis, Literals.SCALE_ANALYSIS__BOOTSTRAP, fault)));
    }
    return problems;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return PeriodOptions.withoutWindows(OneSided.choices(candidates));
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
  public void solve(Analysis analysis, Run run) {
    ScaleRun.run(run, (ScaleAnalysis) analysis);
  }
}

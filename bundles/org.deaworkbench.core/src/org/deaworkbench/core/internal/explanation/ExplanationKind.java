package org.deaworkbench.core.internal.explanation;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.core.internal.efficiency.Measures;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.OneSided;
import org.deaworkbench.core.internal.run.Resampling;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.EfficiencyModel;
import org.deaworkbench.model.study.Explanation;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A regression of the radial scores on the units' circumstances. */
public final class ExplanationKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.EXPLANATION;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return OneSided.choices(candidates).stream()
        .filter(choice -> choice != ReturnsToScale.FDH)
        .toList();
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    return PeriodUse.OPTIONAL;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    Explanation settings = (Explanation) analysis;
    List<Problem> problems =
        new ArrayList<>(OneSided.check(analysis, Literals.EXPLANATION__ORIENTATION));
    if (settings.getReturns() == ReturnsToScale.FDH) {
      problems.add(
          Problem.error(
              analysis,
              Literals.EXPLANATION__RETURNS,
              "Under fdh most units are efficient, which leaves little to explain. Choose other"
                  + " returns."));
    }
    if (settings.getEnvironment().isEmpty()) {
      problems.add(
          Problem.error(
              analysis,
              Literals.EXPLANATION__ENVIRONMENT,
              "Name at least one column of the environment."));
    }
    for (Factor column : settings.getEnvironment()) {
      if (column.getRole() != Role.NONE || Studies.name(column).equals(ExplanationRun.INTERCEPT)) {
        problems.add(
            Problem.error(
                analysis,
                Literals.EXPLANATION__ENVIRONMENT,
                "'"
                    + column.getName()
                    + "' can't explain the scores: "
                    + (column.getRole() == Role.NONE
                        ? "the constant term has that name."
                        : "it is already part of them, as "
                            + Studies.words(column.getRole())
                            + ".")));
      }
      problems.addAll(Validation.values(study, column, Double::isFinite, "can't be used."));
    }
    if (settings.getBootstrap() != 0) {
      Resampling.fault(study, settings.getBootstrap())
          .ifPresent(
              fault ->
                  problems.add(Problem.error(analysis, Literals.EXPLANATION__BOOTSTRAP, fault)));
    }
    return problems;
  }

  /** As the radial model does: under variable returns, on the side that is held. */
  @Override
  public boolean takesNegatives(Analysis analysis, Factor factor) {
    Explanation settings = (Explanation) analysis;
    return settings.getReturns() == ReturnsToScale.VRS
        && Measures.of(EfficiencyModel.RADIAL)
            .takesNegatives(
                factor.getRole(),
                settings.getOrientation() == Orientation.OUTPUT
                    ? Orientation.OUTPUT
                    : Orientation.INPUT);
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new ExplanationRun(run, (Explanation) analysis).run();
  }
}

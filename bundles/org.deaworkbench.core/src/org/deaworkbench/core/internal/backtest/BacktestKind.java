package org.deaworkbench.core.internal.backtest;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.analysis.backtest.Backtester;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.PeriodUse;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Backtest;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A test of the ways to forecast, against the units' own history. */
public final class BacktestKind implements BuiltInKind {
  @Override
  public EClass settings() {
    return Literals.BACKTEST;
  }

  @Override
  public PeriodUse periods(Study study, Analysis analysis) {
    // With too few periods, its own rule says more.
    return Periods.of(study).size() < Backtester.LEAST_PERIODS
        ? PeriodUse.OPTIONAL
        : PeriodUse.ORDERED;
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    return candidates.stream().filter(ReturnsSetting::offers).toList();
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    List<Problem> problems = new ArrayList<>();
    String name = "'" + Studies.name(analysis) + "'";
    int periods = Periods.of(study).size();
    if (periods < Backtester.LEAST_PERIODS) {
      problems.add(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              name
                  + " needs units in at least three periods, two to learn from and one to forecast."
                  + " The data have "
                  + (periods == 0 ? "none" : periods)
                  + "."));
    }
    if (Studies.factors(study, Role.OUTPUT).isEmpty()
        || Studies.factors(study, Role.INPUT).isEmpty()
            && Studies.factors(study, Role.UNDESIRABLE_INPUT).isEmpty()) {
      problems.add(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              name + " needs an input and an output that are not fixed."));
    }
    ReturnsSetting.check(analysis, Literals.BACKTEST__RETURNS).ifPresent(problems::add);
    return problems;
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    new BacktestRun(run).run((Backtest) analysis);
  }
}

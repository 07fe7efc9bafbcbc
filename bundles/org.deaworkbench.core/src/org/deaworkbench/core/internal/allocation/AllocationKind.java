package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.deaworkbench.core.internal.allocation.planning.TotalsSearch;
import org.deaworkbench.core.internal.run.BudgetRanges;
import org.deaworkbench.core.internal.run.BuiltInKind;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A plan that shares out budgets. */
public final class AllocationKind implements BuiltInKind, BudgetRanges {
  @Override
  public EClass settings() {
    return Literals.ALLOCATION;
  }

  @Override
  public List<Problem> check(Study study, Analysis analysis) {
    Allocation allocation = (Allocation) analysis;
    List<Problem> problems = new ArrayList<>(new AllocationRules(study, allocation).check());
    problems.addAll(new MethodRules(study, allocation).check());
    problems.addAll(PlanOptionRules.check(study, allocation));
    problems.addAll(ClosureRules.check(study, allocation));
    return problems;
  }

  @Override
  public boolean takesLastPeriod(Analysis analysis) {
    return true;
  }

  @Override
  public boolean takes(Analysis analysis, EStructuralFeature setting) {
    Allocation allocation = (Allocation) analysis;
    if (setting == Literals.ALLOCATION__DRAWS || setting == Literals.ALLOCATION__SEED) {
      return allocation.getNoise() != null;
    } else if (allocation.getClose() > 0
        ? ClosureRules.RULED_OUT.containsKey(setting)
        : setting == Literals.ALLOCATION__KEEP_OPEN) {
      return false;
    }
    return setting.getEContainingClass() != Literals.ALLOCATION
        || Allocations.takes(allocation.getMethod(), setting);
  }

  @Override
  public <T> List<T> choices(EObject part, EStructuralFeature setting, List<T> candidates) {
    if (setting == Literals.BOUND__UNIT) {
      Set<Unit> planned = Set.copyOf(Selection.of(Studies.analysisOf(part).orElseThrow()).units());
      return candidates.stream().filter(planned::contains).toList();
    }
    // Any column can weigh the units. Every other factor is named to be changed.
    return candidates.stream()
        .filter(ReturnsSetting::offers)
        .filter(
            choice ->
                !(choice instanceof Factor factor)
                    || setting == Literals.ALLOCATION__WEIGHTS
                    || Studies.isMovableRole(Selection.role(factor, part)))
        .toList();
  }

  @Override
  public void solve(Analysis analysis, Run run) {
    if (Allocations.isOverhead(analysis)) {
      new OverheadRun(run, (Allocation) analysis).write();
    } else {
      AllocationRun.run(run, (Allocation) analysis);
    }
  }

  @Override
  public List<Amount> totalsWithAPlan(Run run, Budget budget, List<Amount> totals) {
    return new TotalsSearch(run, budget, totals).workable();
  }
}

package org.deaworkbench.core.internal.allocation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.StudyFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Changes a copy of an allocation that has no plan until it has one. Each change is tried, since a
 * new total also moves the usual bounds, and may meet whole numbers or strict protection.
 */
final class WorkableSettings {
  private static final int ROUNDS_ON_TOTALS = 10;
  private static final int GAIN_STEPS_PER_PERCENT = 10;

  private final Planner planner;
  private final StudyData data;
  private final Allocation trial;
  private final List<Obstacle> overcome = new ArrayList<>();
  private int roundsOnTotals;

  private WorkableSettings(Planner planner, Allocation allocation) {
    this.planner = planner;
    data = planner.data();
    trial = EcoreUtil.copy(allocation);
  }

  /** By other totals and bounds, and by other settings only where those don't do. */
  static Optional<WorkableSettings> find(Planner planner, Allocation allocation, Obstacle first) {
    WorkableSettings remedy = new WorkableSettings(planner, allocation);
    Optional<Obstacle> obstacle = Optional.of(first);
    try {
      for (int round =
              2
                  * (ROUNDS_ON_TOTALS
                      + allocation.getBounds().size()
                      + allocation.getBudgets().size());
          round > 0 && obstacle.isPresent();
          round--) {
        remedy.overcome(obstacle.get());
        obstacle = planner.obstacle(remedy.trial);
      }
    } catch (Refusal e) {
      return Optional.empty();
    }
    return obstacle.isEmpty() ? Optional.of(remedy) : Optional.empty();
  }

  /** The allocation with the least efficiency gain that gives it a plan, if any gain does. */
  static Optional<Allocation> byEfficiencyGain(Planner planner, Allocation allocation) {
    Allocation trial = EcoreUtil.copy(allocation);
    int failing = (int) Math.floor(Allocations.efficiencyGain(allocation) * GAIN_STEPS_PER_PERCENT);
    int working = 100 * GAIN_STEPS_PER_PERCENT;
    trial.setEfficiencyGain(100.0);
    if (failing == working || planner.obstacle(trial).isPresent()) {
      return Optional.empty();
    }
    while (working - failing > 1) {
      int middle = (failing + working) / 2;
      trial.setEfficiencyGain((double) middle / GAIN_STEPS_PER_PERCENT);
      if (planner.obstacle(trial).isEmpty()) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    trial.setEfficiencyGain((double) working / GAIN_STEPS_PER_PERCENT);
    return Optional.of(trial);
  }

  Allocation workable() {
    return trial;
  }

  /** What stood in the way, in the order in which it was met. */
  List<Obstacle> overcome() {
    return overcome;
  }

  private void overcome(Obstacle obstacle) {
    overcome.add(obstacle);
    if (obstacle instanceof Obstacle.BelowZero below) {
      allowNoChange(below.unit(), below.factor());
    } else if (obstacle instanceof Obstacle.NoWholeChange none) {
      allowNoChange(none.unit(), none.factor());
    } else if (obstacle instanceof Obstacle.Unattainable beyond) {
      beyond.factors().forEach(factor -> allowNoChange(beyond.unit(), factor));
    } else if (obstacle instanceof Obstacle.Fractional fractional) {
      double least = fractional.budget().least();
      moveTotal(
          new Obstacle.Miss(
              fractional.budget(),
              least - Math.floor(least) > 0.5 ? Math.ceil(least) : Math.floor(least)));
    } else {
      List<Obstacle.Miss> misses = roundsOnTotals < ROUNDS_ON_TOTALS ? misses(obstacle) : List.of();
      misses.forEach(this::moveTotal);
      roundsOnTotals++;
      if (misses.isEmpty()) {
        relaxSettings(obstacle);
      }
    }
  }

  private List<Obstacle.Miss> misses(Obstacle obstacle) {
    if (obstacle instanceof Obstacle.Budgets budgets) {
      return budgets.misses();
    }
    return obstacle instanceof Obstacle.Harm harm ? harm.misses() : missesInWholeNumbers();
  }

  /** The plan that takes every budget as soft has the nearest totals. */
  private List<Obstacle.Miss> missesInWholeNumbers() {
    AllocationProblem problem = planner.problem(trial);
    try {
      Plan nearest =
          planner.briefly(
              trial,
              problem.withBudgets(problem.budgets().stream().map(BudgetRange::softened).toList()));
      return problem.budgets().stream()
          .map(
              budget ->
                  new Obstacle.Miss(
                      budget,
                      problem.change(
                          data.dataset(),
                          budget.total(),
                          unit -> nearest.units().get(unit).change())))
          .filter(
              miss ->
                  !miss.budget().soft()
                      && miss.budget().miss(miss.nearest())
                          > Tolerances.EQUALITY * miss.budget().total().scale(data.dataset()))
          .toList();
    } catch (NoPlan e) {
      return List.of();
    }
  }

  private void relaxSettings(Obstacle obstacle) {
    if (trial.getProtect() == Protection.STRICT && !(obstacle instanceof Obstacle.Budgets)) {
      trial.setProtect(Protection.BEST_EFFORT);
    } else if (obstacle instanceof Obstacle.NotWhole) {
      trial.getWhole().clear();
    } else {
      trial.getBudgets().forEach(budget -> budget.setSoft(true));
    }
  }

  private void moveTotal(Obstacle.Miss miss) {
    BudgetRange range = miss.budget();
    boolean down = miss.nearest() < range.least();
    Budget budget =
        BudgetRow.of(data, trial).stream()
            .filter(row -> row.isAbout(range))
            .flatMap(row -> row.written().stream())
            .filter(each -> each.getRelation() != (down ? Relation.AT_MOST : Relation.AT_LEAST))
            .findFirst()
            .orElseThrow();
    double nearest =
        Math.abs(miss.nearest())
                < Tolerances.PRIMAL_FEASIBILITY * range.total().scale(data.dataset())
            ? 0
            : miss.nearest();
    Amount.Kind kind = budget.getTotal().kind();
    if (trial.getWhole().contains(budget.getFactor())) {
      double whole =
          down
              ? Math.floor(nearest + Tolerances.SIGNIFICANCE)
              : Math.ceil(nearest - Tolerances.SIGNIFICANCE);
      budget.setTotal(WorkableTotal.whole(kind, budget.getRelation(), whole, range.today()));
    } else {
      budget.setTotal(WorkableTotal.of(kind, nearest, range.today(), down, 2 * roundsOnTotals));
    }
    if (Budgets.isPlain(budget)
        && !new Changes(data.study(), trial, budget.getFactor()).allowsAny()) {
      Bound still = StudyFactory.eINSTANCE.createBound();
      still.setFactor(budget.getFactor());
      still.setLower(Amount.of(0));
      still.setUpper(Amount.of(0));
      trial.getBounds().add(still);
    }
  }

  /** A unit can always stay as it is. */
  private void allowNoChange(int unit, int factor) {
    Changes changes = new Changes(data.study(), trial, data.factors().get(factor));
    Changes.Range range = changes.of(data.units().get(unit));
    Bound bound = changes.boundOf(data.units().get(unit)).orElseThrow();
    boolean onlyPins = trial.getMethod() == AllocationMethod.ZERO_SUM;
    if (range.lower() > 0 || onlyPins) {
      bound.setLower(Amount.of(0));
    }
    if (range.upper() < 0 || onlyPins) {
      bound.setUpper(Amount.of(0));
    }
  }
}

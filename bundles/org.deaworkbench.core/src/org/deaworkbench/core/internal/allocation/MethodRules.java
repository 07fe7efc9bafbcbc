package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Goal;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for what each method of allocation takes and needs. */
final class MethodRules {
  private final Study study;
  private final Allocation allocation;
  private final List<Problem> problems = new ArrayList<>();

  MethodRules(Study study, Allocation allocation) {
    this.study = study;
    this.allocation = allocation;
  }

  List<Problem> check() {
    AllocationMethod method = allocation.getMethod();
    String takes =
        switch (method) {
          case LOZANO_VILLA -> "finds the totals by itself. It takes bounds";
          case ZERO_SUM -> "shares out one total by a formula. It takes pins and whole numbers";
          case FIXED_COST ->
              "changes no factor, under constant returns. It takes the cost, and weights for the"
                  + " split by size";
          case TOTALS -> "counts every unit's part of a total alike. It takes goals";
          case TARGET, PUBLISHED ->
              "aims at each unit's target, and only the method totals has goals. It takes budgets";
        };
    for (EStructuralFeature setting : Literals.ALLOCATION.getEStructuralFeatures()) {
      if (allocation.eIsSet(setting)
          && !Allocations.takes(method, setting)
          && !(method == AllocationMethod.FIXED_COST && setting == Literals.ALLOCATION__RETURNS)) {
        error(
            allocation,
            setting,
            setting == Literals.ALLOCATION__COST
                ? "An overhead goes with the method fixed-cost."
                : setting == Literals.ALLOCATION__CLOSE || setting == Literals.ALLOCATION__KEEP_OPEN
                    ? "Closures go with the method totals, since a unit is closed for the sake of a"
                        + " goal."
                    : setting == Literals.ALLOCATION__RESPONSE
                        ? "The "
                            + method
                            + " method is defined on the frontier. Only the methods target and"
                            + " totals can follow the fitted response."
                        : "The "
                            + method
                            + " method "
                            + takes
                            + ", but not the setting '"
                            + Words.of(setting)
                            + "'.");
      }
    }
    if (method == AllocationMethod.TOTALS) {
      checkGoals();
    } else if (method == AllocationMethod.ZERO_SUM) {
      checkQuota();
    } else if (method == AllocationMethod.FIXED_COST) {
      checkOverhead();
    } else if (method == AllocationMethod.PUBLISHED) {
      problems.addAll(
          Validation.onlyRoles(
              study,
              allocation,
              EnumSet.complementOf(EnumSet.of(Role.FIXED_OUTPUT)),
              "The published method rescales its peers by the paper's six roles",
              "the target method"));
    }
    return problems;
  }

  private void checkOverhead() {
    Double cost = allocation.getCost();
    if (cost == null || !(cost > 0 && Double.isFinite(cost))) {
      error(
          allocation,
          Literals.ALLOCATION__COST,
          "The fixed-cost method needs the cost to share out, as a number above 0.");
    }
    if (!study.getUnits().isEmpty()
        && Studies.activeFactors(study).stream()
            .noneMatch(
                factor ->
                    Set.of(
                                Role.OUTPUT,
                                Role.FIXED_OUTPUT,
                                Role.UNDESIRABLE_INPUT,
                                Role.FIXED_UNDESIRABLE_INPUT)
                            .contains(factor.getRole())
                        && Studies.total(study, factor) > 0)) {
      error(
          allocation,
          Literals.ALLOCATION__METHOD,
          "The fixed-cost method charges the units by what they make, and they make nothing that is"
              + " wanted.");
    }
  }

  private void checkGoals() {
    if (allocation.getGoals().isEmpty()) {
      error(
          allocation,
          Literals.ALLOCATION__GOALS,
          "The totals method needs a goal: a factor to maximise or to minimise.");
    }
    if (allocation.getProtect() == Protection.STRICT && !allocation.isKeepProductivity()) {
      problems.add(
          Problem.warning(
              allocation,
              "With the totals method, strict protection has an effect only if productivity is"
                  + " kept."));
    }
    Set<Factor> named = new HashSet<>();
    for (Goal goal : allocation.getGoals()) {
      AllocationRules.unmovable(allocation, goal, Literals.GOAL__FACTOR, goal.getFactor(), "goal")
          .ifPresentOrElse(problems::add, () -> checkGoal(goal, named.add(goal.getFactor())));
    }
  }

  private void checkGoal(Goal goal, boolean first) {
    Factor factor = goal.getFactor();
    String name = "The goal for '" + factor.getName() + "'";
    boolean againstTheUnits = goal.getDirection() != Allocations.betterDirection(factor);
    if (!first) {
      error(goal, Literals.GOAL__FACTOR, name + " is given twice.");
    } else if (!(goal.getWeight() > 0 && Double.isFinite(goal.getWeight()))) {
      error(goal, Literals.GOAL__WEIGHT, name + " needs a weight above 0.");
    } else if (!study.getUnits().isEmpty() && !(Studies.total(study, factor) > 0)) {
      error(goal, Literals.GOAL__FACTOR, name + " is measured against today's total, which is 0.");
    } else if (goal.getDirection() == Direction.MAXIMISE && againstTheUnits && !isCapped(factor)) {
      error(
          goal,
          Literals.GOAL__DIRECTION,
          name
              + " has no end: a unit can always have more of an "
              + Studies.words(factor.getRole())
              + ". Minimise it, or give it an upper bound.");
    } else if (againstTheUnits) {
      problems.add(
          Problem.warning(
              goal,
              name
                  + " is to "
                  + goal.getDirection()
                  + " an "
                  + Studies.words(factor.getRole())
                  + ", which works against the units."));
    }
  }

  private boolean isCapped(Factor factor) {
    Changes changes = new Changes(study, allocation, factor);
    return study.getUnits().stream().allMatch(unit -> Double.isFinite(changes.of(unit).upper()))
        || allocation.getBudgets().stream()
            .anyMatch(
                budget ->
                    Budgets.prices(budget).containsKey(factor)
                        && budget.getGroup() == null
                        && !budget.isSoft()
                        && budget.getRelation() != Relation.AT_LEAST);
  }

  private void checkQuota() {
    List<Budget> budgets = allocation.getBudgets();
    if (budgets.size() != 1 || !isQuota(budgets.get(0))) {
      error(
          allocation,
          Literals.ALLOCATION__BUDGETS,
          "The zero-sum method takes one exact budget for all units, on an input or an undesirable"
              + " output.");
      return;
    }
    Budget quota = budgets.get(0);
    double today = Budgets.today(study, quota);
    if (quota.getTotal() != null
        && !study.getUnits().isEmpty()
        && !(today + quota.getTotal().changeFrom(today) > 0)) {
      error(
          quota,
          Literals.BUDGET__TOTAL,
          "The budget for '" + Budgets.subject(quota) + "' leaves nothing to share out.");
    }
    for (Bound bound : allocation.getBounds()) {
      if (bound.getFactor() != quota.getFactor() || !Allocations.isPin(bound)) {
        error(
            bound,
            Literals.BOUND__LOWER,
            "The zero-sum method takes no bounds, only pins on '" + Budgets.subject(quota) + "'.");
      }
    }
  }

  private static boolean isQuota(Budget budget) {
    return Budgets.isPlain(budget)
        && !budget.isSoft()
        && budget.getRelation() == Relation.EXACTLY
        && budget.getFactor() != null
        && (budget.getFactor().getRole() == Role.INPUT
            || budget.getFactor().getRole() == Role.UNDESIRABLE_OUTPUT);
  }

  private void error(EObject subject, EStructuralFeature feature, String message) {
    problems.add(Problem.error(subject, feature, message));
  }
}

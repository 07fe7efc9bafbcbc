package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.core.internal.peers.Groups;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for an allocation's budgets and groups. */
final class BudgetRules {
  private final Study study;
  private final Allocation allocation;
  private final List<Problem> problems = new ArrayList<>();

  BudgetRules(Study study, Allocation allocation) {
    this.study = study;
    this.allocation = allocation;
  }

  List<Problem> check() {
    List<String> groups =
        allocation.getGroupBy() == null
            ? List.of()
            : Studies.groups(study, allocation.getGroupBy());
    for (Budget budget : allocation.getBudgets()) {
      int known = problems.size();
      checkFactors(budget);
      if (problems.size() == known) {
        checkGroup(budget, groups);
        checkTotal(budget);
      }
    }
    if (allocation.getGroupBy() != null) {
      warnOfStrays();
    }
    return problems;
  }

  private void checkFactors(Budget budget) {
    if (!Budgets.isPurse(budget)) {
      AllocationRules.unmovable(
              allocation, budget, Literals.BUDGET__FACTOR, budget.getFactor(), "budget")
          .ifPresent(problems::add);
    } else if (budget.getFactor() != null) {
      error(
          budget,
          Literals.BUDGET__ITEMS,
          name(budget) + " has both a factor of its own and purse items. Remove one.");
    }
    for (PurseItem item : budget.getItems()) {
      AllocationRules.unmovable(
              allocation, budget, Literals.BUDGET__ITEMS, item.getFactor(), "budget")
          .ifPresent(problems::add);
      if (!(item.getPrice() > 0 && Double.isFinite(item.getPrice()))) {
        error(budget, Literals.BUDGET__ITEMS, name(budget) + " needs prices above 0.");
      }
    }
  }

  private void checkGroup(Budget budget, List<String> groups) {
    if (budget.getGroup() != null && allocation.getGroupBy() == null) {
      error(
          budget,
          Literals.BUDGET__GROUP,
          name(budget) + " is for a group, so the units must be grouped by an attribute.");
    } else if (budget.getGroup() != null && !groups.contains(budget.getGroup())) {
      error(
          budget,
          Literals.BUDGET__GROUP,
          name(budget)
              + " is for a group without units: none has the "
              + allocation.getGroupBy().getName()
              + " '"
              + budget.getGroup()
              + "'.");
    }
  }

  private void checkTotal(Budget budget) {
    if (budget.getTotal() == null) {
      error(budget, Literals.BUDGET__TOTAL, name(budget) + " has no total.");
      return;
    }
    checkRoom(budget);
    for (Budget earlier :
        allocation.getBudgets().subList(0, allocation.getBudgets().indexOf(budget))) {
      if (Budgets.areAlike(earlier, budget) && earlier.getTotal() != null) {
        double today = Budgets.today(study, budget);
        boolean range =
            earlier.getRelation() != budget.getRelation()
                && earlier.getRelation() != Relation.EXACTLY
                && budget.getRelation() != Relation.EXACTLY;
        double excess =
            (budget.getTotal().changeFrom(today) - earlier.getTotal().changeFrom(today))
                * (budget.getRelation() == Relation.AT_LEAST ? 1 : -1);
        if (!range || excess > 0) {
          error(
              budget,
              Literals.BUDGET__FACTOR,
              name(budget)
                  + (range ? " has its least total above its greatest." : " is given twice."));
        }
      }
    }
  }

  private void checkRoom(Budget budget) {
    List<String> still =
        Budgets.prices(budget).keySet().stream()
            .filter(factor -> !new Changes(study, allocation, factor).allowsAny())
            .map(factor -> "'" + factor.getName() + "'")
            .toList();
    if (still.isEmpty()) {
      return;
    }
    String advice = " bounds that say how far each unit may move, such as -20%..+20%.";
    if (Budgets.isPlain(budget)) {
      if (allocation.getBudgets().stream().filter(other -> Budgets.areAlike(other, budget)).count()
          == 1) {
        error(budget, Literals.BUDGET__TOTAL, name(budget) + " is 0, so it needs" + advice);
      }
      return;
    }
    String message =
        name(budget)
            + " alone lets nothing move. Give "
            + String.join(" and ", still)
            + " a budget for all units, or"
            + advice;
    problems.add(
        still.size() < Budgets.prices(budget).size()
            ? Problem.warning(budget, message)
            : Problem.error(budget, Literals.BUDGET__TOTAL, message));
  }

  /** A blank or a slip in spelling would leave a unit out of its group's budget unseen. */
  private void warnOfStrays() {
    String attribute = allocation.getGroupBy().getName();
    List<Unit> blank =
        study.getUnits().stream()
            .filter(unit -> Studies.text(unit, allocation.getGroupBy()).isEmpty())
            .toList();
    if (!blank.isEmpty()) {
      problems.add(
          Problem.warning(
              allocation,
              "Unit '"
                  + blank.get(0).getName()
                  + (blank.size() > 1 ? "' and " + (blank.size() - 1) + " more have" : "' has")
                  + " no "
                  + attribute
                  + ", and so no group."));
    }
    problems.addAll(Groups.misspelt(study, allocation, allocation.getGroupBy()));
  }

  private static String name(Budget budget) {
    return "The budget for '" + Budgets.subject(budget) + "'";
  }

  private void error(Budget budget, EStructuralFeature feature, String message) {
    problems.add(Problem.error(budget, feature, message));
  }
}

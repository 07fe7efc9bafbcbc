package org.deaworkbench.ui.internal.editing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Goal;
import org.deaworkbench.model.study.PurseItem;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What else changes when a part of an allocation is made or set, so that it stays sound. */
final class AllocationEdits {

  private final Session session;
  private final Edits edits;

  AllocationEdits(Session session, Edits edits) {
    this.session = session;
    this.edits = edits;
  }

  /**
   * Gives an allocation that has just been added its first settings. A file leaves out what has its
   * default, so the defaults can't be the sound settings.
   */
  void start(Allocation allocation, CompoundCommand command) {
    soundSettings(allocation, allocation.getMethod())
        .forEach(
            (setting, value) ->
                command.appendAndExecute(edits.setting(allocation, setting, Optional.of(value))));
  }

  /** Refining is for the distance, and gives away much of the gain in a goal. */
  private static Map<EAttribute, Object> soundSettings(
      Allocation allocation, AllocationMethod method) {
    Map<EAttribute, Object> sound = new LinkedHashMap<>();
    sound.put(Literals.ALLOCATION__KEEP_PRODUCTIVITY, true);
    sound.put(Literals.ALLOCATION__REFINE, method != AllocationMethod.TOTALS);
    sound.put(
        Literals.ALLOCATION__RESPONSE,
        DeaService.create().hasFit(allocation) ? Response.FITTED : Response.FRONTIER);
    sound.keySet().removeIf(setting -> !Allocations.takes(method, setting));
    return sound;
  }

  /** The likeliest goal that the allocation lacks: more of an output, or less of anything else. */
  Goal newGoal(Allocation allocation) {
    List<Factor> used = allocation.getGoals().stream().map(Goal::getFactor).toList();
    Goal goal = StudyFactory.eINSTANCE.createGoal();
    session.study().getFactors().stream()
        .filter(Studies::isMovable)
        .min(
            Comparator.<Factor, Boolean>comparing(used::contains)
                .thenComparing(factor -> factor.getRole() != Role.OUTPUT))
        .ifPresent(
            factor -> {
              goal.setFactor(factor);
              goal.setDirection(Allocations.betterDirection(factor));
            });
    return goal;
  }

  /** A purse that pays for the first two factors that can change. */
  Budget newPurse() {
    Budget purse = StudyFactory.eINSTANCE.createBudget();
    purse.setRelation(Relation.AT_MOST);
    for (Factor factor :
        session.study().getFactors().stream().filter(Studies::isMovable).limit(2).toList()) {
      PurseItem item = StudyFactory.eINSTANCE.createPurseItem();
      item.setFactor(factor);
      purse.getItems().add(item);
    }
    return purse;
  }

  /**
   * The form hides the settings that a method has no use for, so they must not linger. Budgets and
   * sweeps took typing, so they stay in sight, with their error.
   */
  void adaptToMethod(Allocation allocation, AllocationMethod method, CompoundCommand command) {
    for (EStructuralFeature setting : Literals.ALLOCATION.getEStructuralFeatures()) {
      if (!Allocations.takes(method, setting)
          && allocation.eIsSet(setting)
          && !Literals.ALLOCATION.getEAllContainments().contains(setting)) {
        command.append(edits.setting(allocation, setting, Optional.empty()));
      }
    }
    List<Budget> blank =
        allocation.getBudgets().stream().filter(budget -> budget.getTotal() == null).toList();
    if (!Allocations.takes(method, Literals.ALLOCATION__BUDGETS) && !blank.isEmpty()) {
      command.append(new RemovePartsCommand(blank));
    }
    // A choice stays the user's where both methods would start alike.
    Map<EAttribute, Object> before = soundSettings(allocation, allocation.getMethod());
    soundSettings(allocation, method)
        .forEach(
            (setting, value) -> {
              if (!value.equals(before.get(setting))) {
                command.append(edits.setting(allocation, setting, Optional.of(value)));
              }
            });
    if (method == AllocationMethod.TOTALS && allocation.getGoals().isEmpty()) {
      command.append(
          new AppendPartsCommand(
              "Add Goal", allocation, Literals.ALLOCATION__GOALS, List.of(newGoal(allocation))));
    } else if (method != AllocationMethod.TOTALS && !allocation.getGoals().isEmpty()) {
      command.append(new RemovePartsCommand(List.copyOf(allocation.getGoals())));
    }
  }
}

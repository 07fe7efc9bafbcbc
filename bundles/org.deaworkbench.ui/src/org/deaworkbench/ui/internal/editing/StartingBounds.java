package org.deaworkbench.ui.internal.editing;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;

/**
 * Gives each factor bounds of 20% when it gets a budget. Without them, one unit may bear a whole
 * cut. Bounds let a factor move, so they go with its last budget, unless they have been changed.
 */
final class StartingBounds {
  private static final Amount LOWER = Amount.parse("-20%");
  private static final Amount UPPER = Amount.parse("+20%");

  private StartingBounds() {}

  /** The edit, followed by what it calls for in the bounds of the study's allocations. */
  static Command after(Command edit, Study study) {
    Map<Allocation, Set<Factor>> before = budgeted(study);
    return new FollowedCommand(
        edit,
        command ->
            budgeted(study)
                .forEach(
                    (allocation, now) ->
                        adapt(allocation, before.getOrDefault(allocation, now), now, command)));
  }

  private static void adapt(
      Allocation allocation, Set<Factor> before, Set<Factor> now, CompoundCommand command) {
    List<Bound> forAll =
        allocation.getBounds().stream().filter(bound -> bound.getUnit() == null).toList();
    List<Bound> stale =
        forAll.stream()
            .filter(bound -> LOWER.equals(bound.getLower()) && UPPER.equals(bound.getUpper()))
            .filter(bound -> before.contains(bound.getFactor()) && !now.contains(bound.getFactor()))
            .toList();
    List<Bound> added =
        now.stream()
            .filter(factor -> !before.contains(factor))
            .filter(factor -> forAll.stream().noneMatch(bound -> bound.getFactor() == factor))
            .map(StartingBounds::bound)
            .toList();
    if (!stale.isEmpty()) {
      command.appendAndExecute(new RemovePartsCommand(stale));
    }
    if (!added.isEmpty()) {
      command.appendAndExecute(
          new AppendPartsCommand("Add Bound", allocation, Literals.ALLOCATION__BOUNDS, added));
    }
  }

  private static Map<Allocation, Set<Factor>> budgeted(Study study) {
    Map<Allocation, Set<Factor>> budgeted = new LinkedHashMap<>();
    for (Analysis analysis : study.getAnalyses()) {
      if (analysis instanceof Allocation allocation) {
        Set<Factor> factors = new LinkedHashSet<>();
        allocation.getBudgets().forEach(budget -> factors.addAll(Budgets.prices(budget).keySet()));
        budgeted.put(allocation, factors);
      }
    }
    return budgeted;
  }

  private static Bound bound(Factor factor) {
    Bound bound = StudyFactory.eINSTANCE.createBound();
    bound.setFactor(factor);
    bound.setLower(LOWER);
    bound.setUpper(UPPER);
    return bound;
  }
}

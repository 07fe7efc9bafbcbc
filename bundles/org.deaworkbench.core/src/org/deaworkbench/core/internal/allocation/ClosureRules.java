package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.core.internal.peers.Groups;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.OpenMinimum;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for a plan that may close units. */
final class ClosureRules {
  /** The settings that go without closures, each with the reason. */
  static final Map<EStructuralFeature, String> RULED_OUT =
      Map.of(
          Literals.ALLOCATION__REFINE,
              "refining, whose random moves can't tell what a closure is worth",
          Literals.ALLOCATION__WHOLE,
              "whole numbers, since a closed unit's values go whether they are whole or not",
          Literals.ALLOCATION__YEARS, "milestones, since a unit does not close by degrees",
          Literals.ALLOCATION__NOISE,
              "noise, since each draw would need a search for closures of its own",
          Literals.ALLOCATION__BUDGET_SWEEPS,
              "sweeps, since each total would need a search for closures of its own");

  private ClosureRules() {}

  static List<Problem> check(Study study, Allocation allocation) {
    List<Problem> problems = new ArrayList<>();
    int close = allocation.getClose();
    if (close < 0 || close > 0 && close >= study.getUnits().size()) {
      problems.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__CLOSE,
              "From 0 to "
                  + Decimals.readable(Math.max(0, study.getUnits().size() - 1))
                  + " of these units can close."));
    }
    if (close > 0) {
      Literals.ALLOCATION.getEStructuralFeatures().stream()
          .filter(setting -> allocation.eIsSet(setting) && RULED_OUT.containsKey(setting))
          .forEach(
              setting ->
                  problems.add(
                      Problem.error(
                          allocation,
                          setting,
                          "Closures go without " + RULED_OUT.get(setting) + ".")));
      allocation.getBudgets().stream()
          .filter(Budget::isSoft)
          .forEach(
              budget ->
                  problems.add(
                      Problem.error(
                          budget,
                          Literals.BUDGET__SOFT,
                          "Closures go without soft budgets, since the gains of plans that miss"
                              + " them differently can't be compared.")));
    }
    Set<Optional<String>> named = new HashSet<>();
    for (OpenMinimum minimum : allocation.getKeepOpen()) {
      fault(study, allocation, minimum, named)
          .ifPresent(
              fault -> problems.add(Problem.error(minimum, Literals.OPEN_MINIMUM__LEAST, fault)));
    }
    if (!allocation.getKeepOpen().isEmpty() && allocation.getGroupBy() != null) {
      Groups.check(study, allocation, allocation.getGroupBy()).stream()
          .filter(Problem::isError)
          .forEach(problems::add);
    }
    return problems;
  }

  private static Optional<String> fault(
      Study study, Allocation allocation, OpenMinimum minimum, Set<Optional<String>> named) {
    String group = minimum.getGroup();
    if (allocation.getClose() == 0 || allocation.getGroupBy() == null) {
      return Optional.of(
          "A least number of open units needs "
              + (allocation.getClose() == 0
                  ? "a number of units that may close."
                  : "a column of groups."));
    } else if (minimum.getLeast() < 0 || !named.add(Optional.ofNullable(group))) {
      return Optional.of(
          "The least number of open units is given once for a group, as a number from 0.");
    }
    long size =
        study.getUnits().stream()
            .filter(unit -> Studies.text(unit, allocation.getGroupBy()).equals(group))
            .count();
    return group == null || size > 0 && size >= minimum.getLeast()
        ? Optional.empty()
        : Optional.of(
            "The group '"
                + group
                + "' has "
                + (size == 0 ? "no" : "only " + size)
                + (size == 1 ? " unit." : " units."));
  }
}

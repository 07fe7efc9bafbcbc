package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules for an allocation's bounds and weights. */
final class AllocationRules {
  private final Study study;
  private final Allocation allocation;
  private final List<Problem> problems = new ArrayList<>();

  AllocationRules(Study study, Allocation allocation) {
    this.study = study;
    this.allocation = allocation;
  }

  List<Problem> check() {
    if (allocation.getBudgets().isEmpty()
        && allocation.getBounds().isEmpty()
        && allocation.getMethod() != AllocationMethod.FIXED_COST
        && allocation.getMethod() != AllocationMethod.LOZANO_VILLA
        && allocation.getMethod() != AllocationMethod.TOTALS) {
      error(
          allocation,
          Literals.ALLOCATION__BUDGETS,
          "The allocation '"
              + Studies.name(allocation)
              + "' has nothing to share out. Add a budget.");
    }
    problems.addAll(new BudgetRules(study, allocation).check());
    Set<List<Optional<Element>>> bounded = new HashSet<>();
    for (Bound bound : allocation.getBounds()) {
      Optional<Problem> unmovable =
          unmovable(allocation, bound, Literals.BOUND__FACTOR, bound.getFactor(), "bound");
      unmovable.ifPresent(problems::add);
      if (unmovable.isEmpty()) {
        checkBound(
            bound,
            bounded.add(
                List.of(Optional.of(bound.getFactor()), Optional.ofNullable(bound.getUnit()))));
      }
    }
    study.getFactors().stream()
        .filter(
            factor ->
                allocation.getBounds().stream().anyMatch(bound -> bound.getFactor() == factor))
        .forEach(this::checkRanges);
    if (allocation.getWeights() != null) {
      problems.addAll(
          Validation.values(
              study,
              allocation.getWeights(),
              weight -> weight > 0,
              "can't be a weight, which must be above 0."));
    }
    return problems;
  }

  private void checkBound(Bound bound, boolean first) {
    String name =
        "The bound on '"
            + bound.getFactor().getName()
            + "'"
            + (bound.getUnit() == null ? "" : " for unit '" + bound.getUnit().getName() + "'");
    if (!first) {
      error(bound, Literals.BOUND__FACTOR, name + " is given twice.");
    } else if (bound.getUnit() != null && bound.getUnit().eContainer() != study) {
      error(bound, Literals.BOUND__UNIT, name + " is for a unit that is not in the study.");
    } else if (bound.getLower() == null && bound.getUpper() == null) {
      error(bound, Literals.BOUND__LOWER, name + " has neither a least nor a greatest change.");
    }
  }

  private void checkRanges(Factor factor) {
    Changes changes = new Changes(study, allocation, factor);
    Set<Bound> reported = new HashSet<>();
    for (Unit unit : study.getUnits()) {
      Changes.Range range = changes.of(unit);
      if (range.lower() > range.upper()) {
        changes
            .boundOf(unit)
            .filter(reported::add)
            .ifPresent(
                bound ->
                    error(
                        bound,
                        Literals.BOUND__LOWER,
                        "Unit '"
                            + unit.getName()
                            + "', factor '"
                            + factor.getName()
                            + "': the lower bound "
                            + bound.getLower()
                            + " is above the upper bound "
                            + bound.getUpper()
                            + "."));
      }
    }
  }

  /** The problem with a part that is about a factor, if that is unset or no plan can change it. */
  static Optional<Problem> unmovable(
      Allocation allocation, EObject part, EReference feature, Factor factor, String kind) {
    if (factor == null || factor.eContainer() != allocation.eContainer()) {
      return Optional.of(
          Problem.error(
              part,
              feature,
              "A " + kind + " of '" + Studies.name(allocation) + "' has no factor."));
    }
    return Studies.isMovable(factor)
        ? Optional.empty()
        : Optional.of(
            Problem.error(
                part,
                feature,
                "'"
                    + factor.getName()
                    + "' can't have a "
                    + kind
                    + ": its role is \""
                    + Studies.words(factor.getRole())
                    + "\", so no plan changes it."));
  }

  private void error(EObject subject, EStructuralFeature feature, String message) {
    problems.add(Problem.error(subject, feature, message));
  }
}

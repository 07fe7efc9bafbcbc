package org.deaworkbench.model;

import java.util.List;
import java.util.Objects;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Questions about an allocation that its generated class doesn't answer. */
public final class Allocations {
  private Allocations() {}

  /** The percentage of its inefficiency that a unit is trusted to remove. */
  public static double efficiencyGain(Allocation allocation) {
    return Objects.requireNonNullElse(
        allocation.getEfficiencyGain(),
        allocation.getMethod() == AllocationMethod.TOTALS
                || allocation.getResponse() == Response.FITTED
            ? 0.0
            : 100.0);
  }

  /** Whether the method has a use for a setting of an allocation. */
  public static boolean takes(AllocationMethod method, EStructuralFeature setting) {
    if (method == AllocationMethod.FIXED_COST || setting == Literals.ALLOCATION__COST) {
      return method == AllocationMethod.FIXED_COST
          && List.of(
                  Literals.ALLOCATION__METHOD,
                  Literals.ALLOCATION__COST,
                  Literals.ALLOCATION__WEIGHTS)
              .contains(setting);
    } else if (setting == Literals.ALLOCATION__CLOSE || setting == Literals.ALLOCATION__KEEP_OPEN) {
      return method == AllocationMethod.TOTALS;
    }
    if (List.of(
            Literals.ALLOCATION__METHOD,
            Literals.ALLOCATION__BOUNDS,
            Literals.ALLOCATION__RETURNS,
            Literals.ALLOCATION__YEARS,
            Literals.ALLOCATION__NOISE,
            Literals.ALLOCATION__DRAWS,
            Literals.ALLOCATION__SEED)
        .contains(setting)) {
      return true;
    }
    return switch (method) {
      case TARGET -> setting != Literals.ALLOCATION__GOALS;
      case PUBLISHED ->
          setting != Literals.ALLOCATION__GOALS && setting != Literals.ALLOCATION__RESPONSE;
      case TOTALS -> setting != Literals.ALLOCATION__WEIGHT_SWEEPS;
      case FIXED_COST -> false;
      case LOZANO_VILLA ->
          List.of(Literals.ALLOCATION__KEEP_PRODUCTIVITY, Literals.ALLOCATION__EFFICIENCY_GAIN)
              .contains(setting);
      case ZERO_SUM ->
          List.of(
                  Literals.ALLOCATION__BUDGETS,
                  Literals.ALLOCATION__WHOLE,
                  Literals.ALLOCATION__BUDGET_SWEEPS)
              .contains(setting);
    };
  }

  /** Whether an analysis shares out a fixed cost, and so plans no change in any factor. */
  public static boolean isOverhead(Analysis analysis) {
    return analysis instanceof Allocation allocation
        && allocation.getMethod() == AllocationMethod.FIXED_COST;
  }

  /** Whether a bound fixes one unit's change. */
  public static boolean isPin(Bound bound) {
    return bound.getUnit() != null
        && bound.getLower() != null
        && bound.getLower().equals(bound.getUpper());
  }

  /** The way in which a factor that plans can change is better for a unit. */
  public static Direction betterDirection(Factor factor) {
    return factor.getRole() == Role.OUTPUT || factor.getRole() == Role.UNDESIRABLE_INPUT
        ? Direction.MAXIMISE
        : Direction.MINIMISE;
  }

  /** Whether the method moves the factor as it sees fit, where no bound says otherwise. */
  static boolean movesFreely(Allocation allocation, Factor factor) {
    return switch (allocation.getMethod()) {
      case TARGET, PUBLISHED, FIXED_COST -> false;
      case TOTALS -> allocation.getGoals().stream().anyMatch(goal -> goal.getFactor() == factor);
      case LOZANO_VILLA -> Studies.isMovable(factor);
      case ZERO_SUM ->
          allocation.getBudgets().stream().anyMatch(budget -> budget.getFactor() == factor);
    };
  }
}

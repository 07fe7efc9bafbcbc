package org.deaworkbench.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** The range of change that an allocation's bounds and budgets give each unit in one factor. */
public final class Changes {
  /**
   * The least and the greatest change; an open side is infinite.
   *
   * @param lower the least
   * @param upper the greatest
   */
  public record Range(double lower, double upper) {}

  private static final Range OPEN = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  private final Factor factor;
  private final Optional<Bound> general;
  private final Map<Unit, Bound> individual = new HashMap<>();
  private final Range usual;

  /** Collects what the allocation says about the factor. */
  public Changes(Study study, Allocation allocation, Factor factor) {
    this.factor = factor;
    List<Bound> bounds =
        allocation.getBounds().stream().filter(bound -> bound.getFactor() == factor).toList();
    general = bounds.stream().filter(bound -> bound.getUnit() == null).findFirst();
    bounds.stream()
        .filter(bound -> bound.getUnit() != null)
        .forEach(bound -> individual.putIfAbsent(bound.getUnit(), bound));
    usual =
        general.isPresent() || Allocations.movesFreely(allocation, factor)
            ? OPEN
            : upToBudgets(study, allocation);
  }

  private Range upToBudgets(Study study, Allocation allocation) {
    double today = Studies.total(study, factor);
    double least = 0;
    double most = 0;
    for (Budget budget : allocation.getBudgets()) {
      if (Budgets.isPlain(budget) && budget.getFactor() == factor && budget.getTotal() != null) {
        least = Math.min(least, budget.getTotal().changeFrom(today));
        most = Math.max(most, budget.getTotal().changeFrom(today));
      }
    }
    return new Range(least, most);
  }

  /**
   * The unit's range. It comes from its own bound, then from the bound for all units, and with
   * neither runs from 0 to the budget's total. A side that a bound for all units leaves out is
   * open.
   */
  public Range of(Unit unit) {
    double today = Studies.value(unit, factor).orElse(0);
    Range shared = general.isPresent() ? narrowed(OPEN, general.get(), today) : usual;
    Bound own = individual.get(unit);
    if (own == null) {
      return shared;
    }
    Range range = narrowed(shared, own, today);
    // A side that the unit's bound leaves out gives way to the side that it sets.
    return new Range(
        own.getLower() == null ? Math.min(range.lower(), range.upper()) : range.lower(),
        own.getUpper() == null ? Math.max(range.lower(), range.upper()) : range.upper());
  }

  /** Whether any unit has a choice or a change in the factor. */
  public boolean allowsAny() {
    return general.isPresent() || !individual.isEmpty() || usual.lower() != usual.upper();
  }

  /** The bound that decides the unit's range, if any does. */
  public Optional<Bound> boundOf(Unit unit) {
    return Optional.ofNullable(individual.get(unit)).or(() -> general);
  }

  private static Range narrowed(Range range, Bound bound, double today) {
    return new Range(
        bound.getLower() == null ? range.lower() : bound.getLower().changeFrom(today),
        bound.getUpper() == null ? range.upper() : bound.getUpper().changeFrom(today));
  }
}

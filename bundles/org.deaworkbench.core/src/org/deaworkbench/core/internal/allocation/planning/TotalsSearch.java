package org.deaworkbench.core.internal.allocation.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Finds the ends of the range of a budget's totals that have a plan, by bisection. */
public final class TotalsSearch {
  /** How many totals are tried at even distances, if those near a likely one have no plan. */
  private static final int SPREAD = 12;

  private final Planner planner;
  private final Allocation trial;
  private final Budget budget;
  private final List<Amount> totals;
  private final double today;

  /** What stood in the way of the last total that was tried. */
  private Optional<Obstacle> met = Optional.empty();

  /** Changes the budget's allocation as it goes. */
  public TotalsSearch(Run run, Budget budget, List<Amount> totals) {
    planner = new Planner(run);
    trial = (Allocation) budget.eContainer();
    trial.getWhole().clear();
    // Safeguards that give way never stand in the way of a plan, and only make each try slower.
    if (trial.getProtect() == Protection.BEST_EFFORT
        && Allocations.takes(trial.getMethod(), Literals.ALLOCATION__PROTECT)) {
      trial.setProtect(Protection.OFF);
      trial.setKeepProductivity(false);
    }
    this.budget = budget;
    this.totals = totals;
    today = Budgets.today(run.data().study(), budget);
  }

  public List<Amount> workable() {
    if (totals.isEmpty()) {
      return totals;
    }
    int present = nearest(budget.getTotal().changeFrom(today));
    if (hasPlan(present)) {
      return around(present);
    }
    for (int seed : seeds()) {
      if (hasPlan(seed)) {
        return around(seed);
      }
    }
    return List.of();
  }

  private List<Amount> around(int seed) {
    return List.copyOf(totals.subList(last(seed, 0), last(seed, totals.size() - 1) + 1));
  }

  /**
   * First those beside the total that the refusal names as the nearest, which finds a narrow range.
   */
  private int[] seeds() {
    IntStream named =
        nearestWorkable()
            .mapToInt(this::nearest)
            .flatMap(position -> IntStream.of(position, position - 1, position + 1));
    IntStream spread =
        IntStream.rangeClosed(0, SPREAD).map(step -> step * (totals.size() - 1) / SPREAD);
    return IntStream.concat(IntStream.concat(named, IntStream.of(nearest(0))), spread)
        .filter(position -> position >= 0 && position < totals.size())
        .distinct()
        .toArray();
  }

  private DoubleStream nearestWorkable() {
    if (!(met.orElse(null) instanceof Obstacle.Budgets budgets)) {
      return DoubleStream.empty();
    }
    BudgetRow row =
        BudgetRow.of(planner.data(), trial).stream()
            .filter(each -> each.written().contains(budget))
            .findFirst()
            .orElseThrow();
    return budgets.misses().stream()
        .filter(miss -> row.isAbout(miss.budget()))
        .mapToDouble(Obstacle.Miss::nearest);
  }

  private int nearest(double change) {
    return IntStream.range(0, totals.size())
        .boxed()
        .min(
            Comparator.comparingDouble(
                position -> Math.abs(totals.get(position).changeFrom(today) - change)))
        .orElseThrow();
  }

  /** The last position that has a plan, on the way from one that has to an end of the list. */
  private int last(int seed, int end) {
    if (hasPlan(end)) {
      return end;
    }
    int working = seed;
    int failing = end;
    while (Math.abs(failing - working) > 1) {
      int middle = (working + failing) / 2;
      if (hasPlan(middle)) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    return working;
  }

  /** A total may also contradict another setting, as an "at most" below an "at least" does. */
  private boolean hasPlan(int position) {
    budget.setTotal(totals.get(position));
    met = Optional.empty();
    if (AnalysisKinds.rules(trial).check(planner.data().study(), trial).stream()
        .anyMatch(Problem::isError)) {
      return false;
    }
    try {
      met = planner.obstacle(trial);
      return met.isEmpty();
    } catch (Refusal e) {
      return false;
    }
  }
}

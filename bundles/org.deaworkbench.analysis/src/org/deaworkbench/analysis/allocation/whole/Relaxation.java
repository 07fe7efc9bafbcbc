package org.deaworkbench.analysis.allocation.whole;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.WholeBounds;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.allocation.search.Search;
import org.deaworkbench.lp.Tolerances;

/** A problem in whole numbers, solved in fractions under ever narrower bounds. */
final class Relaxation {

  private final Today today;
  private final Objective objective;
  private final Formulator formulator;

  Relaxation(Today today, AllocationProblem problem, Objective objective) {
    this.today = today;
    this.objective = objective;
    formulator = new Formulator(today, WholeBounds.narrow(today.data(), problem), objective);
  }

  Dataset data() {
    return today.data();
  }

  Formulator formulator() {
    return formulator;
  }

  AllocationProblem problem() {
    return formulator.allocation();
  }

  /**
   * The best moves, in the units' sorted order.
   *
   * @throws NoPlan if there are none
   */
  List<Move> solve(AllocationProblem bounds) {
    return new Search(today).best(new Formulator(today, bounds, objective)).moves();
  }

  /** Pins the moves' whole changes, and plans the rest again. */
  Optional<List<Move>> withWholeChangesOf(List<Move> moves) {
    AllocationProblem pinned = problem().copy();
    int[] sorted = data().sortedUnits();
    for (int i = 0; i < sorted.length; i++) {
      for (int factor : problem().wholeFactors()) {
        pinned.pin(sorted[i], factor, moves.get(i).change()[factor]);
      }
    }
    return attempt(pinned);
  }

  Optional<List<Move>> attempt(AllocationProblem bounds) {
    try {
      return Optional.of(solve(bounds));
    } catch (NoPlan e) {
      return Optional.empty();
    }
  }

  /**
   * A cost under the objective that no plan is below, whatever harm it does, unless it misses the
   * soft budgets by more than these moves do.
   */
  double leastObjective(List<Move> moves) {
    List<BudgetRange> budgets = problem().budgets();
    double missed =
        formulator.cost(Aim.MISS, moves)
            * formulator.costUnit(Aim.MISS)
            * budgets.stream().filter(BudgetRange::soft).count();
    Safeguards none =
        problem()
            .safeguards()
            .withProtection(Safeguards.Protection.OFF)
            .withoutKeepingProductivity();
    List<BudgetRange> wider = budgets.stream().map(budget -> widened(budget, missed)).toList();
    return formulator.cost(Aim.OBJECTIVE, solve(problem().withSafeguards(none).withBudgets(wider)));
  }

  private BudgetRange widened(BudgetRange budget, double share) {
    double room = budget.soft() ? share * budget.yardstick(data()) : 0;
    return budget.between(budget.least() - room, budget.most() + room);
  }

  /** For each unit in sorted order, whether it has any move by itself, or any harmless one. */
  List<Boolean> unitsWithAMove(AllocationProblem bounds, boolean harmless) {
    Formulator alone = new Formulator(today, bounds.withBudgets(List.of()), objective);
    return new Search(today).unitsWithAMove(harmless ? alone.harmless() : alone.allowingHarm());
  }

  /**
   * The moves with their changes set exactly on whole numbers, if all are within rounding of one.
   */
  Optional<List<Move>> ifWhole(List<Move> moves) {
    int[] factors = problem().wholeFactors();
    if (moves.stream()
        .anyMatch(
            move ->
                Arrays.stream(factors).anyMatch(factor -> isFractional(move.change()[factor])))) {
      return Optional.empty();
    }
    moves.forEach(
        move ->
            Arrays.stream(factors)
                .forEach(factor -> move.change()[factor] = Math.rint(move.change()[factor]) + 0.0));
    return Optional.of(moves);
  }

  /** Whether the first of these aims that tells two plans apart prefers {@code moves}. */
  boolean isBetter(List<Move> moves, List<Move> others, Predicate<Aim> counts) {
    return formulator.allowingHarm().aims().stream()
            .filter(counts)
            .mapToDouble(aim -> formulator.cost(aim, moves) - formulator.cost(aim, others))
            .filter(difference -> Math.abs(difference) > Tolerances.SIGNIFICANCE)
            .findFirst()
            .orElse(0)
        < 0;
  }

  static boolean isFractional(double change) {
    return Math.abs(change - Math.rint(change)) > Tolerances.SIGNIFICANCE;
  }
}

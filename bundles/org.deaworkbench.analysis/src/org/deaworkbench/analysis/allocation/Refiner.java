package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.lp.Tolerances;

/**
 * Searches for a plan that still holds up when MPSS is found anew, as model (9) wants. That problem
 * is not linear, so this is a heuristic: it holds back the units that lose, aims the others at the
 * targets that they would then have, and solves again. It keeps the best plan seen, the first
 * included.
 */
final class Refiner {

  private static final int MOST_STEPS = 12;
  private static final int MOST_STEPS_TO_SPARE_ALL = 60;
  private static final int PATIENCE = 2;
  private static final double WINDFALL = 1e-3;

  /**
   * A way to search. No one way is best on all data, so each is tried.
   *
   * @param kept the share of its change that a unit keeps the first time that it loses
   * @param retargets whether units are aimed at the targets of their planned activities
   * @param keepsWindfalls whether a unit keeps a change that did it more good than foreseen
   */
  private record Tactic(double kept, boolean retargets, boolean keepsWindfalls) {}

  private static final List<Tactic> TACTICS =
      List.of(
          new Tactic(0, false, false),
          new Tactic(0.5, false, true),
          new Tactic(0, true, true),
          new Tactic(0.5, true, true));

  private static final List<Tactic> HOLDING_BACK =
      List.of(new Tactic(0, false, false), new Tactic(0.5, false, false));

  private final Dataset data;
  private final AllocationProblem problem;
  private final Optional<Objective> goals;
  private final BiFunction<AllocationProblem, Objective, Plan> planner;
  private Plan best;

  /**
   * A search for one problem.
   *
   * @param goals what every plan pursues in place of the units' distances, if the method has goals
   * @param planner solves with the given bounds and objective, and reports by the problem's own
   */
  Refiner(
      Dataset data,
      AllocationProblem problem,
      Optional<Objective> goals,
      BiFunction<AllocationProblem, Objective, Plan> planner) {
    this.goals = goals;
    this.data = data;
    this.problem = problem;
    this.planner = planner;
  }

  Plan refine(Plan unrefined) {
    best = unrefined;
    (goals.isEmpty() ? TACTICS : HOLDING_BACK)
        .forEach(tactic -> search(tactic, unrefined, MOST_STEPS, PATIENCE));
    if (best.reevaluatedHarm() > 0
        && (goals.isPresent() || problem.safeguards().keepProductivity())) {
      // Each unit that is held back stays so, and so the losers run out in the end.
      search(TACTICS.get(0), unrefined, MOST_STEPS_TO_SPARE_ALL, MOST_STEPS_TO_SPARE_ALL);
    }
    return best;
  }

  /** Whether a first step already hurts the units less. The whole search then does so too. */
  boolean helps(Plan unrefined) {
    best = unrefined;
    return HOLDING_BACK.stream()
        .anyMatch(
            tactic -> {
              search(tactic, unrefined, 1, 0);
              return best.reevaluatedHarm()
                  < unrefined.reevaluatedHarm() - Tolerances.OPTIMALITY_GAP;
            });
  }

  private void search(Tactic tactic, Plan first, int mostSteps, int patience) {
    AllocationProblem held =
        problem
            .withSafeguards(problem.safeguards().withProtection(Safeguards.Protection.BEST_EFFORT))
            .copy();
    int[] losses = new int[data.units()];
    Plan current = first;
    Plan ownBest = first;
    for (int step = 0, idle = 0; step < mostSteps && idle <= patience; step++, idle++) {
      AllocationProblem next = held.copy();
      List<Penalty> penalties = new ArrayList<>();
      for (int unit = 0; unit < data.units(); unit++) {
        Plan.Share share = current.units().get(unit);
        if (share.losesOnReevaluation()) {
          holdBack(next, unit, share.change(), losses[unit]++ < 2 ? tactic.kept() : 0);
        } else if (tactic.keepsWindfalls() && isWindfall(unit, share)) {
          keep(next, unit, share.change());
        }
        Position aim =
            tactic.retargets() && !share.losesOnReevaluation()
                ? share.reevaluated()
                : share.initial();
        penalties.add(Penalty.distanceTo(data, data.activity(unit), aim.target()));
      }
      try {
        Plan previous = current;
        current = planner.apply(next, goals.orElseGet(() -> Objective.ofDistances(penalties)));
        if (!isBetter(current, previous)
            && !isBetter(previous, current)
            && current.reevaluatedHarm() == 0) {
          return;
        }
        held = next;
      } catch (NoPlan e) {
        // The budgets need what was held back.
        return;
      }

      if (isBetter(current, ownBest)) {
        ownBest = current;
        idle = 0;
      }
      best = isBetter(current, best) ? current : best;
    }
  }

  /** Bounds the unit to a share of the change that hurt it. */
  private void holdBack(AllocationProblem held, int unit, double[] change, double kept) {
    for (int factor = 0; factor < change.length; factor++) {
      double least = leastChange(unit, factor);
      double limit = least + kept * (change[factor] - least);
      held.lower()[unit][factor] =
          change[factor] < least || kept == 0 ? limit : Math.min(least, held.lower()[unit][factor]);
      held.upper()[unit][factor] =
          change[factor] > least || kept == 0 ? limit : Math.max(least, held.upper()[unit][factor]);
    }
  }

  /**
   * Such a change has brought the unit within reach of a nearer target, which less of it might
   * lose.
   */
  private boolean isWindfall(int unit, Plan.Share share) {
    double foreseen =
        Penalty.distanceTo(data, data.activity(unit), share.initial().target())
            .after(share.change());
    return share.reevaluated().distance() < foreseen - WINDFALL;
  }

  private void keep(AllocationProblem held, int unit, double[] change) {
    for (int factor = 0; factor < change.length; factor++) {
      if (change[factor] != leastChange(unit, factor)) {
        // Rounding can put a change just beyond its other bound, and crossed bounds have no plan.
        double kept =
            Math.max(
                held.lower()[unit][factor], Math.min(held.upper()[unit][factor], change[factor]));
        (change[factor] > leastChange(unit, factor) ? held.lower() : held.upper())[unit][factor] =
            kept;
      }
    }
  }

  private double leastChange(int unit, int factor) {
    return Math.max(problem.lower()[unit][factor], Math.min(problem.upper()[unit][factor], 0));
  }

  /** Whether a plan is better by more than is worth a change of plan. */
  boolean isClearlyBetter(Plan plan, Plan other) {
    return isBetter(plan, other)
        && (Math.abs(cost(plan) - cost(other)) > Tolerances.SIGNIFICANCE
            || plan.reevaluatedHarm() < other.reevaluatedHarm()
            || plan.productivityLost() < other.productivityLost());
  }

  private boolean isBetter(Plan plan, Plan other) {
    if (problem.safeguards().isStrict() && goals.isEmpty() && plan.harm() > 0) {
      return false;
    }
    if (Math.abs(plan.miss() - other.miss()) > Tolerances.OPTIMALITY_GAP) {
      return plan.miss() < other.miss();
    }
    // Figures within rounding are the same, so that no solver's last digit steers the search.
    double lessLost = other.productivityLost() - plan.productivityLost();
    if (problem.safeguards().keepProductivity()
        && Math.abs(lessLost) > Tolerances.PRIMAL_FEASIBILITY) {
      return lessLost > Tolerances.OPTIMALITY_GAP;
    }
    double lessHarm = other.reevaluatedHarm() - plan.reevaluatedHarm();
    return lessHarm > Tolerances.OPTIMALITY_GAP
        || lessHarm >= -Tolerances.PRIMAL_FEASIBILITY
            && cost(plan) < cost(other) - Tolerances.OPTIMALITY_GAP;
  }

  private double cost(Plan plan) {
    return goals.isPresent() ? plan.objective() : plan.reevaluatedDistance();
  }
}

package org.deaworkbench.analysis.allocation.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;
import org.deaworkbench.lp.Tolerances;

/** Evaluates the moves of one unit, or of some that are alike in every way, and keeps the good. */
final class UnitTrials {
  final int unit;
  final int copies;
  final int group;

  /** The share of a plan's figures that the copies have, times the number of all units. */
  final double weight;

  final Range range;
  final Region bounds;
  final AllocationProblem problem;
  final List<Trial> kept = new ArrayList<>();

  /** Each factor's own value, or its mean where that is 0. */
  final double[] sizes;

  private final Today today;
  private final Position now;
  private final Penalty penalty;
  private final boolean hasGoals;
  private final Optional<Penalty> lossRow;
  private double[] lastTarget;

  UnitTrials(Today today, Formulator formulator, boolean hasGoals, int unit, int copies) {
    Dataset data = today.data();
    this.today = today;
    this.hasGoals = hasGoals;
    this.unit = unit;
    this.copies = copies;
    problem = formulator.allocation();
    group = problem.groups()[unit];
    weight = problem.weights()[unit] * data.units() * copies;
    range = formulator.range(unit);
    bounds = new Region(range.lower().clone(), range.upper().clone());
    for (int factor = 0; factor < data.factors(); factor++) {
      // A range drops the bounds that a budget implies, and the search needs them.
      bounds.lower()[factor] = Math.max(range.lower()[factor], problem.lower()[unit][factor]);
      bounds.upper()[factor] = Math.min(range.upper()[factor], problem.upper()[unit][factor]);
    }
    for (int factor : problem.wholeFactors()) {
      bounds.upper()[factor] = Math.floor(bounds.upper()[factor] + Tolerances.EQUALITY);
      bounds.lower()[factor] = Math.ceil(bounds.lower()[factor] - Tolerances.EQUALITY);
    }
    sizes = data.activity(unit);
    Arrays.setAll(sizes, factor -> sizes[factor] > 0 ? sizes[factor] : data.scale(factor));
    now = today.position(unit);
    lastTarget = now.target();
    penalty = formulator.penalty(unit);
    lossRow =
        problem.safeguards().keepProductivity() && now.productivity() > 0
            ? Optional.of(today.productivityLosses().get(unit))
            : Optional.empty();
  }

  /** The change that leads to the target of the last move that was kept. */
  double towardsTarget(int factor) {
    return lastTarget[factor] - range.activity()[factor];
  }

  /** A merit that the change can't be below, found without a program. */
  double leastMerit(double[] change, Merit merit) {
    return merit.of(hasGoals ? penalty.after(change) : 0, 0, 0, extent(change));
  }

  Trial[] within(Region region, Merit merit) {
    return kept.stream()
        .filter(trial -> merit.admits(trial) && region.contains(trial.change()))
        .toArray(Trial[]::new);
  }

  /** Keeps the unit's move in a plan. That was checked, so it is its own support. */
  Trial learn(Plan.Share share) {
    double[] change = share.change().clone();
    Arrays.setAll(change, factor -> bounds.clip(factor, change[factor]));
    double distance = share.reevaluated().distance();
    Trial trial =
        known(
            new Move(change, range.reach().stretched(share.planned())),
            share.losesOnReevaluation() ? distance : Math.min(distance, now.distance()),
            share.isLessProductive() ? share.reevaluated().productivity() : now.productivity());
    kept.add(trial);
    return trial;
  }

  void learnStaying() {
    if (problem.mayStay(unit)
        && range.reach().responseExcess(range.activity()) <= Tolerances.PRIMAL_FEASIBILITY) {
      Move stay =
          new Move(
              new double[sizes.length], range.reach().support(today.data(), range.reach().proof()));
      kept.add(known(stay, now.distance(), now.productivity()));
    }
  }

  private Trial known(Move move, double distance, double productivity) {
    return new Trial(
        move,
        hasGoals ? penalty.after(move.change()) : distance,
        beyondRounding(distance - now.distance()),
        lossRow.isPresent() ? beyondRounding(now.productivity() - productivity) : 0,
        extent(move.change()));
  }

  /** Evaluates and keeps a move, unless the merit forbids it or its merit is not good enough. */
  Optional<Trial> attempt(
      Envelope.Solving solving, Move move, Merit merit, DoublePredicate goodEnough) {
    double[] change = move.change();
    boolean strict = problem.safeguards().isStrict() && !hasGoals;
    if (strict && penalty.after(change) > penalty.before()) {
      return Optional.empty();
    }
    double[] planned = today.changed(unit, change);
    Optional<Position> found =
        Mpss.withoutProductivity(solving, unit, planned, List.of(now.peers()))
            .filter(position -> !position.idle() || now.idle());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Trial trial = known(move, found.get().distance(), now.productivity());
    if (merit.admits(trial)
        && goodEnough.test(merit.of(trial))
        && lossRow.filter(row -> row.after(change) > 0).isPresent()) {
      double productivity = Productivity.of(solving, unit, planned, found.get().peers());
      trial = known(move, found.get().distance(), Double.isNaN(productivity) ? 0 : productivity);
    }
    if (!merit.admits(trial) || !goodEnough.test(merit.of(trial))) {
      return Optional.empty();
    }
    lastTarget = found.get().target();
    kept.add(trial);
    return Optional.of(trial);
  }

  private double extent(double[] change) {
    double sum = 0;
    for (int factor = 0; factor < change.length; factor++) {
      sum += Math.abs(change[factor]) / sizes[factor];
    }
    return sum;
  }

  /** Stricter than the reports are, so that a kept move is not called a loss afterwards. */
  private static double beyondRounding(double rise) {
    return rise > Tolerances.INHERITED_ERROR ? rise : 0;
  }
}

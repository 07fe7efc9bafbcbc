package org.deaworkbench.analysis.allocation.sampling;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;

/** A random search for one unit's best move at given prices, from the best one that is known. */
final class MoveSampler {
  /** A draw that the prices alone rule out costs no program, so many more may be made. */
  private static final int DRAWS_PER_TRIAL = 8;

  private static final double GOING_ON = 2;

  private final UnitTrials trials;
  private final Region region;
  private final Merit merit;
  private final double[] prices;
  private final SplittableRandom random;
  private final int[] movable;
  private Trial best;
  private double least;

  /** {@code prices} are for a change in each factor, in the merit's terms. */
  MoveSampler(UnitTrials trials, Region region, Merit merit, double[] prices, long seed) {
    this.trials = trials;
    this.region = region;
    this.merit = merit;
    this.prices = prices;
    random = new SplittableRandom(seed);
    movable =
        IntStream.range(0, prices.length)
            .filter(factor -> region.lower()[factor] < region.upper()[factor])
            .toArray();
    adopt(merit.best(trials.within(region, merit), prices));
  }

  /**
   * Tries so many moves.
   *
   * @param far the share of them that are drawn from the whole region
   * @param shortest the shortest step, as a share of a factor's range
   */
  void sample(Envelope.Solving solving, int count, double far, double shortest) {
    Attainment attainment = new Attainment(trials, region, solving);
    Optional<double[]> success = Optional.empty();
    int left = movable.length == 0 ? 0 : count;
    for (int draws = DRAWS_PER_TRIAL * count; left > 0 && draws > 0; draws--) {
      double[] from = best.change();
      double[] change =
          success.isPresent()
              ? along(success.get(), GOING_ON)
              : random.nextDouble() < far ? anywhere() : nearby(shortest);
      success = Optional.empty();
      if (!Arrays.equals(change, from) && couldImprove(change)) {
        left--;
        attainment
            .of(change, yielding(), best.move().support())
            .filter(move -> couldImprove(change))
            .flatMap(move -> trials.attempt(solving, move, merit, own -> improves(own, change)))
            .ifPresent(this::adopt);
        success = best.change() == from ? success : Optional.of(difference(best.change(), from));
      }
    }
  }

  private void adopt(Trial trial) {
    best = trial;
    least = reducedCost(trial);
  }

  private double reducedCost(Trial trial) {
    return merit.of(trial) - Inequality.dot(prices, trial.change());
  }

  private boolean couldImprove(double[] change) {
    return improves(trials.leastMerit(change, merit), change);
  }

  private boolean improves(double own, double[] change) {
    return own - Inequality.dot(prices, change) < least - Tolerances.OPTIMALITY_GAP;
  }

  /** Most of a good move's changes are at a bound, at 0 or at the target. */
  private double[] anywhere() {
    double[] change = best.change().clone();
    double redrawn = random.nextBoolean() ? 1 : 1.5 / movable.length;
    for (int factor : movable) {
      if (random.nextDouble() < redrawn) {
        double reach = range(factor);
        double lowest = region.clip(factor, -reach);
        double highest = region.clip(factor, reach);
        change[factor] =
            switch (random.nextInt(6)) {
              case 0 -> lowest;
              case 1 -> highest;
              case 2 -> 0;
              case 3 -> trials.towardsTarget(factor);
              default -> lowest + random.nextDouble() * (highest - lowest);
            };
      }
    }
    return allowed(change);
  }

  private double[] nearby(double shortest) {
    double length = Math.pow(shortest, random.nextDouble());
    double[] step = new double[prices.length];
    int kind = random.nextInt(8);
    if (kind < 2) {
      // Good moves lie along the edge of what is harmless, and so do their differences.
      double[] other = trials.kept.get(recent()).change();
      return along(difference(best.change(), other), random.nextGaussian());
    }
    for (int factor : movable) {
      double at = best.change()[factor];
      boolean atBound = at == region.lower()[factor] || at == region.upper()[factor];
      if (kind == 2) {
        double target = region.clip(factor, trials.towardsTarget(factor));
        step[factor] = random.nextBoolean() ? target - at : 0;
      } else if (random.nextDouble() < (atBound ? 0.25 : 0.7)) {
        step[factor] = random.nextGaussian() * range(factor) / 2;
      }
    }
    return along(step, kind == 2 && random.nextBoolean() ? 1 : length);
  }

  private int recent() {
    return trials.kept.size() - 1 - random.nextInt(Math.min(trials.kept.size(), 8));
  }

  /** A bound that is open or far away would make nearly every draw absurd. */
  private double range(int factor) {
    double width = region.upper()[factor] - region.lower()[factor];
    return Math.min(width, trials.sizes[factor] + Math.abs(best.change()[factor]));
  }

  private double[] along(double[] step, double times) {
    double[] change = best.change().clone();
    Arrays.setAll(change, factor -> change[factor] + times * step[factor]);
    return allowed(change);
  }

  private double[] allowed(double[] change) {
    for (int factor = 0; factor < change.length; factor++) {
      boolean whole = trials.problem.isWhole(factor);
      change[factor] = region.clip(factor, whole ? Math.rint(change[factor]) : change[factor]);
    }
    return change;
  }

  private boolean[] yielding() {
    boolean[] yielding = new boolean[prices.length];
    for (int factor : movable) {
      yielding[factor] = random.nextBoolean();
    }
    return yielding;
  }

  private static double[] difference(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] - b[i]).toArray();
  }
}

package org.deaworkbench.analysis.allocation.sampling;

import java.util.List;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;

/**
 * The order of refined plans as one cost. What the plan in hand has avoided is forbidden, and the
 * first thing that it has not avoided counts for far more than the next.
 */
record Merit(boolean allowsLoss, boolean allowsHarm) {
  private static final double NEXT = 1e-3;

  /** So that a factor which makes no difference stays as it is. */
  private static final double EXTENT = 1e-5;

  /** For a search that has these moves in hand. */
  static Merit after(List<Trial> plan) {
    return new Merit(
        plan.stream().anyMatch(trial -> trial.lost() > 0),
        plan.stream().anyMatch(trial -> trial.lost() > 0 || trial.harm() > 0));
  }

  boolean isStricterThan(Merit other) {
    return other.allowsLoss && !allowsLoss || other.allowsHarm && !allowsHarm;
  }

  /** The first of the trials that are best at these prices for a change in each factor. */
  @Hot
  Trial best(Trial[] trials, double[] prices) {
    Trial best = trials[0];
    double least = Double.POSITIVE_INFINITY;
    for (Trial trial : trials) {
      double reducedCost = of(trial) - Inequality.dot(prices, trial.change());
      if (reducedCost < least - Tolerances.CANCELLATION) {
        best = trial;
        least = reducedCost;
      }
    }
    return best;
  }

  boolean admits(Trial trial) {
    return (allowsLoss || trial.lost() == 0) && (allowsHarm || trial.harm() == 0);
  }

  /** Less is better. */
  double of(Trial trial) {
    return of(trial.cost(), trial.harm(), trial.lost(), trial.extent());
  }

  double of(double cost, double harm, double lost, double extent) {
    double merit = cost + EXTENT * extent;
    merit = allowsHarm ? harm + NEXT * merit : merit;
    return allowsLoss ? lost + NEXT * merit : merit;
  }
}

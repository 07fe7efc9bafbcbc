package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;

/** What a model says of one unit. */
public sealed interface Rating {
  /** Scores this close to a model's ideal are the ideal. */
  double ROUNDING = 1e-9;

  /** The score, or NaN where there is none. */
  double score();

  /**
   * A score, and where the unit would be on the frontier.
   *
   * @param weights each factor's multiplier weight and then the intercept; empty if the model has
   *     none
   */
  record Scored(double score, double[] target, double[] slacks, Peers peers, double[] weights)
      implements Rating {
    /** A unit that is its own target is its own peer, even if others coincide with it. */
    static Scored of(Dataset data, int unit, double score, double[] slacks, Peers peers) {
      double[] own = data.activity(unit);
      double[] target = Optimum.snapped(peers.mix(data), own);
      for (int factor = 0; factor < own.length; factor++) {
        slacks[factor] = slacks[factor] <= ROUNDING * Math.abs(own[factor]) ? 0 : slacks[factor];
      }
      return new Scored(
          rounded(score),
          target,
          slacks,
          Arrays.equals(target, own) ? Peers.only(unit) : peers,
          new double[0]);
    }

    Scored withPeers(Peers others) {
      return new Scored(score, target, slacks, others, weights);
    }
  }

  /** No score, and why. */
  record Unscored(String reason) implements Rating {
    static Unscored of(Outcome failure) {
      return new Unscored(
          failure == Outcome.Failure.INFEASIBLE
              ? "infeasible: no mix of the other units is comparable with it"
              : "unbounded: nothing in the data limits how far it could improve");
    }

    @Override
    public double score() {
      return Double.NaN;
    }
  }

  /** Exactly 0 or 1 if the score is within rounding of that. */
  static double rounded(double score) {
    return Math.abs(score - 1) < ROUNDING ? 1 : Math.abs(score) < ROUNDING * ROUNDING ? 0 : score;
  }
}

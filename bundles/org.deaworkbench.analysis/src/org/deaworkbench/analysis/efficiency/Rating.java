package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.lp.Tolerances;

/** What a model says of one unit. */
public sealed interface Rating {

  /** The score, or NaN where there is none. */
  double score();

  /**
   * A score, and where the unit would be on the frontier.
   *
   * @param details the model's further figures, which its own class explains
   */
  record Scored(double score, double[] target, double[] slacks, Peers peers, double[] details)
      implements Rating {
    private static final double[] NO_DETAILS = {};

    /** A unit that is its own target is its own peer, even if others coincide with it. */
    static Scored of(Dataset data, Subject subject, double score, double[] slacks, Peers peers) {
      double[] own = subject.activity();
      double[] target = Optimum.snapped(peers.mix(data), own);
      for (int factor = 0; factor < own.length; factor++) {
        slacks[factor] =
            slacks[factor] <= Tolerances.EQUALITY * Math.abs(own[factor]) ? 0 : slacks[factor];
      }
      return new Scored(
          rounded(score),
          target,
          slacks,
          subject.isPeer() && Arrays.equals(target, own)
              ? Peers.only(subject.self().getAsInt())
              : peers,
          NO_DETAILS);
    }

    public Scored withPeers(Peers others) {
      return others == peers ? this : new Scored(score, target, slacks, others, details);
    }

    public Scored withScore(double other, double... otherDetails) {
      return new Scored(other, target, slacks, peers, otherDetails);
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

  /** Exactly 1 if the score is within rounding of that, and never -0.0. */
  static double rounded(double score) {
    return Math.abs(score - 1) < Tolerances.EQUALITY ? 1 : score + 0.0;
  }
}

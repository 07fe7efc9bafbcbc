package org.deaworkbench.analysis.efficiency;

import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;

/** Deprins, Simar and Tulkens (1984): the radial score against single units, with no mixing. */
@Hot
public record FreeDisposalHull(Orientation orientation, boolean leaveOut) implements Model {

  /** A unit that only a mix beats can still be a peer. */
  @Override
  public Envelope envelope(Dataset peers, Workers workers, long programs) {
    return Envelope.ofUndominated(peers, workers);
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    Radial radial = new Radial(Returns.VARIABLE, orientation);
    if (radial.hasNothingToScale(data, subject.activity())) {
      return radial.nothingToScale();
    }
    Rating ordinary = rate(data, subject, solving.spanningUnits(), -1);
    return leaveOut && subject.isPeer() && ordinary.score() == 1
        ? rate(data, subject, data.sortedUnits(), subject.self().getAsInt())
        : ordinary;
  }

  private Rating rate(Dataset data, Subject subject, int[] peers, int excluded) {
    int best = -1;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (int peer : peers) {
      double gain =
          peer == excluded
              ? Double.NaN
              : gain(data, subject.activity(), peer, bestGain - Tolerances.BACKWARD_ERROR);
      if (gain > bestGain + Tolerances.BACKWARD_ERROR
          || gain >= bestGain - Tolerances.BACKWARD_ERROR
              && standing(data, peer) > standing(data, best) + Tolerances.BACKWARD_ERROR) {
        best = peer;
        bestGain = gain;
      }
    }
    if (best < 0) {
      return Rating.Unscored.of(Outcome.Failure.INFEASIBLE);
    }
    double score = orientation.scaled().sign() * bestGain;
    double[] slacks = new double[data.factors()];
    for (int factor = 0; factor < slacks.length; factor++) {
      double required =
          subject.activity()[factor] * (data.role(factor) == orientation.scaled() ? score : 1);
      slacks[factor] = data.sign(factor) * (data.value(best, factor) - required);
    }
    Rating.Scored scored = Rating.Scored.of(data, subject, score, slacks, Peers.only(best));
    return excluded < 0 ? scored : scored.withPeers(Peers.only(best));
  }

  /**
   * Phi, or minus theta, against one peer; NaN if the peer is worse in a factor that is held, or if
   * it is below {@code least}.
   */
  double gain(Dataset data, double[] activity, int peer, double least) {
    double gain = Double.POSITIVE_INFINITY;
    for (int factor = 0; factor < data.factors(); factor++) {
      double own = activity[factor];
      if (data.role(factor) == orientation.scaled() && own > 0) {
        double ratio = data.sign(factor) * data.value(peer, factor) / own;
        if (ratio < least) {
          return Double.NaN;
        }
        gain = ratio < gain ? ratio : gain;
      } else if (data.sign(factor) * (data.value(peer, factor) - own) < 0) {
        return Double.NaN;
      }
    }
    return gain;
  }

  /** Of peers that give one score, the one with the highest standing leaves the largest slacks. */
  private static double standing(Dataset data, int unit) {
    return IntStream.range(0, data.factors())
        .mapToDouble(factor -> data.sign(factor) * data.value(unit, factor) / data.scale(factor))
        .sum();
  }
}

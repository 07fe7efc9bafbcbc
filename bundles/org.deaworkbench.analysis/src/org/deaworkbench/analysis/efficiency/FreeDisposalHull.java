package org.deaworkbench.analysis.efficiency;

import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;

/** Deprins, Simar and Tulkens (1984): the radial score against single units, with no mixing. */
public record FreeDisposalHull(Orientation orientation, boolean leaveOut) {
  private static final double TIES = 1e-12;

  public List<Rating> rateAll(Dataset data, Workers workers) {
    int[] undominated = Envelope.undominatedUnits(data, workers);
    int[] all = data.sortedUnits();
    Radial radial = new Radial(Returns.VARIABLE, orientation);
    return workers.map(
        "Scoring units",
        data.units(),
        (worker, unit) -> {
          if (radial.hasNothingToScale(data, data.activity(unit))) {
            return radial.nothingToScale();
          }
          Rating ordinary = rate(data, unit, undominated, -1);
          return leaveOut && ordinary.score() == 1 ? rate(data, unit, all, unit) : ordinary;
        });
  }

  private Rating rate(Dataset data, int unit, int[] peers, int excluded) {
    int best = -1;
    double bestGain = Double.NEGATIVE_INFINITY;
    for (int peer : peers) {
      double gain = peer == excluded ? Double.NaN : gain(data, unit, peer);
      if (gain > bestGain + TIES
          || gain >= bestGain - TIES && standing(data, peer) > standing(data, best) + TIES) {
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
          data.value(unit, factor) * (data.role(factor) == orientation.scaled() ? score : 1);
      slacks[factor] = data.sign(factor) * (data.value(best, factor) - required);
    }
    Rating.Scored scored = Rating.Scored.of(data, unit, score, slacks, Peers.only(best));
    return excluded < 0 ? scored : scored.withPeers(Peers.only(best));
  }

  /** Phi, or minus theta, against one peer; NaN if the peer is worse in a factor that is held. */
  private double gain(Dataset data, int unit, int peer) {
    double gain = Double.POSITIVE_INFINITY;
    for (int factor = 0; factor < data.factors(); factor++) {
      double own = data.value(unit, factor);
      if (data.role(factor) == orientation.scaled() && own > 0) {
        gain = Math.min(gain, data.sign(factor) * data.value(peer, factor) / own);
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

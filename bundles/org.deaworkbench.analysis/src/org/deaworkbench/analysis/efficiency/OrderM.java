package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Cazals, Florens and Simar (2002): the expected radial score against the best of m units, drawn
 * from those that are comparable. It is exact, from the order of the single scores, and needs no
 * solver.
 */
public record OrderM(Orientation orientation, int m) implements Model {
  /** Every unit counts, on the frontier or not. */
  @Override
  public Envelope envelope(Dataset peers, Workers workers, long programs) {
    return Envelope.ofAllUnits(peers, workers.strategy());
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    Radial radial = new Radial(Returns.VARIABLE, orientation);
    if (radial.hasNothingToScale(data, subject.activity())) {
      return radial.nothingToScale();
    }
    FreeDisposalHull hull = new FreeDisposalHull(orientation, false);
    double[] gains =
        IntStream.range(0, data.units())
            .mapToDouble(
                peer -> hull.gain(data, subject.activity(), peer, Double.NEGATIVE_INFINITY))
            .filter(gain -> !Double.isNaN(gain))
            .sorted()
            .toArray();
    if (gains.length == 0) {
      return Rating.Unscored.of(Outcome.Failure.INFEASIBLE);
    }
    double expected = 0;
    for (int i = 0; i < gains.length; i++) {
      expected +=
          gains[i]
              * (Math.pow((i + 1.0) / gains.length, m) - Math.pow((double) i / gains.length, m));
    }
    double score = Rating.rounded(orientation.scaled().sign() * expected);
    double[] target = subject.activity().clone();
    Arrays.stream(data.factorsWhere(orientation.scaled()::equals))
        .forEach(factor -> target[factor] *= score);
    return new Rating.Scored(score, target, new double[target.length], Peers.NONE, new double[0]);
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.FrontierFaces;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Aparicio, Ruiz and Sirvent (2007): of the efficient points that are at least as good as the unit,
 * the one with the least mean relative change. A rating's only detail is by how much a better score
 * may exist.
 */
public final class ClosestTarget implements Model {
  private final Returns returns;
  private final BitSet moving = new BitSet();
  private final Map<Dataset, Optional<FrontierFaces>> frontiers = new ConcurrentHashMap<>();

  /** The other factors keep their values, in which the peers must be at least as good. */
  public ClosestTarget(Returns returns, int[] moving) {
    this.returns = returns;
    Arrays.stream(moving).forEach(this.moving::set);
  }

  @Override
  public Envelope envelope(Dataset peers, Workers workers, long programs) {
    // Every needless point would only make more simplices.
    Envelope envelope = Envelope.of(peers, workers, Long.MAX_VALUE);
    frontiers.put(peers, FrontierFaces.of(envelope, returns, workers.own()));
    return envelope;
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    return new ClosestSearch(solving, subject, returns, moving).rate(frontiers.get(solving.data()));
  }

  /** The mean relative change that any target asks in the moving factors. */
  public double distance(double[] activity, double[] target) {
    return moving.stream()
        .mapToDouble(
            factor ->
                target[factor] == activity[factor]
                    ? 0
                    : Math.abs(target[factor] - activity[factor]) / activity[factor])
        .average()
        .orElseThrow();
  }
}

package org.deaworkbench.analysis.screening;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.Subject;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;

/** How much the radial scores of the inputs owe to single units. */
public final class Influence {
  /** The mean score of the units that stay, with the others and without them. */
  public record Shift(double before, double after) {
    public double change() {
      return after - before;
    }
  }

  private final Dataset data;
  private final Workers workers;
  private final Radial radial;
  private final List<Rating> ratings;

  public Influence(Dataset data, Returns returns, Workers workers) {
    this.data = data;
    this.workers = workers;
    radial = new Radial(returns, Orientation.INPUT);
    ratings = radial.rateAll(Envelope.of(data, workers), workers);
  }

  public double score(int unit) {
    return ratings.get(unit).score();
  }

  /** For each unit, how many others have it among their peers. */
  public int[] followers() {
    int[] counts = new int[data.units()];
    IntStream.range(0, counts.length)
        .forEach(unit -> peers(unit).filter(peer -> peer != unit).forEach(peer -> counts[peer]++));
    return counts;
  }

  /** Only the scores of the units that lose a peer can change, so only those are found anew. */
  public Shift without(Set<Integer> gone) {
    int[] staying = IntStream.range(0, data.units()).filter(unit -> !gone.contains(unit)).toArray();
    double[] scores = Arrays.stream(staying).mapToDouble(this::score).toArray();
    double before = mean(scores);
    int[] affected =
        IntStream.range(0, staying.length)
            .filter(i -> peers(staying[i]).anyMatch(gone::contains))
            .toArray();
    if (affected.length > 0) {
      List<Rating> anew =
          Envelope.of(data.of(staying), workers, affected.length)
              .each(
                  workers,
                  "Scoring without a suspect",
                  IntStream.range(0, affected.length).toArray(),
                  (solving, i) -> radial.rate(solving, Subject.of(solving.data(), affected[i])));
      IntStream.range(0, affected.length).forEach(i -> scores[affected[i]] = anew.get(i).score());
    }
    return new Shift(before, mean(scores));
  }

  private IntStream peers(int unit) {
    return ratings.get(unit) instanceof Rating.Scored scored
        ? Arrays.stream(scored.peers().units())
        : IntStream.empty();
  }

  private static double mean(double[] scores) {
    return Arrays.stream(scores).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;

/**
 * Simar and Wilson's (2011) intervals of radial scores. A frontier of fewer units flatters more, at
 * a known rate, and so the step from a subsample to the sample tells of the step to the truth.
 */
public record Subsampling(Radial radial, int replications, long seed) {
  private static final int LEAST_UNITS = 10;

  /** Powers up to 0.8 cover as well, with wider intervals. */
  private static final double SIZE_POWER = 0.6;

  /** How many of the units a subsample has. */
  private static int size(int units) {
    return (int) Math.round(Math.pow(units, SIZE_POWER));
  }

  /** {@code ratings} are the radial model's own. */
  public List<Bootstrap.Estimate> estimate(Dataset data, List<Rating> ratings, Workers workers) {
    Bootstrap.requireScores(data, ratings);
    if (data.units() < LEAST_UNITS) {
      throw new Refusal(
          "Subsampling needs at least "
              + LEAST_UNITS
              + " units, and there are "
              + data.units()
              + ".");
    }
    int[] order = SimilarityOrder.of(data);
    long[] seeds = new SplittableRandom(seed).longs(replications).toArray();
    List<double[]> replicates =
        workers.map(
            "Subsampling",
            replications,
            (worker, replicate) -> {
              Envelope.Solving frontier =
                  Envelope.ofAllUnits(draw(data, seeds[replicate]), workers.strategy()).on(worker);
              double[] scores = new double[order.length];
              for (int unit : order) {
                scores[unit] = radial.score(frontier, data.activity(unit), List.of());
              }
              return scores;
            });
    double shrinking = shrinking(data);
    return workers.map(
        "Forming intervals",
        data.units(),
        (worker, unit) ->
            summary(
                ratings.get(unit).score(),
                replicates.stream().mapToDouble(scores -> scores[unit]).toArray(),
                shrinking));
  }

  private static Dataset draw(Dataset data, long drawSeed) {
    int[] sorted = data.sortedUnits();
    return data.of(
        new Random(drawSeed)
            .ints(0, sorted.length)
            .distinct()
            .limit(size(sorted.length))
            .map(rank -> sorted[rank])
            .toArray());
  }

  /**
   * The sample's error as a share of the step from a subsample to it. That step is the subsample's
   * error less the sample's, and errors fall with the number of units to this power.
   */
  private double shrinking(Dataset data) {
    double rate = 2.0 / (data.factors() + (radial.returns() == Returns.CONSTANT ? 0 : 1));
    return 1 / (Math.pow((double) data.units() / size(data.units()), rate) - 1);
  }

  /** A subsample that has nothing comparable with the unit is left out. */
  private Bootstrap.Estimate summary(double score, double[] drawn, double shrinking) {
    double[] errors =
        Arrays.stream(drawn)
            .filter(other -> other > 0)
            .map(
                other ->
                    shrinking
                        * Math.max(0, radial.efficiency(other) / radial.efficiency(score) - 1))
            .toArray();
    if (errors.length == 0) {
      return Bootstrap.Estimate.NONE;
    }
    Sample sample = new Sample(errors);
    double near = corrected(score, sample.quantile(Bootstrap.TAIL));
    double far = corrected(score, sample.quantile(1 - Bootstrap.TAIL));
    return new Bootstrap.Estimate(
        corrected(score, sample.mean()), Math.min(near, far), Math.max(near, far));
  }

  private double corrected(double score, double error) {
    return radial.efficiency(radial.efficiency(score) / (1 + error));
  }
}

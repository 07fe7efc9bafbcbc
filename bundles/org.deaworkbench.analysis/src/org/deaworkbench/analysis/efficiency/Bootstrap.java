package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.SimilarityOrder;

/**
 * Simar and Wilson's (1998) smoothed bootstrap of radial scores. It works on distances, which are 1
 * / theta or phi and so at least 1, where the correction and the interval can't leave the valid
 * range.
 */
public record Bootstrap(Radial radial, int replications, long seed) {
  static final double TAIL = 0.025;

  /** A unit's corrected score and its 95% interval, in the terms of its score. */
  public record Estimate(double corrected, double low, double high) {
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);
  }

  /** {@code ratings} are the radial model's own. */
  public List<Estimate> estimate(Dataset data, List<Rating> ratings, Workers workers) {
    int[] tour = SimilarityOrder.of(data);
    List<double[]> replicates =
        resample(
            data,
            ratings,
            workers,
            (pseudo, worker) ->
                radial.distances(
                    data, tour, Envelope.ofAllUnits(pseudo, workers.strategy()).on(worker)));
    return workers.map(
        "Forming intervals",
        data.units(),
        (worker, unit) -> {
          double[] drawn = new double[replications];
          for (int replicate = 0; replicate < drawn.length; replicate++) {
            drawn[replicate] = replicates.get(replicate)[unit];
          }

          // Under bounds on weights, a resample may leave a unit without a score.
          double[] scored = Arrays.stream(drawn).filter(Double::isFinite).toArray();
          return scored.length == 0
              ? Estimate.NONE
              : summary(distance(ratings.get(unit).score()), new Sample(scored));
        });
  }

  /**
   * What the work finds in each resample, where every unit is as far inside the frontier as was
   * drawn.
   */
  public <T> List<T> resample(
      Dataset data, List<Rating> ratings, Workers workers, BiFunction<Dataset, Worker, T> work) {
    requireScores(data, ratings);
    int[] units = data.sortedUnits();
    double[] distances =
        Arrays.stream(units).mapToDouble(unit -> distance(ratings.get(unit).score())).toArray();
    SmoothedSample sample = new SmoothedSample(distances);
    long[] seeds = new SplittableRandom(seed).longs(replications).toArray();
    return workers.map(
        "Resampling",
        replications,
        (worker, replicate) ->
            work.apply(
                pseudoData(data, units, distances, sample.draw(new Random(seeds[replicate]))),
                worker));
  }

  /** A unit without a score has no place on its ray to be moved from. */
  public static void requireScores(Dataset data, List<Rating> ratings) {
    for (int unit : data.sortedUnits()) {
      if (!(ratings.get(unit).score() > 0)) {
        throw new Refusal(
            "The bootstrap needs a score above 0 for every unit, and '"
                + data.unitName(unit)
                + "' has none.");
      }
    }
  }

  private Dataset pseudoData(Dataset data, int[] units, double[] distances, double[] drawn) {
    double[][] values = new double[units.length][];
    for (int i = 0; i < units.length; i++) {
      values[units[i]] = radial.moved(data, units[i], distances[i], drawn[i]);
    }
    return data.resampled(values);
  }

  private Estimate summary(double distance, Sample drawn) {
    double corrected = distance(2 * distance - drawn.mean());
    double near = distance(2 * distance - drawn.quantile(1 - TAIL));
    double far = distance(2 * distance - drawn.quantile(TAIL));
    return new Estimate(corrected, Math.min(near, far), Math.max(near, far));
  }

  /** Turns a score into a distance, and back. */
  private double distance(double score) {
    return 1 / radial.efficiency(score);
  }
}

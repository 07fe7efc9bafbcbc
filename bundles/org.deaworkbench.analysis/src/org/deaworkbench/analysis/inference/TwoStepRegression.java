package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.envelopment.Envelope;

/**
 * Simar and Wilson (2007): what the units' environment says about their distances from the
 * frontier, which are 1 / theta or phi.
 *
 * @param environment a row for each unit
 */
public record TwoStepRegression(
    Dataset data, Radial radial, double[][] environment, Workers workers) {
  /** Distances nearer to 1 than this are an artefact of DEA, and are left out. */
  private static final double INEFFICIENT = 1 + 1e-6;

  /** Enough for a mean, as the paper found. */
  private static final int BIAS_REPLICATIONS = 100;

  /** The units whose distances a regression uses, in an order that the table's does not affect. */
  public int[] usable(double[] distances) {
    return Arrays.stream(data.sortedUnits())
        .filter(unit -> distances[unit] > INEFFICIENT && Double.isFinite(distances[unit]))
        .toArray();
  }

  /** Empty if the likelihood has no maximum. */
  public Optional<TruncatedRegression.Fit> fit(double[] distances) {
    int[] units = usable(distances);
    if (units.length < environment[0].length + 3 || !regression(units).isIdentified()) {
      throw new Refusal(
          "The "
              + units.length
              + " inefficient units can't tell the columns' effects apart: there are too few, or"
              + " among them a column is constant or follows from the others.");
    }
    return regression(units)
        .fit(Arrays.stream(units).mapToDouble(unit -> distances[unit]).toArray());
  }

  /** Their algorithm 2 first takes the bias out of each distance, by resampling the frontier. */
  public double[] withoutBias(double[] distances, TruncatedRegression.Fit fit, long seed) {
    int[] units = data.sortedUnits();
    long[] seeds = new SplittableRandom(~seed).longs(BIAS_REPLICATIONS).toArray();
    List<double[]> replicates =
        workers.map(
            "Correcting for bias",
            BIAS_REPLICATIONS,
            (worker, replicate) -> {
              Random random = new Random(seeds[replicate]);
              double[][] values = new double[units.length][];
              Arrays.stream(units)
                  .forEach(
                      unit ->
                          values[unit] =
                              radial.moved(
                                  data,
                                  unit,
                                  distances[unit],
                                  fit.draw(environment[unit], random)));
              return radial.distances(
                  data, Envelope.ofAllUnits(data.resampled(values), workers.strategy()).on(worker));
            });
    // Under variable returns, a unit at the edge can have no peers in a resample.
    return IntStream.range(0, units.length)
        .mapToDouble(
            unit ->
                2 * distances[unit]
                    - replicates.stream()
                        .mapToDouble(again -> again[unit])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(distances[unit]))
        .toArray();
  }

  /** The fits of samples that are drawn from a fit, without those that have no maximum. */
  public List<TruncatedRegression.Fit> resample(
      double[] distances, TruncatedRegression.Fit fit, int replications, long seed) {
    int[] units = usable(distances);
    TruncatedRegression regression = regression(units);
    long[] seeds = new SplittableRandom(seed).longs(replications).toArray();
    return workers
        .map(
            "Resampling",
            replications,
            (worker, replicate) -> {
              Random random = new Random(seeds[replicate]);
              return regression.fit(
                  Arrays.stream(units)
                      .mapToDouble(unit -> fit.draw(environment[unit], random))
                      .toArray());
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private TruncatedRegression regression(int[] units) {
    return new TruncatedRegression(
        Arrays.stream(units).mapToObj(unit -> environment[unit]).toArray(double[][]::new));
  }
}

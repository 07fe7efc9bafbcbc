package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.Refusal;

/**
 * Draws from a kernel estimate of the density of distances, reflected at their lower limit of 1.
 */
final class SmoothedSample {
  private final double[] distances;
  private final double bandwidth;
  private final double shrink;

  SmoothedSample(double[] distances) {
    this.distances = distances;
    // The many distances of exactly 1 are an artefact of DEA, and would make the bandwidth too
    // small.
    double[] inside = Arrays.stream(distances).filter(distance -> distance > 1).toArray();
    if (inside.length < 2) {
      throw new Refusal("The bootstrap needs at least two units that are not efficient.");
    }
    double[] reflected = reflected(inside);
    double spread =
        Math.min(
            deviation(reflected), (quantile(reflected, 0.75) - quantile(reflected, 0.25)) / 1.349);
    // Silverman's rule, carried over from the reflected values to the size and spread of the
    // sample.
    bandwidth =
        0.9
            * spread
            * Math.pow(distances.length, -0.2)
            * deviation(distances)
            / deviation(reflected);
    shrink = 1 / Math.sqrt(1 + Math.pow(bandwidth / deviation(reflected(distances)), 2));
  }

  double[] draw(Random random) {
    double[] picked = new double[distances.length];
    Arrays.setAll(
        picked,
        i ->
            1
                + (random.nextBoolean() ? 1 : -1)
                    * (distances[random.nextInt(distances.length)] - 1));
    double mean = Arrays.stream(picked).average().orElseThrow();
    Arrays.setAll(
        picked,
        i ->
            1
                + Math.abs(
                    mean + shrink * (picked[i] + bandwidth * random.nextGaussian() - mean) - 1));
    return picked;
  }

  /** Interpolates between neighbours. */
  static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below]
        + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
  }

  private static double[] reflected(double[] distances) {
    return Arrays.stream(distances)
        .flatMap(distance -> DoubleStream.of(distance, 2 - distance))
        .sorted()
        .toArray();
  }

  private static double deviation(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1));
  }
}

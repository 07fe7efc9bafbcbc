package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Sample;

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
    Sample reflected = reflected(inside);
    double spread =
        Math.min(
            reflected.deviation(), (reflected.quantile(0.75) - reflected.quantile(0.25)) / 1.349);
    // Silverman's rule, carried over from the reflected values to the size and spread of the
    // sample.
    bandwidth =
        0.9
            * spread
            * Math.pow(distances.length, -0.2)
            * new Sample(distances).deviation()
            / reflected.deviation();
    shrink = 1 / Math.sqrt(1 + Math.pow(bandwidth / reflected(distances).deviation(), 2));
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

  private static Sample reflected(double[] distances) {
    return new Sample(
        Arrays.stream(distances)
            .flatMap(distance -> DoubleStream.of(distance, 2 - distance))
            .toArray());
  }
}

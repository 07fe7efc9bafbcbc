package org.deaworkbench.analysis.panel;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Sample;

/**
 * Draws a unit's distances in two periods together, so that their correlation over time is kept:
 * from a kernel estimate of their density, reflected at 1 in both (Simar and Wilson 1999).
 */
final class SmoothedPairs {
  private final double[] earlier;
  private final double[] later;
  private final double earlierDeviation;
  private final double laterDeviation;
  private final double correlation;
  private final double bandwidth;

  /** One pair of distances, each at least 1, for each unit. */
  SmoothedPairs(double[] earlier, double[] later) {
    this.earlier = earlier;
    this.later = later;
    Sample first = new Sample(earlier);
    Sample second = new Sample(later);
    earlierDeviation = first.deviation();
    laterDeviation = second.deviation();
    correlation = Sample.correlation(first.standardised(earlier), second.standardised(later));
    bandwidth = Math.pow(4.0 / (5 * earlier.length), 1.0 / 6);
  }

  /** Two arrays of {@code count} distances: the earlier period's and the later's. */
  double[][] draw(int count, Random random) {
    double[][] picked = new double[2][count];
    double[][] noise = new double[2][count];
    for (int i = 0; i < count; i++) {
      int unit = random.nextInt(earlier.length);
      int earlierSide = random.nextBoolean() ? 1 : -1;
      int laterSide = random.nextBoolean() ? 1 : -1;
      picked[0][i] = 1 + earlierSide * (earlier[unit] - 1);
      picked[1][i] = 1 + laterSide * (later[unit] - 1);
      double shared = random.nextGaussian();
      double own = Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
      // Mirroring one period's distance turns the kernel's correlation round.
      noise[0][i] = earlierSide * earlierDeviation * shared;
      noise[1][i] = laterSide * laterDeviation * (correlation * shared + own);
    }
    return new double[][] {smoothed(picked[0], noise[0]), smoothed(picked[1], noise[1])};
  }

  private double[] smoothed(double[] picked, double[] noise) {
    double mean = Arrays.stream(picked).average().orElseThrow();
    double shrink = 1 / Math.sqrt(1 + bandwidth * bandwidth);
    return IntStream.range(0, picked.length)
        .mapToDouble(
            i -> 1 + Math.abs(mean + shrink * (picked[i] + bandwidth * noise[i] - mean) - 1))
        .toArray();
  }
}

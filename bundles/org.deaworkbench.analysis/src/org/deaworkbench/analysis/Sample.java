package org.deaworkbench.analysis;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbers in order of size, and their summary figures. */
public final class Sample {
  private final double[] sorted;

  /** There must be at least one number. */
  public Sample(double[] numbers) {
    sorted = numbers.clone();
    Arrays.sort(sorted);
  }

  /**
   * Pearson's correlation of two lists of {@link #standardised} numbers; NaN if either is constant.
   */
  public static double correlation(double[] a, double[] b) {
    double sum = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    return Math.max(-1, Math.min(1, sum / (a.length - 1)));
  }

  /** Between the two nearest numbers, as spreadsheets have it: 0 is the least, 0.5 the median. */
  public double quantile(double share) {
    double position = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(position)];
    return below + (position % 1) * (sorted[(int) Math.ceil(position)] - below);
  }

  public double median() {
    return quantile(0.5);
  }

  public double mean() {
    return isConstant() ? sorted[0] : Arrays.stream(sorted).average().orElseThrow();
  }

  /** The standard deviation of a sample; NaN for one number. */
  public double deviation() {
    double mean = mean();
    return Math.sqrt(
        Arrays.stream(sorted).map(value -> (value - mean) * (value - mean)).sum()
            / (sorted.length - 1));
  }

  /** The median distance from the median, scaled to be the standard deviation of normal data. */
  public double robustDeviation() {
    double median = median();
    return 1.4826
        * new Sample(Arrays.stream(sorted).map(value -> Math.abs(value - median)).toArray())
            .median();
  }

  public boolean isConstant() {
    return sorted[0] == sorted[sorted.length - 1];
  }

  /** Where the bin starts, of {@code bins} equally wide ones from the least to the greatest. */
  public double edge(int bin, int bins) {
    return sorted[0] + (sorted[sorted.length - 1] - sorted[0]) * bin / bins;
  }

  /** How many numbers are in each bin. The last holds its upper edge too. */
  public int[] histogram(int bins) {
    int[] counts = new int[bins];
    int bin = 0;
    for (double value : sorted) {
      while (!isConstant() && bin < bins - 1 && value >= edge(bin + 1, bins)) {
        bin++;
      }
      counts[bin]++;
    }
    return counts;
  }

  /** How many standard deviations each number is from this sample's mean. */
  public double[] standardised(double[] numbers) {
    double mean = mean();
    double deviation = deviation();
    return Arrays.stream(numbers).map(value -> (value - mean) / deviation).toArray();
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;

/** The inner loop of pricing, and the scratch arrays that keep it from allocating. */
final class Vectors {
  static final int FIRST = 0;
  static final int SECOND = 1;

  private static final ThreadLocal<double[][]> SCRATCH =
      ThreadLocal.withInitial(() -> new double[2][0]);

  private Vectors() {}

  /**
   * {@code offset + sum of weights[f] * columns[f][i]} for each i, valid until the slot's next use.
   */
  static double[] weightedSums(
      double[][] columns, int count, double[] weights, double offset, int slot) {
    double[][] scratch = SCRATCH.get();
    if (scratch[slot].length < count) {
      scratch[slot] = new double[count];
    }
    double[] sums = scratch[slot];
    Arrays.fill(sums, 0, count, offset);
    for (int factor = 0; factor < weights.length; factor++) {
      if (weights[factor] != 0) {
        addMultiple(sums, columns[factor], weights[factor], count);
      }
    }
    return sums;
  }

  /**
   * The first position from {@code from} on whose value is above the threshold, or {@code count}.
   */
  static int nextAbove(double[] values, int from, int count, double threshold) {
    int i = from;
    while (i < count && values[i] <= threshold) {
      i++;
    }
    return i;
  }

  private static void addMultiple(double[] sums, double[] column, double weight, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += weight * column[i];
    }
  }
}

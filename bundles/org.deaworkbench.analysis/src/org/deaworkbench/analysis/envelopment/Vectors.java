package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;

/** The inner loop of pricing. */
final class Vectors {
  private Vectors() {}

  /** Writes {@code offset + sum of weights[f] * columns[f][i]} for each i, and returns the sums. */
  static double[] weightedSums(
      double[][] columns, int count, double[] weights, double offset, double[] sums) {
    Arrays.fill(sums, 0, count, offset);
    int waiting = -1;
    for (int factor = 0; factor < weights.length; factor++) {
      if (weights[factor] != 0 && waiting < 0) {
        waiting = factor;
      } else if (weights[factor] != 0) {
        addTwo(sums, columns[waiting], weights[waiting], columns[factor], weights[factor], count);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      addTwo(sums, columns[waiting], weights[waiting], columns[waiting], 0, count);
    }
    return sums;
  }

  /** Short enough for the compiler to turn into vector code. */
  private static void addTwo(
      double[] sums, double[] first, double a, double[] second, double b, int count) {
    for (int i = 0; i < count; i++) {
      sums[i] += a * first[i] + b * second[i];
    }
  }
}

package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.lp.Tolerances;

/** The order of scores, with rank 1 for the highest. A row without a score has no rank. */
public final class Ranks {
  private Ranks() {}

  /** Equal scores share the best of their places: 1, 1, 3. */
  public static double[] of(double[] scores) {
    return ranks(scores, 0);
  }

  /**
   * Spearman's correlation over the rows that have both scores; NaN if either does not vary there.
   */
  public static double correlation(double[] a, double[] b) {
    int[] both =
        IntStream.range(0, a.length).filter(row -> !Double.isNaN(a[row] + b[row])).toArray();
    return both.length < 2
        ? Double.NaN
        : Sample.correlation(standardised(a, both), standardised(b, both));
  }

  private static double[] standardised(double[] scores, int[] rows) {
    double[] ranks = ranks(Arrays.stream(rows).mapToDouble(row -> scores[row]).toArray(), 0.5);
    return new Sample(ranks).standardised(ranks);
  }

  /** {@code within} is how far down their places equal scores are put, from 0 to 1. */
  private static double[] ranks(double[] scores, double within) {
    int[] order =
        IntStream.range(0, scores.length)
            .filter(row -> !Double.isNaN(scores[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> -scores[row]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] ranks = new double[scores.length];
    Arrays.fill(ranks, Double.NaN);
    int first = 0;
    while (first < order.length) {
      double score = scores[order[first]];
      int end = first + 1;
      while (end < order.length
          && score - scores[order[end]] <= Tolerances.EQUALITY * Math.max(1, Math.abs(score))) {
        end++;
      }
      for (int place = first; place < end; place++) {
        ranks[order[place]] = 1 + first + within * (end - 1 - first);
      }
      first = end;
    }
    return ranks;
  }
}

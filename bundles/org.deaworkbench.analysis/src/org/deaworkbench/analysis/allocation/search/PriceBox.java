package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.lp.Tolerances;

/**
 * Stabilises the master's duals near a guess, by Marsten's boxstep method: each row's artificial
 * variables cost what the box's edges are. A plan that uses none of them is optimal, so a poor
 * guess costs only time. The edges are numbered as the violations are, the upper and then the lower
 * for each row.
 */
final class PriceBox {
  private static final double OWN_SHARE = 0.05;
  private static final double COMMON_SHARE = 0.01;
  private static final double LEAST_WIDTH = 1e-4;
  private static final int GROWTH = 4;
  private static final int MOST_WIDENINGS = 5;

  private final double[] guess;
  private final double[] scales;
  private final double[] widths;
  private final int[] widenings;
  private final boolean[] used;
  private final int units;

  PriceBox(Dataset data, List<Total> rows, double[] guess) {
    this.guess = guess;
    units = data.units();
    scales = rows.stream().mapToDouble(total -> total.scale(data)).toArray();
    double largest =
        IntStream.range(0, guess.length)
            .mapToDouble(row -> Math.abs(guess[row]) * scales[row])
            .max()
            .orElse(0);
    widths = new double[2 * guess.length];
    Arrays.setAll(
        widths,
        edge ->
            OWN_SHARE * Math.abs(guess[edge / 2])
                + (COMMON_SHARE * largest + LEAST_WIDTH) / scales[edge / 2]);
    widenings = new int[widths.length];
    used = new boolean[widths.length];
  }

  double cost(int edge) {
    return (edge % 2 == 0 ? 1 : -1) * guess[edge / 2] + widths[edge];
  }

  boolean isUnused(double[] artificials) {
    return IntStream.range(0, artificials.length).noneMatch(edge -> isUsed(artificials, edge));
  }

  /**
   * Moves out each edge that is in the way: one whose artificial variable was used twice in a row,
   * or once if pricing has converged. Says whether the guess is still worth following.
   */
  boolean widen(double[] artificials, boolean converged) {
    for (int edge = 0; edge < widths.length; edge++) {
      boolean inTheWay = isUsed(artificials, edge) && (used[edge] || converged);
      used[edge] = isUsed(artificials, edge);
      widths[edge] *= inTheWay ? GROWTH : 1;
      widenings[edge] += inTheWay ? 1 : 0;
    }
    return Arrays.stream(widenings).allMatch(times -> times <= MOST_WIDENINGS);
  }

  private boolean isUsed(double[] artificials, int edge) {
    return artificials[edge] > Tolerances.BACKWARD_ERROR * units * scales[edge / 2];
  }
}

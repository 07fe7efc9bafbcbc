package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Total;

/**
 * Keeps the master's prices near a guess, after Marsten's boxstep: at the box's edges it may trade
 * any amount of a row. A plan that trades nothing is optimal, so a poor guess costs only time. The
 * edges are numbered as the violations are, the upper and then the lower for each row.
 */
final class PriceBox {
  private static final double OWN_SHARE = 0.05;
  private static final double COMMON_SHARE = 0.01;
  private static final double LEAST_WIDTH = 1e-4;
  private static final int GROWTH = 4;
  private static final int MOST_WIDENINGS = 5;
  private static final double NO_TRADE = 1e-12;

  private final double[] guess;
  private final double[] scales;
  private final double[] widths;
  private final int[] widenings;
  private final boolean[] traded;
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
    traded = new boolean[widths.length];
  }

  double cost(int edge) {
    return (edge % 2 == 0 ? 1 : -1) * guess[edge / 2] + widths[edge];
  }

  boolean isUnused(double[] trades) {
    return IntStream.range(0, trades.length).noneMatch(edge -> isUsed(trades, edge));
  }

  /**
   * Moves out each edge that is in the way: one that was traded at twice in a row, or once if no
   * bids are left. Says whether the guess is still worth following.
   */
  boolean widen(double[] trades, boolean bidsEnded) {
    for (int edge = 0; edge < widths.length; edge++) {
      boolean inTheWay = isUsed(trades, edge) && (traded[edge] || bidsEnded);
      traded[edge] = isUsed(trades, edge);
      widths[edge] *= inTheWay ? GROWTH : 1;
      widenings[edge] += inTheWay ? 1 : 0;
    }
    return Arrays.stream(widenings).allMatch(times -> times <= MOST_WIDENINGS);
  }

  private boolean isUsed(double[] trades, int edge) {
    return trades[edge] > NO_TRADE * units * scales[edge / 2];
  }
}

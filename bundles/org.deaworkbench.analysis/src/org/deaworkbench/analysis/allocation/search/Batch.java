package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.List;

/**
 * Some bidders, and the offer of each that is best at the master's latest prices. Prices change
 * less and less, so a choice is made again only when they have moved far enough to overturn it.
 */
final class Batch {
  private final Bidder[] bidders;
  private final int width;
  private final int[] groups;
  private final int[] chosen;

  /** How far the prices may have travelled while each choice holds. */
  private final double[] holdsUntil;

  /** For each bidder, what its choice changes beyond its first offer, and then what that costs. */
  private final double[] differences;

  Batch(List<Bidder> bidders, int factors) {
    this.bidders = bidders.toArray(Bidder[]::new);
    width = factors + 1;
    groups = bidders.stream().mapToInt(Bidder::group).toArray();
    chosen = new int[groups.length];
    holdsUntil = new double[groups.length];
    differences = new double[groups.length * width];
  }

  /** Has every choice made again, since there are new offers. */
  void reopen() {
    Arrays.fill(holdsUntil, 0);
  }

  /**
   * Returns each bidder's best offer.
   *
   * @param travelled the sum of the steps that the prices took since the choices were reopened,
   *     each measured by its largest change in a price times that factor's mean
   */
  int[] choose(Bidder.Market market, double travelled) {
    for (int i = 0; i < chosen.length; i++) {
      if (holdsUntil[i] <= travelled) {
        Offers offers = bidders[i].offers();
        double[] prices = market.prices()[groups[i]];
        chosen[i] = offers.best(prices);
        holdsUntil[i] = travelled + offers.leeway(chosen[i], prices);
        offers.writeDifference(chosen[i], differences, i * width);
      }
    }
    return chosen.clone();
  }

  /** By group, what the choices change beyond the first offers, and then what that costs. */
  double[][] sums(int groupCount) {
    double[][] sums = new double[groupCount][width];
    for (int i = 0; i < chosen.length; i++) {
      double[] sum = sums[groups[i]];
      for (int term = 0; chosen[i] > 0 && term < width; term++) {
        sum[term] += differences[i * width + term];
      }
    }
    return sums;
  }
}

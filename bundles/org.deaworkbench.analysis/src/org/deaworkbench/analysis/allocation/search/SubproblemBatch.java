package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.lp.Hot;

/**
 * Some subproblems, and the proposal of each that is best at the master's latest prices. Prices
 * change less and less, so a choice is made again only when they have moved far enough to overturn
 * it.
 */
final class SubproblemBatch {
  private final PricingSubproblem[] subproblems;
  private final int width;
  private final int[] groups;
  private final int[] chosen;

  /** How far the prices may have travelled while each choice holds. */
  private final double[] holdsUntil;

  /** For each unit, what its choice changes beyond its first proposal, and then what that costs. */
  private final double[] differences;

  SubproblemBatch(List<PricingSubproblem> subproblems, int factors) {
    this.subproblems = subproblems.toArray(PricingSubproblem[]::new);
    width = factors + 1;
    groups = subproblems.stream().mapToInt(PricingSubproblem::group).toArray();
    chosen = new int[groups.length];
    holdsUntil = new double[groups.length];
    differences = new double[groups.length * width];
  }

  /** Has every choice made again, since there are new proposals. */
  void reopen() {
    Arrays.fill(holdsUntil, 0);
  }

  /**
   * Returns each unit's best proposal.
   *
   * @param priceDistance the sum of the steps that the prices took since the choices were reopened,
   *     each measured by its largest change in a price times that factor's mean
   */
  @Hot
  int[] choose(PricingSubproblem.Prices level, double priceDistance) {
    for (int i = 0; i < chosen.length; i++) {
      if (holdsUntil[i] <= priceDistance) {
        Proposals proposals = subproblems[i].proposals();
        double[] prices = level.byGroup()[groups[i]];
        chosen[i] = proposals.best(prices);
        holdsUntil[i] = priceDistance + proposals.leeway(chosen[i], prices);
        proposals.writeDifference(chosen[i], differences, i * width);
      }
    }
    return chosen.clone();
  }

  /** By group, what the choices change beyond the first proposals, and then what that costs. */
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

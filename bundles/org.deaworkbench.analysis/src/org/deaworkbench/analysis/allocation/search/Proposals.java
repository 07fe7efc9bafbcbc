package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.lp.Hot;

/** The moves that one unit has proposed for an aim, with what the aim charges for each. */
@Hot
final class Proposals {
  private final Dataset data;
  private Move[] moves = new Move[2];
  private double[] costs = new double[2];

  /** The moves' changes side by side, since the master goes through them very often. */
  private double[] changes;

  private final int factors;
  private int count;

  Proposals(Dataset data) {
    this.data = data;
    factors = data.factors();
    changes = new double[2 * factors];
  }

  void clear() {
    Arrays.fill(moves, null);
    count = 0;
  }

  void add(Move move, double cost) {
    if (count == moves.length) {
      moves = Arrays.copyOf(moves, 2 * count);
      costs = Arrays.copyOf(costs, 2 * count);
      changes = Arrays.copyOf(changes, 2 * count * factors);
    }
    moves[count] = move;
    System.arraycopy(move.change(), 0, changes, count * factors, factors);
    costs[count++] = cost;
  }

  int count() {
    return count;
  }

  Move get(int proposal) {
    return moves[proposal];
  }

  double cost(int proposal) {
    return costs[proposal];
  }

  /** Its cost after the credit for its changes. */
  double reducedCost(int proposal, double[] prices) {
    double credit = 0;
    for (int factor = 0; factor < factors; factor++) {
      credit += prices[factor] * changes[proposal * factors + factor];
    }
    return costs[proposal] - credit;
  }

  /** The first of those with the least net cost. */
  int best(double[] prices) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int proposal = 0; proposal < count; proposal++) {
      double reducedCost = reducedCost(proposal, prices);
      if (reducedCost < least) {
        least = reducedCost;
        best = proposal;
      }
    }
    return best;
  }

  /**
   * By how much each price, times its factor's mean, may change while the best proposal stays so.
   */
  double leeway(int best, double[] prices) {

    double leeway = Double.POSITIVE_INFINITY;
    for (int proposal = 0; proposal < count; proposal++) {

      double lead = costs[proposal] - costs[best];
      double apart = 0;
      for (int factor = 0; proposal != best && factor < factors; factor++) {
        double difference = changes[proposal * factors + factor] - changes[best * factors + factor];
        lead -= prices[factor] * difference;
        apart += Math.abs(difference) / data.scale(factor);
      }
      leeway = apart > 0 && lead < leeway * apart ? lead / apart : leeway;
    }
    return leeway;
  }

  /** Writes what a proposal changes beyond the first, and then what that costs. */
  void writeDifference(int proposal, double[] target, int at) {
    for (int factor = 0; factor < factors; factor++) {
      target[at + factor] = changes[proposal * factors + factor] - changes[factor];
    }
    target[at + factors] = costs[proposal] - costs[0];
  }

  static double credit(Move move, double[] prices) {
    double[] change = move.change();
    double sum = 0;
    for (int factor = 0; factor < prices.length; factor++) {
      sum += prices[factor] * change[factor];
    }
    return sum;
  }
}

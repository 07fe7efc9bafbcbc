package org.deaworkbench.analysis.allocation.search;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;

/** The moves that one unit has offered for an aim, with what the aim charges for each. */
final class Offers {
  private final Dataset data;
  private Move[] moves = new Move[2];
  private double[] costs = new double[2];

  /** The moves' changes side by side, since the master goes through them very often. */
  private double[] changes;

  private final int factors;
  private int count;

  Offers(Dataset data) {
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

  Move get(int offer) {
    return moves[offer];
  }

  double cost(int offer) {
    return costs[offer];
  }

  /** Its cost after the credit for its changes. */
  double net(int offer, double[] prices) {
    double credit = 0;
    for (int factor = 0; factor < factors; factor++) {
      credit += prices[factor] * changes[offer * factors + factor];
    }
    return costs[offer] - credit;
  }

  /** The first of those with the least net cost. */
  int best(double[] prices) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int offer = 0; offer < count; offer++) {
      double net = net(offer, prices);
      if (net < least) {
        least = net;
        best = offer;
      }
    }
    return best;
  }

  /** By how much each price, times its factor's mean, may change while the best offer stays so. */
  double leeway(int best, double[] prices) {

    double leeway = Double.POSITIVE_INFINITY;
    for (int offer = 0; offer < count; offer++) {

      double lead = costs[offer] - costs[best];
      double apart = 0;
      for (int factor = 0; offer != best && factor < factors; factor++) {
        double difference = changes[offer * factors + factor] - changes[best * factors + factor];
        lead -= prices[factor] * difference;
        apart += Math.abs(difference) / data.scale(factor);
      }
      leeway = apart > 0 && lead < leeway * apart ? lead / apart : leeway;
    }
    return leeway;
  }

  /** Writes what an offer changes beyond the first, and then what that costs. */
  void writeDifference(int offer, double[] target, int at) {
    for (int factor = 0; factor < factors; factor++) {
      target[at + factor] = changes[offer * factors + factor] - changes[factor];
    }
    target[at + factors] = costs[offer] - costs[0];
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

package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;

/**
 * A sum that a budget can be about: of factors at prices, over all units or one group.
 *
 * @param prices for each factor; 0 for one that does not count
 */
public record Total(double[] prices, OptionalInt group) {
  /** Of one factor, over all units. */
  public static Total of(Dataset data, int factor) {
    double[] prices = new double[data.factors()];
    prices[factor] = 1;
    return new Total(prices, OptionalInt.empty());
  }

  /** The factors that count. */
  public int[] factors() {
    return IntStream.range(0, prices.length).filter(factor -> prices[factor] != 0).toArray();
  }

  /** Whether it is the plain sum of this factor, over whichever units. */
  public boolean isOf(int factor) {
    return prices[factor] == 1 && factors().length == 1;
  }

  /** What a unit more of the factor adds, in a unit of this group. */
  public double price(int unitsGroup, int factor) {
    return group.isEmpty() || group.getAsInt() == unitsGroup ? prices[factor] : 0;
  }

  /** What these values add, in a unit of this group. */
  public double part(int unitsGroup, double[] values) {
    double sum = 0;
    for (int factor = 0; factor < prices.length; factor++) {
      sum += price(unitsGroup, factor) * values[factor];
    }
    return sum;
  }

  /** What the groups add, given each one's values. */
  public double sum(double[][] byGroup) {
    double sum = 0;
    int end =
        Math.min(byGroup.length, group.isPresent() ? group.getAsInt() + 1 : Integer.MAX_VALUE);
    for (int one = group.orElse(0); one < end; one++) {
      sum += part(one, byGroup[one]);
    }
    return sum;
  }

  /** The size of a usual unit's part. */
  public double scale(Dataset data) {
    return Arrays.stream(factors())
        .mapToDouble(factor -> prices[factor] * data.scale(factor))
        .sum();
  }
}

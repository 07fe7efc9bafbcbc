package org.deaworkbench.analysis.allocation.problem;

import org.deaworkbench.analysis.Dataset;

/**
 * The least and the most by which a total may change. A side may be infinite.
 *
 * @param today the total as it is
 * @param soft whether it is a goal, to be missed by as little as possible (Athanassopoulos 1995)
 */
public record BudgetRange(Total total, double today, double least, double most, boolean soft) {
  public BudgetRange between(double otherLeast, double otherMost) {
    return new BudgetRange(total, today, otherLeast, otherMost, soft);
  }

  public BudgetRange softened() {
    return new BudgetRange(total, today, least, most, true);
  }

  /** How far a change in the total lies outside the range. */
  public double miss(double change) {
    return Math.max(0, Math.max(least - change, change - most));
  }

  /** What a miss is measured against. */
  public double yardstick(Dataset data) {
    return today > 0 ? today : total.scale(data);
  }

  /** Whether it binds the sum of this factor over all units. */
  public boolean binds(int factor) {
    return !soft && total.group().isEmpty() && total.isOf(factor);
  }
}

package org.deaworkbench.analysis.allocation.problem;

import java.util.List;

/** Why no plan exists. */
public sealed interface Obstacle {
  /** A budget that can't be met, and the nearest total change that can. */
  record Miss(BudgetRange budget, double nearest) {}

  /** The budgets can't be met. All of the nearest totals work together. */
  record Budgets(List<Miss> misses) implements Obstacle {}

  /** A unit's bounds force a value below 0. */
  record BelowZero(int unit, int factor) implements Obstacle {}

  /** A unit's bounds on these factors force it beyond what is attainable. */
  record Unattainable(int unit, List<Integer> factors) implements Obstacle {}

  /**
   * Every plan leaves some unit worse off, and strict protection forbids that.
   *
   * @param losers who loses in the plan with the least harm
   * @param misses the nearest totals that harm nobody; empty if no totals do
   */
  record Harm(List<Integer> losers, List<Miss> misses) implements Obstacle {}

  /** A budget's total is a fraction, and its factor must change by whole numbers. */
  record Fractional(BudgetRange budget) implements Obstacle {}

  /** No whole number lies within a unit's bounds. */
  record NoWholeChange(int unit, int factor) implements Obstacle {}

  /** Plans exist, but none in whole numbers was found: proven, or else for lack of time. */
  record NotWhole(boolean proven) implements Obstacle {}
}

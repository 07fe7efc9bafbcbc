package org.deaworkbench.analysis.allocation.search;

/** The things that a plan minimises, in their order of rank. */
public enum Aim {
  /** How far the totals miss the budgets that must be met. */
  VIOLATION,
  /** How far they miss the soft ones. */
  MISS,

  /** How far the units fall below the rows that prove them no less productive. */
  LOSS,
  /** The rises in the units' penalties. */
  HARM,
  OBJECTIVE,
  /** What a method wants among the optima of its objective. */
  SECOND_OBJECTIVE,
  /** The changes, each relative to the unit's own value. */
  CHANGE,
  /** Fixed costs that look random, so that one plan is left. */
  TIE;

  /** Whether it measures a breach, which can't be below 0. */
  public boolean isBreach() {
    return compareTo(OBJECTIVE) < 0;
  }
}

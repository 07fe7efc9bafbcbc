package org.deaworkbench.analysis.allocation;

/** The things that a plan minimises, in their order of rank. */
enum Aim {
  /** How far the totals miss the budgets. */
  VIOLATION,
  /** Lozano and Villa's theta. */
  INPUT_SHARE,
  /** Minus their slacks of the totals. */
  TOTAL_SLACK,
  HARM,
  OBJECTIVE,
  /** The changes, each relative to the unit's own value. */
  CHANGE,
  /** Fixed costs that look random, so that one plan is left. */
  TIE
}

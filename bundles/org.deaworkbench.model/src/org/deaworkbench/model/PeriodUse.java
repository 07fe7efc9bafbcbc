package org.deaworkbench.model;

/** What an analysis makes of the units' periods. */
public enum PeriodUse {
  /** It takes one row for each unit, and so no panel. */
  NONE,
  /** Units may recur, and need have no period. */
  OPTIONAL,
  /** Every unit must have a period. */
  REQUIRED,
  /** There must also be at least two periods, in a known order. */
  ORDERED
}

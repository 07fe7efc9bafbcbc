package org.deaworkbench.solver;

/** How a solve ended. */
public enum Status {
  /** The values are proven optimal. */
  OPTIMAL,
  /** Time ran out on an integer program; the values are the best found. */
  FEASIBLE,
  /** It is proven that no values satisfy the program. Never a name for "unknown". */
  INFEASIBLE,
  /** Values exist, and their cost has no lower limit. */
  UNBOUNDED,
  /** Time ran out before any values were found. */
  TIME_LIMIT,
  /** The caller asked to stop. */
  CANCELLED;

  /** Whether a solution with this status has values. */
  public boolean hasValues() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}

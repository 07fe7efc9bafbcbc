package org.deaworkbench.analysis.allocation.explain;

/** What kept a unit from taking more of a budget. For a cut, "more" is more of the cut. */
public enum StopReason {
  /** Its change is fixed. */
  PIN,
  BOUND,
  /** Its value is down to 0. */
  NOTHING_LEFT,
  /** More would not be attainable. */
  FRONTIER,
  AT_TARGET,
  /** More would take it further from its target. */
  PAST_TARGET,
  /** More would help it, but helps other units more. */
  ELSEWHERE
}

package org.deaworkbench.analysis.allocation.explain;

/** What kept a unit from taking more of a budget. For a cut, "more" is more of the cut. */
public enum BindingLimit {
  /** Its change is fixed. */
  PIN,
  /** The unit closes. */
  CLOSED,
  BOUND,
  /** Its value is down to 0. */
  NOTHING_LEFT,
  /** More would not be attainable. */
  FRONTIER,

  /** More would be better than the fitted response allows. */
  RESPONSE,
  /** More could make it less productive. */
  PRODUCTIVITY,
  AT_TARGET,
  /** More would take it further from its target, or work against the goals. */
  PAST_TARGET,
  /** More would help it, but helps other units more. */
  ELSEWHERE
}

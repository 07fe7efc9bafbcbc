package org.deaworkbench.analysis.allocation;

import java.time.Duration;

/**
 * How hard to search beyond one linear program.
 *
 * @param timeLimit for the search for whole numbers
 * @param effort the share of the usual number of moves that refining tries
 */
public record SearchOptions(boolean refine, Duration timeLimit, double effort) {
  public static final SearchOptions NONE = new SearchOptions(false, Duration.ZERO);

  /** The effort for a plan that is one of many. */
  public static final double BRIEF = 0.1;

  public SearchOptions(boolean refine, Duration timeLimit) {
    this(refine, timeLimit, 1);
  }
}

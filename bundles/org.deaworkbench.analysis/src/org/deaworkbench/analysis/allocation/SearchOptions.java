package org.deaworkbench.analysis.allocation;

import java.time.Duration;

/**
 * How hard to search beyond one linear program.
 *
 * @param timeLimit for the search for whole numbers
 */
public record SearchOptions(boolean refine, Duration timeLimit) {
  public static final SearchOptions NONE = new SearchOptions(false, Duration.ZERO);
}

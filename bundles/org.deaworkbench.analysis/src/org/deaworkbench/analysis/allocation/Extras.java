package org.deaworkbench.analysis.allocation;

import java.time.Duration;

/**
 * What takes a plan beyond one linear program.
 *
 * @param wholeFactors the factors that change by whole numbers only
 * @param timeLimit for the search for whole numbers
 */
public record Extras(boolean refine, int[] wholeFactors, Duration timeLimit) {
  public static final Extras NONE = new Extras(false, new int[0], Duration.ZERO);
}

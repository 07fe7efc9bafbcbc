package org.deaworkbench.analysis.allocation.closure;

import java.util.BitSet;

/**
 * Which units may close.
 *
 * @param staying the units that must stay open
 * @param groups the number of each unit's group
 * @param mostInGroup how many may close in each
 */
public record ClosureLimits(int most, BitSet staying, int[] groups, int[] mostInGroup) {}

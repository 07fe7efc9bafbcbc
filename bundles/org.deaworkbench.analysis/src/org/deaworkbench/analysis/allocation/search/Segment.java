package org.deaworkbench.analysis.allocation.search;

/**
 * A stretch of one factor's change over which every aim is linear.
 *
 * @param direction +1 if taking it raises the factor, -1 if it lowers it
 * @param rate the rise in the unit's penalty for each unit taken
 */
record Segment(int factor, int direction, double length, double rate) {}

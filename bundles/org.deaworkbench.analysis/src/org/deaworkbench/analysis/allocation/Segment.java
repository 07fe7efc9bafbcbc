package org.deaworkbench.analysis.allocation;

/**
 * A stretch of one factor's change over which every aim is linear.
 *
 * @param direction +1 if taking it raises the factor, -1 if it lowers it
 * @param middle the change halfway along
 */
record Segment(int factor, int direction, double length, double middle) {}

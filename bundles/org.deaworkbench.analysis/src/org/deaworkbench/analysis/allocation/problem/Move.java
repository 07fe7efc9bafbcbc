package org.deaworkbench.analysis.allocation.problem;

/**
 * A change for one unit, with its proof of being attainable.
 *
 * @param support a mix of observed units that is at least as good as the changed activity
 */
public record Move(double[] change, double[] support) {}

package org.deaworkbench.analysis.allocation;

/** The least and the most that a factor's changes may add up to. A side may be infinite. */
public record Budget(int factor, double least, double most) {}

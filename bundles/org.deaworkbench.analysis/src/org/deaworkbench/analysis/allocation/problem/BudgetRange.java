package org.deaworkbench.analysis.allocation.problem;

/** The least and the most that a factor's changes may add up to. A side may be infinite. */
public record BudgetRange(int factor, double least, double most) {}

package org.deaworkbench.analysis.envelopment;

/** A supporting plane of the frontier that an optimum found, and points that lie in it. */
record Facet(Plane plane, int[] points) {}

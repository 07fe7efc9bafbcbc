package org.deaworkbench.analysis.envelopment;

/**
 * A supporting plane of the frontier that an optimum found.
 *
 * @param points that lie in it
 * @param variables the program's own that had no reduced cost, and with the points make a basis
 */
public record Facet(Plane plane, int[] points, int[] variables) {}

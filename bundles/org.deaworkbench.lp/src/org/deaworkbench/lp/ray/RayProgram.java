package org.deaworkbench.lp.ray;

/**
 * Minimises t, where {@code t * ray + A x = b}. The ray and b change from one program to the next,
 * and A stays. Each x is free, or else 0 or more. Vectors are scaled near 1, and padded with zeros
 * to their {@link org.deaworkbench.lp.pivoting.PackedVectors#width}.
 */
public interface RayProgram {
  int rows();

  /** The number of t's column. */
  int rayColumn();

  /** Not to be changed. */
  double[] ray();

  /** Not to be changed. */
  double[] rightSide();

  /** Writes a column's entries, from {@code at} on. */
  void write(int column, double[] target, int at);

  /** Whether the column's value may be below 0, as that of t may. */
  boolean isFree(int column);
}

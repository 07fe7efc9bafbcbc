package org.deaworkbench.analysis.envelopment;

import org.deaworkbench.lp.pivoting.VectorRing;

/**
 * The latest optimal bases of rays. Each is dual feasible for any other ray that meets its plane.
 */
final class Footholds {
  private static final int CAPACITY = 512;

  /** A ray that is all but parallel to a facet would spoil its inverse. */
  private static final double LEAST_SPEED = 1e-6;

  private final RayBasis basis;
  private final VectorRing planes;
  private final double[][] inverses = new double[CAPACITY][];
  private final int[][] names = new int[CAPACITY][];
  private final double[] bounds = new double[CAPACITY];
  private final double[] speeds = new double[CAPACITY];

  Footholds(RayBasis basis) {
    this.basis = basis;
    planes = new VectorRing(basis.rows, CAPACITY, 0);
  }

  /** Keeps the basis as it is now. */
  void add() {
    int place = planes.add(basis.inverse, 0);
    inverses[place] = basis.inverse.clone();
    names[place] = basis.names.clone();
  }

  /** The one that the basis's ray meets first, or -1. */
  int nearest() {
    planes.times(basis.rightSide, 0, bounds);
    planes.times(basis.ray(), 0, speeds);
    int best = -1;
    double highest = -Double.MAX_VALUE;
    for (int i = planes.size() - 1; i >= 0; i--) {
      if (bounds[i] > highest * speeds[i] && speeds[i] > LEAST_SPEED) {
        highest = bounds[i] / speeds[i];
        best = i;
      }
    }
    return best;
  }

  /** Puts the basis on one of them, with its own ray. */
  void restore(int place) {
    System.arraycopy(inverses[place], 0, basis.inverse, 0, basis.inverse.length);
    System.arraycopy(names[place], 0, basis.names, 0, basis.rows);
    basis.enter(basis.rows, 0);
  }
}

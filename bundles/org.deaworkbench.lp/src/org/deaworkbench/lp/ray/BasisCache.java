package org.deaworkbench.lp.ray;

import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.DenseBasis;
import org.deaworkbench.lp.pivoting.VectorRing;

/**
 * The latest optimal bases, for warm starts. Each is dual feasible for any other ray that has a
 * product above 0 with its duals.
 */
final class BasisCache {
  static final int NONE = -1;

  private static final int CAPACITY = 512;

  private final VectorRing duals;
  private final double[][] inverses = new double[CAPACITY][];
  private final int[][] columns = new int[CAPACITY][];
  private final double[] objectives = new double[CAPACITY];
  private final double[] rayPivots = new double[CAPACITY];

  BasisCache(int rows) {
    duals = new VectorRing(rows, CAPACITY, 0);
  }

  void add(DenseBasis basis) {
    int place = duals.add(basis.inverse, 0);
    inverses[place] = basis.inverse.clone();
    columns[place] = basis.columns.clone();
  }

  /** The place of the basis that gives the program its highest lower bound, or {@link #NONE}. */
  int best(RayProgram program) {
    duals.times(program.rightSide(), 0, objectives);
    duals.times(program.ray(), 0, rayPivots);
    int best = NONE;
    double highest = -Double.MAX_VALUE;
    for (int i = duals.size() - 1; i >= 0; i--) {
      if (objectives[i] > highest * rayPivots[i] && rayPivots[i] > Tolerances.CRASH_PIVOT) {
        highest = objectives[i] / rayPivots[i];
        best = i;
      }
    }
    return best;
  }

  void restore(int place, DenseBasis basis) {
    System.arraycopy(inverses[place], 0, basis.inverse, 0, basis.inverse.length);
    System.arraycopy(columns[place], 0, basis.columns, 0, basis.rows);
  }
}

package org.deaworkbench.lp.ray;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.DenseBasis;
import org.deaworkbench.lp.pivoting.DualPivots;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.lp.pivoting.VectorRing;

/**
 * The dual simplex method for one {@link RayProgram} after another, from the cached inverse of an
 * earlier optimum. It prices only a working set of columns, and gives up on anything hard, so the
 * caller must check its answers. The ray is always at position 0, which makes the inverse's first
 * row the duals. For one thread.
 */
public final class RaySimplex {
  private static final int ITERATIONS_PER_ROW = 10;

  private final RayProgram program;
  private final DenseBasis basis;
  private final BasisCache cache;
  private final VectorRing workingSet;
  private final int[] workingColumns;

  /** Reduced costs with the sign turned, which are the columns' products with the duals. */
  private final double[] reducedProfits;

  private final double[] pivotRow;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;
  private final double[] entries;
  private int start = BasisCache.NONE;
  private int iterations;

  /** The working set holds so many columns, and never drops the first {@code permanent}. */
  public RaySimplex(RayProgram program, int capacity, int permanent) {
    this.program = program;
    basis = new DenseBasis(program.rows());
    cache = new BasisCache(basis.rows);
    workingSet = new VectorRing(basis.rows, capacity, permanent);
    workingColumns = new int[capacity];
    reducedProfits = new double[capacity];
    pivotRow = new double[capacity];
    values = new double[basis.rows];
    lower = new double[basis.rows];
    upper = new double[basis.rows];
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    entries = new double[basis.width];
  }

  /** Not to be changed. */
  public DenseBasis basis() {
    return basis;
  }

  /** By position in the basis. */
  public double[] basicValues() {
    return values;
  }

  /** Adds a column to the working set. When that is full, the oldest leaves. */
  public void addColumn(int column) {
    program.write(column, entries, 0);
    workingColumns[workingSet.add(entries, 0)] = column;
  }

  /** Chooses the warm-start basis for the program as it now stands, and says if there is one. */
  public boolean chooseStart() {
    start = cache.best(program);
    return start != BasisCache.NONE;
  }

  /** Solves over the working set, from the chosen start. Says whether it reached an optimum. */
  public boolean solve() {
    cache.restore(start, basis);
    enter(program.rayColumn(), 0);
    for (int position = 0; position < basis.rows; position++) {
      lower[position] = program.isFree(basis.columns[position]) ? Double.NEGATIVE_INFINITY : 0;
    }
    double step = 0;
    for (iterations = 0; iterations < ITERATIONS_PER_ROW * basis.rows; iterations++) {
      computeValues();
      int leaving = DualPivots.chooseRow(values, lower, upper, Tolerances.CANCELLATION);
      if (leaving == DualPivots.NONE) {
        return true;
      }
      if (iterations == 0) {
        workingSet.times(basis.inverse, 0, reducedProfits);
      } else {
        DualPivots.updateReducedCosts(reducedProfits, pivotRow, workingSet.size(), step);
      }
      workingSet.times(basis.inverse, leaving * basis.width, pivotRow);
      int entering =
          DualPivots.chooseColumn(
              reducedProfits, pivotRow, workingSet.size(), Tolerances.STABLE_PIVOT);
      if (entering == DualPivots.NONE) {
        return false;
      }
      step = reducedProfits[entering] / pivotRow[entering];
      enter(workingColumns[entering], leaving);
    }
    return false;
  }

  /** Caches the last optimum's basis, unless it came from the cache as it is. */
  public void cacheBasis() {
    if (iterations > 0) {
      cache.add(basis);
    }
  }

  /**
   * Takes and caches a basis from another solver's optimum, and says whether the columns make one.
   *
   * @param columns without a reduced cost at that optimum: the ray and the other free ones first
   */
  public boolean addWarmStart(int[] columns) {
    basis.reset();
    int missing = basis.rows;
    for (int column : columns) {
      ftran(column);
      if (basis.crash(column)) {
        missing--;
      } else if (program.isFree(column)) {
        return false;
      }
    }
    if (missing > 0) {
      return false;
    }
    for (int position = 1; position < basis.rows; position++) {
      if (basis.columns[position] == program.rayColumn()) {
        basis.swap(position, 0);
      }
    }
    computeValues();
    cache.add(basis);
    return true;
  }

  private void computeValues() {
    PackedVectors.times(basis.inverse, basis.rows, basis.width, program.rightSide(), 0, values);
  }

  private void enter(int column, int position) {
    ftran(column);
    basis.replace(position, column);
  }

  private void ftran(int column) {
    program.write(column, entries, 0);
    basis.ftran(entries, 0);
  }
}

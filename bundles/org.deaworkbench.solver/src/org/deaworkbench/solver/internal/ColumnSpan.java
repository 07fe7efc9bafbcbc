package org.deaworkbench.solver.internal;

/** The space spanned by some columns, grown one column at a time by Gaussian elimination. */
public final class ColumnSpan {
  // Erring towards "dependent" only costs some time.
  private static final double SMALLEST_PIVOT = 1e-7;

  private final double[][] basis;
  private final int[] pivots;
  private int rank;

  public ColumnSpan(int rows) {
    basis = new double[rows][];
    pivots = new int[rows];
  }

  public boolean isFull() {
    return rank == basis.length;
  }

  /** Adds a column, which is overwritten, and says whether it lay outside the span. */
  public boolean add(double[] column) {
    for (int i = 0; i < rank; i++) {
      double multiple = column[pivots[i]] / basis[i][pivots[i]];
      for (int row = 0; row < column.length; row++) {
        column[row] -= multiple * basis[i][row];
      }
    }
    int pivot = 0;
    for (int row = 1; row < column.length; row++) {
      if (Math.abs(column[row]) > Math.abs(column[pivot])) {
        pivot = row;
      }
    }
    if (isFull() || Math.abs(column[pivot]) < SMALLEST_PIVOT) {
      return false;
    }
    pivots[rank] = pivot;
    basis[rank++] = column;
    return true;
  }
}

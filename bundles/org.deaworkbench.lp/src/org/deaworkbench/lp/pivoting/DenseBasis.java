package org.deaworkbench.lp.pivoting;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;

/** The basic columns of a small program, with the explicit inverse of their matrix. */
public final class DenseBasis {
  /** In place of a column: the row's artificial variable, whose value must be 0. */
  public static final int ARTIFICIAL = -1;

  public final int rows;

  /** The length of a column and of a row of the inverse, as {@link PackedVectors} pads them. */
  public final int width;

  /** The column at each position. */
  public final int[] columns;

  /** Row after row. */
  public final double[] inverse;

  /** The result of the last {@link #ftran}. */
  public final double[] pivotColumn;

  private final double[] spareRow;

  public DenseBasis(int rows) {
    this.rows = rows;
    width = PackedVectors.width(rows);
    columns = new int[rows];
    inverse = new double[rows * width];
    pivotColumn = new double[rows];
    spareRow = new double[width];
  }

  /** Becomes the basis of the artificial variables. */
  public void reset() {
    Arrays.fill(inverse, 0);
    for (int row = 0; row < rows; row++) {
      columns[row] = ARTIFICIAL;
      inverse[row * width + row] = 1;
    }
  }

  /** Multiplies the column that starts at {@code from} by the inverse. */
  public void ftran(double[] entries, int from) {
    PackedVectors.times(inverse, rows, width, entries, from, pivotColumn);
  }

  /** Puts the column of the last {@link #ftran} at a position. */
  public void replace(int position, int column) {
    PackedVectors.pivot(inverse, rows, width, pivotColumn, position, spareRow);
    columns[position] = column;
  }

  /**
   * Puts the column of the last {@link #ftran} in the place of the artificial variable with the
   * largest pivot. Says false, and changes nothing, if it depends on the columns that are there.
   */
  public boolean crash(int column) {
    int best = -1;
    double largest = Tolerances.CRASH_PIVOT;
    for (int position = 0; position < rows; position++) {
      if (columns[position] == ARTIFICIAL && Math.abs(pivotColumn[position]) > largest) {
        largest = Math.abs(pivotColumn[position]);
        best = position;
      }
    }
    if (best >= 0) {
      replace(best, column);
    }
    return best >= 0;
  }

  /** Exchanges two positions, which leaves the same columns basic. */
  public void swap(int position, int other) {
    System.arraycopy(inverse, other * width, spareRow, 0, width);
    System.arraycopy(inverse, position * width, inverse, other * width, width);
    System.arraycopy(spareRow, 0, inverse, position * width, width);
    int column = columns[position];
    columns[position] = columns[other];
    columns[other] = column;
  }
}

package org.deaworkbench.lp.dense;

import java.util.Arrays;
import org.deaworkbench.lp.pivoting.PackedVectors;

/** The basic columns of a {@link DenseSimplex}, with the explicit inverse of their matrix. */
final class DenseBasis {
  /** In place of a column: the row's own unit vector, whose value must be 0. */
  static final int ARTIFICIAL = -1;

  private static final double SMALLEST_FIRST_PIVOT = 1e-5;

  /** The column at each position. */
  int[] columns = new int[0];

  boolean[] contains = new boolean[0];

  /** Row after row. */
  double[] inverse = new double[0];

  /** The last column that was expressed in the basis. */
  double[] pivotColumn = new double[0];

  private final DenseProgram lp;
  private double[] pivotLine = new double[0];
  private int rows;
  private int known;

  DenseBasis(DenseProgram lp) {
    this.lp = lp;
  }

  /** Starts from as many of the suggested columns as are independent. */
  void restart() {
    rows = lp.rows;
    if (columns.length != rows) {
      columns = new int[rows];
      inverse = new double[rows * lp.width];
      pivotLine = new double[lp.width];
      pivotColumn = new double[rows];
    }
    Arrays.fill(inverse, 0);
    for (int row = 0; row < rows; row++) {
      columns[row] = ARTIFICIAL;
      inverse[row * lp.width + row] = 1;
    }
    known = 0;
    admitNewColumns();
    for (int i = 0, empty = rows; i < lp.suggestions && empty > 0; i++) {
      empty -= crash(lp.suggested[i]) ? 1 : 0;
    }
  }

  void admitNewColumns() {
    if (contains.length < lp.columns) {
      contains = Arrays.copyOf(contains, lp.costs.length);
    }
    Arrays.fill(contains, known, lp.columns, false);
    known = lp.columns;
  }

  void ftran(int column) {
    PackedVectors.times(inverse, rows, lp.width, lp.entries, column * lp.width, pivotColumn);
  }

  /** Puts the column that was last expressed at a position. */
  void replace(int position, int column) {
    PackedVectors.pivot(inverse, rows, lp.width, pivotColumn, position, pivotLine);
    if (columns[position] != ARTIFICIAL) {
      contains[columns[position]] = false;
    }
    columns[position] = column;
    contains[column] = true;
  }

  private boolean crash(int column) {
    if (contains[column] || lp.isFixed(column)) {
      return false;
    }
    ftran(column);
    int best = -1;
    double largest = SMALLEST_FIRST_PIVOT;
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
}

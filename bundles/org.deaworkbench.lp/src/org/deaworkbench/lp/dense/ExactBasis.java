package org.deaworkbench.lp.dense;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A basis in exact arithmetic. Its inverse is a matrix of whole numbers over their determinant,
 * which Bareiss's exact division keeps small with no search for common divisors.
 */
final class ExactBasis {
  /** The column at each position. The first basis is of the first columns, the unit vectors. */
  final int[] columns;

  /** Always above 0. */
  BigInteger determinant = BigInteger.ONE;

  private final BigInteger[][] adjugate;

  ExactBasis(int rows) {
    columns = new int[rows];
    Arrays.setAll(columns, position -> position);
    adjugate = new BigInteger[rows][rows];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(adjugate[row], BigInteger.ZERO);
      adjugate[row][row] = BigInteger.ONE;
    }
  }

  /** The inverse times a column, times the determinant. */
  BigInteger[] ftran(BigInteger[] column) {
    BigInteger[] pivotColumn = new BigInteger[columns.length];
    Arrays.setAll(pivotColumn, position -> dot(adjugate[position], column));
    return pivotColumn;
  }

  /** A row times the inverse, times the determinant. */
  BigInteger[] btran(BigInteger[] costs) {
    BigInteger[] duals = new BigInteger[columns.length];
    Arrays.fill(duals, BigInteger.ZERO);
    for (int position = 0; position < columns.length; position++) {
      for (int row = 0; costs[position].signum() != 0 && row < duals.length; row++) {
        duals[row] = duals[row].add(costs[position].multiply(adjugate[position][row]));
      }
    }
    return duals;
  }

  /** Puts a column at a position, given its {@link #ftran}. */
  void replace(int position, int column, BigInteger[] pivotColumn) {
    BigInteger pivot = pivotColumn[position].abs();
    BigInteger[] pivotRow = adjugate[position];
    if (pivotColumn[position].signum() < 0) {
      Arrays.setAll(pivotRow, row -> pivotRow[row].negate());
    }
    for (int other = 0; other < columns.length; other++) {
      for (int row = 0; other != position && row < columns.length; row++) {
        adjugate[other][row] =
            adjugate[other][row]
                .multiply(pivot)
                .subtract(pivotColumn[other].multiply(pivotRow[row]))
                .divide(determinant);
      }
    }
    determinant = pivot;
    columns[position] = column;
  }

  static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      if (a[i].signum() != 0 && b[i].signum() != 0) {
        sum = sum.add(a[i].multiply(b[i]));
      }
    }
    return sum;
  }
}

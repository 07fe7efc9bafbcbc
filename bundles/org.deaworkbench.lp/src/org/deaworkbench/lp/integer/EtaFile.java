package org.deaworkbench.lp.integer;

import java.util.Arrays;

/** A product of matrices that each differ from the identity in one column, kept to be inverted. */
final class EtaFile {
  private final SparseVectors others = new SparseVectors();
  private int[] pivotRow = new int[16];
  private double[] pivot = new double[16];

  /** Adds an entry off the diagonal to the column that {@link #end} will end. */
  void add(int row, double value) {
    others.add(row, value);
  }

  void end(int row, double diagonal) {
    int eta = others.count();
    if (eta == pivot.length) {
      pivotRow = Arrays.copyOf(pivotRow, 2 * eta);
      pivot = Arrays.copyOf(pivot, 2 * eta);
    }
    pivotRow[eta] = row;
    pivot[eta] = diagonal;
    others.endVector();
  }

  void clear() {
    others.clear();
  }

  int count() {
    return others.count();
  }

  int entries() {
    return others.entries();
  }

  SparseVectors offDiagonal() {
    return others;
  }

  int pivotRow(int eta) {
    return pivotRow[eta];
  }

  /** Applies the inverses to a column, from the first to the last or the other way. */
  void ftran(double[] column, boolean forwards) {
    int count = count();
    for (int i = 0; i < count; i++) {
      int eta = forwards ? i : count - 1 - i;
      int row = pivotRow[eta];
      if (column[row] != 0) {
        column[row] /= pivot[eta];
        others.addTo(column, eta, -column[row]);
      }
    }
  }

  /** The same for a row. */
  void btran(double[] vector, boolean forwards) {
    int count = count();
    for (int i = 0; i < count; i++) {
      int eta = forwards ? i : count - 1 - i;
      int row = pivotRow[eta];
      vector[row] = (vector[row] - others.dot(eta, vector)) / pivot[eta];
    }
  }
}

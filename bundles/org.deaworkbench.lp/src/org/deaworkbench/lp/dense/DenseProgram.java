package org.deaworkbench.lp.dense;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * A small program of equalities, and its latest answer. It is written in the data's own units and
 * held scaled, so that tolerances mean the same everywhere. The scales are powers of 2, which round
 * nothing, so an exact solver can get the data back. One object serves program after program.
 */
public final class DenseProgram {
  int rows;
  int columns;

  /** The length of a column and of each vector by row, as {@link PackedVectors} pads them. */
  int width;

  /** Column after column. */
  double[] entries = new double[0];

  double[] rightSide = new double[0];
  double[] rowFactors = new double[0];
  double[] duals = new double[0];
  double[] columnFactors = new double[0];
  double[] costs = new double[0];
  double[] lower = new double[0];
  double[] upper = new double[0];
  double[] values = new double[0];
  double costFactor;

  /** Columns to make the first basis from, the likeliest first. */
  int[] suggested = new int[0];

  int suggestions;

  DenseProgram() {}

  void clear(int rowCount) {
    columns = 0;
    suggestions = 0;
    costFactor = 1;
    if (rows != rowCount) {
      rows = rowCount;
      width = PackedVectors.width(rows);
      rightSide = new double[width];
      rowFactors = new double[width];
      duals = new double[width];
      reserve(Math.max(64, costs.length));
    }
  }

  /** Sets a row's total, and the size of the terms that are expected in it. */
  public void setRow(int row, double total, double size) {
    rowFactors[row] = inverse(size);
    rightSide[row] = total * rowFactors[row];
  }

  /**
   * Adds a column at no cost, with {@code source[from]} as its first entry. It is scaled as if one
   * of its scaled entries were {@code least}.
   */
  public int addColumn(double[] source, int from, double low, double high, double least) {
    if (columns == costs.length) {
      reserve(2 * columns);
    }
    if (source.length < from + width) {
      return addColumn(Arrays.copyOfRange(source, from, from + width), 0, low, high, least);
    }
    int first = columns * width;
    int exponent =
        Math.max(
            Math.getExponent(least),
            PackedVectors.copyScaled(source, from, entries, first, width, rowFactors));
    exponent = exponent < Double.MIN_EXPONENT ? 0 : exponent;
    double factor = powerOfTwo(-exponent);
    PackedVectors.copy(entries, first, entries, first, width, factor);
    columnFactors[columns] = factor;
    costs[columns] = 0;
    lower[columns] = low * powerOfTwo(exponent);
    upper[columns] = high * powerOfTwo(exponent);
    values[columns] = Double.isFinite(low) ? lower[columns] : Math.min(0, upper[columns]);
    return columns++;
  }

  /** Adds an artificial variable to a row. Its scaled value is the row's scaled error. */
  int addArtificial(int row, double sign) {
    double[] column = new double[width];
    column[row] = sign / rowFactors[row];
    return addColumn(column, 0, 0, Double.POSITIVE_INFINITY, 0);
  }

  /** Sets every column's cost, and says whether any that is free to move has one. */
  public boolean setCosts(IntToDoubleFunction cost) {
    double largest = 0;
    for (int column = 0; column < columns; column++) {
      costs[column] = isFixed(column) ? 0 : cost.applyAsDouble(column) * columnFactors[column];
      largest = Math.abs(costs[column]) > largest ? Math.abs(costs[column]) : largest;
    }
    costFactor = largest == 0 ? 1 : inverse(largest);
    for (int column = 0; column < columns; column++) {
      costs[column] *= costFactor;
    }
    return largest > 0;
  }

  /**
   * Names a column for the first basis. Those that don't fit beside the earlier are passed over.
   */
  public void suggest(int column) {
    if (suggestions < suggested.length) {
      suggested[suggestions++] = column;
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public boolean isFixed(int column) {
    return lower[column] == upper[column];
  }

  public boolean hasLowerBound(int column) {
    return Double.isFinite(lower[column]);
  }

  /** The column's scaled entries. */
  public double[] column(int column) {
    return Arrays.copyOfRange(entries, column * width, column * width + rows);
  }

  /** What the row was multiplied by. */
  public double rowFactor(int row) {
    return rowFactors[row];
  }

  /** The column's value, in the data's units. */
  public double value(int column) {
    return values[column] * columnFactors[column];
  }

  /** The row's dual, in the data's units. */
  public double dual(int row) {
    return duals[row] * rowFactors[row] / costFactor;
  }

  /** The cost of the values, in the data's units, without that of the fixed columns. */
  public double objective() {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += costs[column] * values[column];
    }
    return sum / costFactor;
  }

  /** Writes each scaled column's product with the duals. */
  void price(double[] imputedCosts) {
    PackedVectors.times(entries, columns, width, duals, 0, imputedCosts);
  }

  /** The power of 2 that brings a size to between 1 and 2. */
  private static double inverse(double size) {
    return powerOfTwo(-Math.getExponent(size));
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (Double.MAX_EXPONENT + exponent) << 52);
  }

  private void reserve(int capacity) {
    entries = Arrays.copyOf(entries, capacity * width);
    columnFactors = Arrays.copyOf(columnFactors, capacity);
    costs = Arrays.copyOf(costs, capacity);
    lower = Arrays.copyOf(lower, capacity);
    upper = Arrays.copyOf(upper, capacity);
    values = Arrays.copyOf(values, capacity);
    suggested = Arrays.copyOf(suggested, 2 * capacity);
  }
}

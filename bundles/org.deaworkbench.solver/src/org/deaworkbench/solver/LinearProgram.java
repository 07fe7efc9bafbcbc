package org.deaworkbench.solver;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.deaworkbench.solver.internal.ColumnSpan;

/**
 * A program that minimises {@code cost . x} with a range for every row and every column.
 *
 * <p>Rows come first and columns bring their coefficients, which never change afterwards. Costs and
 * ranges may change and columns may be added between solves, so a backend can keep its basis. An
 * open side of a range is an infinity. Indices start at 0. Not safe for use by several threads.
 */
public final class LinearProgram {
  private static final int INITIAL_CAPACITY = 32;

  private double[] rowLower = new double[INITIAL_CAPACITY];
  private double[] rowUpper = new double[INITIAL_CAPACITY];
  private double[] cost = new double[INITIAL_CAPACITY];
  private double[] lower = new double[INITIAL_CAPACITY];
  private double[] upper = new double[INITIAL_CAPACITY];
  private int[] start = new int[INITIAL_CAPACITY + 1];
  private int[] entryRow = new int[6 * INITIAL_CAPACITY];
  private double[] entryValue = new double[6 * INITIAL_CAPACITY];
  private final BitSet integer = new BitSet();
  private final Map<Integer, Double> suggestedValues = new HashMap<>();
  private int[] suggestedBasis = {};
  private int rows;
  private int columns;

  /** Adds a row, as yet without coefficients, and returns its index. */
  public int addRow(double low, double high) {
    requireRange(low, high);
    if (rows == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * rows);
      rowUpper = Arrays.copyOf(rowUpper, 2 * rows);
    }
    rowLower[rows] = low;
    rowUpper[rows] = high;
    return rows++;
  }

  /** Adds a column with a coefficient for each of the first rows, and returns its index. */
  public int addColumn(double unitCost, double low, double high, double... coefficients) {
    int end = beginColumn(unitCost, low, high, coefficients.length);
    for (int row = 0; row < coefficients.length; row++) {
      end = putEntry(end, row, coefficients[row]);
    }
    start[columns + 1] = end;
    return columns++;
  }

  /** Adds a column with coefficients in the given rows, which ascend, and returns its index. */
  public int addSparseColumn(
      double unitCost, double low, double high, int[] inRows, double[] coefficients) {
    if (inRows.length != coefficients.length) {
      throw new IllegalArgumentException("Each coefficient needs one row");
    }
    int end = beginColumn(unitCost, low, high, inRows.length);
    for (int i = 0; i < inRows.length; i++) {
      if (i > 0 && inRows[i] <= inRows[i - 1]) {
        throw new IllegalArgumentException("The rows of a column must ascend");
      }
      end = putEntry(end, inRows[i], coefficients[i]);
    }
    start[columns + 1] = end;
    return columns++;
  }

  /** Changes the range of a row. */
  public void setRowBounds(int row, double low, double high) {
    requireRange(low, high);
    rowLower[Objects.checkIndex(row, rows)] = low;
    rowUpper[row] = high;
  }

  /** Changes the range of a column. */
  public void setBounds(int column, double low, double high) {
    requireRange(low, high);
    lower[Objects.checkIndex(column, columns)] = low;
    upper[column] = high;
  }

  /** Changes the cost of a column. */
  public void setCost(int column, double unitCost) {
    cost[Objects.checkIndex(column, columns)] = requireFinite(unitCost);
  }

  /** Restricts a column to whole numbers. Its finite bounds must be whole too. */
  public void setInteger(int column) {
    integer.set(Objects.checkIndex(column, columns));
  }

  /**
   * Suggests a basis to start the first solve from: as many columns as there are rows. A backend
   * may ignore it. Columns that make no basis are not passed on, since GLPK aborts on some.
   */
  public void suggestBasis(int... basic) {
    ColumnSpan span = new ColumnSpan(rows);
    for (int column : basic) {
      span.add(coefficients(column));
    }
    suggestedBasis = span.isFull() && basic.length == rows ? basic.clone() : new int[0];
  }

  /**
   * Suggests a value for an integer column, as part of a good answer that the search may start
   * from. A backend may ignore it, and the optimal cost does not depend on it.
   */
  public void suggestValue(int column, double value) {
    suggestedValues.put(Objects.checkIndex(column, columns), requireFinite(value));
  }

  /** The value that was last suggested for a column. */
  public OptionalDouble suggestedValue(int column) {
    return suggestedValues.containsKey(column)
        ? OptionalDouble.of(suggestedValues.get(column))
        : OptionalDouble.empty();
  }

  /** A column's coefficient in every row. */
  public double[] coefficients(int column) {
    double[] dense = new double[rows];
    for (int entry = start[Objects.checkIndex(column, columns)];
        entry < start[column + 1];
        entry++) {
      dense[entryRow[entry]] = entryValue[entry];
    }
    return dense;
  }

  /** The suggested basis; empty if there is none. */
  public int[] suggestedBasis() {
    return suggestedBasis.clone();
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** The number of columns. */
  public int columns() {
    return columns;
  }

  /** The least value of a row, or negative infinity. */
  public double rowLower(int row) {
    return rowLower[row];
  }

  /** The greatest value of a row, or positive infinity. */
  public double rowUpper(int row) {
    return rowUpper[row];
  }

  /** The cost of a column. */
  public double cost(int column) {
    return cost[column];
  }

  /** The least value of a column, or negative infinity. */
  public double lower(int column) {
    return lower[column];
  }

  /** The greatest value of a column, or positive infinity. */
  public double upper(int column) {
    return upper[column];
  }

  /** Whether a column takes whole numbers only. */
  public boolean isInteger(int column) {
    return integer.get(column);
  }

  /** Whether any column takes whole numbers only. */
  public boolean hasIntegers() {
    return !integer.isEmpty();
  }

  /** The number of a column's coefficients that are not zero. */
  public int entries(int column) {
    return start[column + 1] - start[column];
  }

  /** The row of a column's entry. Rows ascend with {@code entry}. */
  public int entryRow(int column, int entry) {
    return entryRow[start[column] + entry];
  }

  /** The coefficient of a column's entry. */
  public double entryValue(int column, int entry) {
    return entryValue[start[column] + entry];
  }

  /** The total cost of a value for each column. */
  public double objective(double[] values) {
    double sum = 0;
    for (int column = 0; column < columns; column++) {
      sum += cost[column] * values[column];
    }
    return sum;
  }

  private int beginColumn(double unitCost, double low, double high, int entries) {
    requireRange(low, high);
    if (columns == cost.length) {
      cost = Arrays.copyOf(cost, 2 * columns);
      lower = Arrays.copyOf(lower, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
      start = Arrays.copyOf(start, 2 * columns + 1);
    }
    int first = start[columns];
    if (first + entries > entryRow.length) {
      entryRow = Arrays.copyOf(entryRow, 2 * (first + entries));
      entryValue = Arrays.copyOf(entryValue, 2 * (first + entries));
    }
    cost[columns] = requireFinite(unitCost);
    lower[columns] = low;
    upper[columns] = high;
    return first;
  }

  private int putEntry(int position, int row, double value) {
    if (value == 0) {
      return position;
    }
    entryRow[position] = Objects.checkIndex(row, rows);
    entryValue[position] = requireFinite(value);
    return position + 1;
  }

  // GLPK accepts NaN and then reports "no feasible solution", so it never gets that far.
  private static double requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("A coefficient must be a finite number, not " + value);
    }
    return value;
  }

  private static void requireRange(double low, double high) {
    if (!(low <= high) || low == Double.POSITIVE_INFINITY || high == Double.NEGATIVE_INFINITY) {
      throw new IllegalArgumentException("No number lies between " + low + " and " + high);
    }
  }
}

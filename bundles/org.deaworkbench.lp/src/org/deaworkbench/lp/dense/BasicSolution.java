package org.deaworkbench.lp.dense;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.DenseBasis;
import org.deaworkbench.lp.pivoting.DualPivots;
import org.deaworkbench.lp.pivoting.PackedVectors;

/** The basis of a {@link DenseSimplex}, with its primal and dual values. */
final class BasicSolution {

  DenseBasis basis = new DenseBasis(0);

  /** By column. */
  boolean[] isBasic = new boolean[0];

  /** By position in the basis: the value and its bounds. */
  double[] basicValues = new double[0];

  double[] basicLower = new double[0];
  double[] basicUpper = new double[0];

  /** By column: 1 or -1 for the direction in which it can move, and 0 if it is basic or fixed. */
  double[] directions = new double[0];

  /** By column, its product with the last duals. Its cost less this is its reduced cost. */
  double[] imputedCosts = new double[0];

  /** How far beyond its bound a value may be by rounding. */
  double tolerance;

  private final DenseProgram lp;
  private double[] basicCosts = new double[0];
  private double[] corrections = new double[0];
  private double[] residual = new double[0];

  /** Whether some nonbasic column is at neither bound, and so can move both ways. */
  private boolean anySuperbasic;

  private int knownColumns;

  BasicSolution(DenseProgram lp) {
    this.lp = lp;
  }

  /**
   * Takes in the program's new columns, bounds and costs, or with {@code isFresh} a new program.
   */
  void prepare(boolean isFresh) {
    if (basicValues.length != lp.rows) {
      basis = new DenseBasis(lp.rows);
      basicValues = new double[lp.rows];
      basicLower = new double[lp.rows];
      basicUpper = new double[lp.rows];
      basicCosts = new double[lp.rows];
      corrections = new double[lp.rows];
      residual = new double[lp.width];
    }
    if (directions.length < lp.columns) {
      directions = new double[lp.costs.length];
      imputedCosts = new double[lp.costs.length];
      isBasic = Arrays.copyOf(isBasic, lp.costs.length);
    }
    Arrays.fill(isBasic, isFresh ? 0 : knownColumns, lp.columns, false);
    knownColumns = lp.columns;
    if (isFresh) {
      crash();
    }
    for (int position = 0; position < lp.rows; position++) {
      loadBasic(position);
    }
    if (isFresh) {
      chooseBounds();
    }
    anySuperbasic = false;
    for (int column = 0; column < lp.columns; column++) {
      findDirection(column);
    }
    refineValues();
  }

  void ftran(int column) {
    basis.ftran(lp.entries, column * lp.width);
  }

  /** Starts from as many of the suggested columns as are independent. */
  private void crash() {
    basis.reset();
    for (int i = 0, missing = lp.rows; i < lp.suggestions && missing > 0; i++) {
      int column = lp.suggested[i];
      if (!isBasic[column] && !lp.isFixed(column)) {
        ftran(column);
        isBasic[column] = basis.crash(column);
        missing -= isBasic[column] ? 1 : 0;
      }
    }
  }

  /** A column with two bounds starts at the one that its reduced cost favours. */
  private void chooseBounds() {
    boolean priced = false;
    for (int column = 0; column < lp.columns; column++) {
      if (lp.upper[column] < Double.POSITIVE_INFINITY
          && lp.lower[column] < lp.upper[column]
          && !isBasic[column]) {
        if (!priced) {
          computeDuals();
          priced = true;
        }
        if (lp.costs[column] < imputedCosts[column]) {
          lp.values[column] = lp.upper[column];
        }
      }
    }
  }

  private void findDirection(int column) {
    boolean canRise = lp.values[column] < lp.upper[column];
    boolean canFall = lp.values[column] > lp.lower[column];
    directions[column] = isBasic[column] ? 0 : canRise ? 1 : canFall ? -1 : 0;
    anySuperbasic |= canRise && canFall && !isBasic[column];
  }

  /** Directs each superbasic column so that {@code side * (rate - costShare * cost)} is above 0. */
  void orientSuperbasics(double[] rates, double side, double costShare) {
    for (int column = 0; anySuperbasic && column < lp.columns; column++) {
      if (directions[column] != 0
          && lp.lower[column] < lp.values[column]
          && lp.values[column] < lp.upper[column]) {
        directions[column] = side * (rates[column] - costShare * lp.costs[column]) > 0 ? 1 : -1;
      }
    }
  }

  private void loadBasic(int position) {
    int column = basis.columns[position];
    basicValues[position] = column == DenseBasis.ARTIFICIAL ? 0 : lp.values[column];
    basicCosts[position] = column == DenseBasis.ARTIFICIAL ? 0 : lp.costs[column];
    basicLower[position] = column == DenseBasis.ARTIFICIAL ? 0 : lp.lower[column];
    basicUpper[position] = column == DenseBasis.ARTIFICIAL ? 0 : lp.upper[column];
  }

  /** One step of iterative refinement: moves the basic values by the rows' residuals. */
  void refineValues() {
    storeValues();
    PackedVectors.copy(lp.rightSide, 0, residual, 0, lp.width, -1);
    PackedVectors.addTo(residual, lp.entries, lp.columns, lp.width, lp.values);
    PackedVectors.times(basis.inverse, lp.rows, lp.width, residual, 0, corrections);
    double largest = 1;
    for (int position = 0; position < lp.rows; position++) {
      double value =
          (basis.columns[position] == DenseBasis.ARTIFICIAL ? 0 : basicValues[position])
              - corrections[position];
      basicValues[position] = value;
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    tolerance = Tolerances.CANCELLATION * largest;
    storeValues();
  }

  private void storeValues() {
    for (int position = 0; position < lp.rows; position++) {
      if (basis.columns[position] != DenseBasis.ARTIFICIAL) {
        lp.values[basis.columns[position]] = basicValues[position];
      }
    }
  }

  /** Computes the imputed costs too. */
  void computeDuals() {
    Arrays.fill(lp.duals, 0);
    PackedVectors.addTo(lp.duals, basis.inverse, lp.rows, lp.width, basicCosts);
    lp.price(imputedCosts);
  }

  void refineDuals() {
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position];
      corrections[position] =
          column == DenseBasis.ARTIFICIAL ? 0 : lp.costs[column] - imputedCosts[column];
    }
    PackedVectors.addTo(lp.duals, basis.inverse, lp.rows, lp.width, corrections);
  }

  int chooseRow() {
    return DualPivots.chooseRow(basicValues, basicLower, basicUpper, tolerance);
  }

  double distanceToBound(int position, double direction) {
    double distance =
        direction * basis.pivotColumn[position] > 0
            ? basicValues[position] - basicLower[position]
            : basicUpper[position] - basicValues[position];
    return distance > 0 ? distance : 0;
  }

  void move(int entering, double step) {
    lp.values[entering] += step;
    for (int position = 0; position < lp.rows; position++) {
      basicValues[position] -= step * basis.pivotColumn[position];
    }
  }

  void pivot(int position, double bound, int entering) {

    int left = basis.columns[position];
    basis.replace(position, entering);
    isBasic[entering] = true;
    directions[entering] = 0;
    if (left != DenseBasis.ARTIFICIAL) {
      isBasic[left] = false;
      lp.values[left] = bound;
      findDirection(left);
    }
    loadBasic(position);
  }

  /** Moves the entering column, whose pivot column is at hand, to its other bound. */
  void flipBound(int column, double bound) {
    move(column, bound - lp.values[column]);
    lp.values[column] = bound;
    findDirection(column);
  }
}

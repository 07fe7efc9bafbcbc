package org.deaworkbench.lp.dense;

import org.deaworkbench.lp.DegeneracyCheck;
import org.deaworkbench.lp.Tolerances;

/**
 * Checks an answer from both sides, whoever found it. The values must be feasible, and the duals
 * feasible and complementary to them, each row and column to within rounding of its own terms. So
 * the answer is exact for data that differ in the twelfth digit. The duals then tell how far such a
 * difference could move the optimum, and that must be negligible too. At a degenerate point they
 * can't tell, so that gets a {@link DegeneracyCheck}.
 */
final class Certificate {

  /** What counts as a term of every row and column where the coefficients carry rounding. */
  private static final double COMPUTED_TERM = 0.1;

  /** The size of each row's terms, at the last check. */
  double[] rowTerms = new double[0];

  /** The size of the terms of both objectives. */
  double objectiveTerms;

  private final DenseProgram lp;
  private final DegeneracyCheck degeneracy = new DegeneracyCheck();
  private double[] residual = new double[0];
  private double[] smallestTerms = new double[0];
  private double[] imputedCosts = new double[0];
  private double leastTerm;

  /** The most that a relative error could cost any goal so far, beside that goal's size. */
  private double sensitivity;

  Certificate(DenseProgram lp) {
    this.lp = lp;
  }

  void restart(boolean computed) {
    leastTerm = computed ? COMPUTED_TERM : 0;
    sensitivity = 0;
    if (rowTerms.length != lp.rows) {
      rowTerms = new double[lp.rows];
      residual = new double[lp.rows];
      smallestTerms = new double[lp.rows];
    }
  }

  /** Puts what is a bound or 0 but for rounding at exactly that. The check shows if it was not. */
  void snapToBounds() {
    double noise = Tolerances.CANCELLATION * largest(lp.values, lp.columns, 1);
    for (int column = 0; column < lp.columns; column++) {
      if (lp.values[column] < lp.lower[column] + noise) {
        lp.values[column] = lp.lower[column];
      } else if (lp.values[column] > lp.upper[column] - noise) {
        lp.values[column] = lp.upper[column];
      } else if (Math.abs(lp.values[column]) < noise) {
        lp.values[column] = 0;
      }
    }
    noise = Tolerances.CANCELLATION * largest(lp.duals, lp.rows, 0);
    for (int row = 0; row < lp.rows; row++) {
      lp.duals[row] = Math.abs(lp.duals[row]) < noise ? 0 : lp.duals[row];
    }
  }

  boolean holds() {
    double primal = primalError();
    double dual = dualError();
    double error = Tolerances.MACHINE_EPSILON + (primal > dual ? primal : dual);
    objectiveTerms = 0;
    for (int column = 0; column < lp.columns; column++) {
      objectiveTerms += Math.abs(lp.costs[column] * lp.values[column]);
    }
    double size = 1 + objectiveTerms;
    for (int row = 0; row < lp.rows; row++) {
      objectiveTerms += Math.abs(lp.duals[row]) * rowTerms[row];
    }
    sensitivity = objectiveTerms > sensitivity * size ? objectiveTerms / size : sensitivity;
    return Double.isFinite(objectiveTerms)
        && error <= Tolerances.BACKWARD_ERROR
        && error * sensitivity <= Tolerances.OPTIMALITY_GAP
        && !losesATerm()
        && (leastTerm > 0 || canBeExact());
  }

  /** At the last check. */
  double reducedCost(int column) {
    return lp.costs[column] - imputedCosts[column];
  }

  /** The size of the terms of a column's reduced cost. */
  double columnTerms(int column) {
    double terms = leastTerm + Math.abs(lp.costs[column]);
    for (int row = 0; row < lp.rows; row++) {
      terms += Math.abs(lp.entries[column * lp.width + row] * lp.duals[row]);
    }
    return terms;
  }

  private double primalError() {
    int rows = lp.rows;
    for (int row = 0; row < rows; row++) {
      residual[row] = lp.rightSide[row];
      rowTerms[row] = Math.abs(lp.rightSide[row]);
      smallestTerms[row] = rowTerms[row] == 0 ? Double.POSITIVE_INFINITY : rowTerms[row];
    }
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.values[column];
      for (int row = 0; value != 0 && row < rows; row++) {
        double term = value * lp.entries[column * lp.width + row];
        residual[row] -= term;
        rowTerms[row] += Math.abs(term);
        if (term != 0 && Math.abs(term) < smallestTerms[row]) {
          smallestTerms[row] = Math.abs(term);
        }
      }
    }
    double error = 0;
    for (int row = 0; row < rows; row++) {
      if (Math.abs(residual[row]) > error * (leastTerm + rowTerms[row])) {
        error = Math.abs(residual[row]) / (leastTerm + rowTerms[row]);
      }
    }
    return error;
  }

  /** A term that is below its row's rounding may be just what makes the values infeasible. */
  private boolean losesATerm() {
    for (int row = 0; leastTerm == 0 && row < lp.rows; row++) {
      if (smallestTerms[row] < 10 * Tolerances.BACKWARD_ERROR * rowTerms[row]) {
        return true;
      }
    }
    return false;
  }

  private boolean canBeExact() {
    int inUse = 0;
    for (int column = 0; column < lp.columns; column++) {
      inUse += isInUse(column) ? 1 : 0;
    }
    if (inUse >= lp.rows) {
      return true;
    }
    degeneracy.begin(lp.rows);
    for (int row = 0; row < lp.rows; row++) {
      degeneracy.addToRightSide(row, lp.rightSide[row] / lp.rowFactors[row], 1);
    }
    double[] entries = new double[lp.rows];
    for (int column = 0; column < lp.columns; column++) {
      if (lp.values[column] != 0) {
        for (int row = 0; row < lp.rows; row++) {
          entries[row] =
              lp.entries[column * lp.width + row] / lp.columnFactors[column] / lp.rowFactors[row];
          if (!isInUse(column)) {
            degeneracy.addToRightSide(row, entries[row], -lp.value(column));
          }
        }
        if (isInUse(column)) {
          degeneracy.addColumn(entries);
        }
      }
    }
    return degeneracy.canBeExact();
  }

  private boolean isInUse(int column) {
    double value = lp.values[column];
    return value != 0 && value != lp.lower[column] && value != lp.upper[column];
  }

  private double dualError() {
    if (imputedCosts.length < lp.columns) {
      imputedCosts = new double[lp.costs.length];
    }
    lp.price(imputedCosts);
    double error = 0;
    for (int column = 0; column < lp.columns; column++) {
      double cost = reducedCost(column);
      if (cost > 0
          ? lp.values[column] > lp.lower[column]
          : cost < 0 && lp.values[column] < lp.upper[column]) {
        double own = Math.abs(cost) / columnTerms(column);
        error = own > error ? own : error;
      }
    }
    return error;
  }

  static double largest(double[] numbers, int count, double least) {
    double largest = least;
    for (int i = 0; i < count; i++) {
      largest = Math.abs(numbers[i]) > largest ? Math.abs(numbers[i]) : largest;
    }
    return largest;
  }
}

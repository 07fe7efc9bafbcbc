package org.deaworkbench.lp.integer;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.LinearProgram;

/**
 * A program as the integer search takes it. Its variables are the columns and then a slack for each
 * row, which makes that row's sum 0. Entries and costs are brought near 1 by powers of 2, which add
 * no rounding.
 */
final class ScaledProgram {
  private static final int PASSES = 4;

  /**
   * An entry this far below the largest of its row or column may be mere rounding, and must not set
   * the scale.
   */
  private static final double WIDEST_SPREAD = Tolerances.INHERITED_ERROR;

  final int rowCount;
  final int firstSlack;
  final int variableCount;
  final SparseVectors columns = new SparseVectors();
  final SparseVectors rows;
  final double[] cost;
  final double[] lower;
  final double[] upper;

  /** What 1 of each variable is in the program's own terms. */
  final double[] unit;

  /** What a cost of 1 is in the program's own terms. */
  final double costUnit;

  ScaledProgram(LinearProgram program) {
    rowCount = program.rows();
    firstSlack = program.columns();
    variableCount = firstSlack + rowCount;
    cost = new double[variableCount];
    lower = new double[variableCount];
    upper = new double[variableCount];
    unit = new double[variableCount];
    SparseVectors given = limitedEntries(program);
    double[] rowFactor = balance(given);
    double largestCost = 0;
    for (int column = 0; column < firstSlack; column++) {
      for (int entry = given.start(column); entry < given.start(column + 1); entry++) {
        int row = given.index(entry);
        columns.add(row, given.value(entry) * rowFactor[row] * unit[column]);
      }
      columns.endVector();
      cost[column] = program.cost(column) * unit[column];
      lower[column] = program.lower(column) / unit[column];
      upper[column] = program.upper(column) / unit[column];
      largestCost = Math.max(largestCost, Math.abs(cost[column]));
    }
    for (int row = 0; row < rowCount; row++) {
      columns.add(row, 1);
      columns.endVector();
      unit[firstSlack + row] = 1 / rowFactor[row];
      lower[firstSlack + row] = -program.rowUpper(row) * rowFactor[row];
      upper[firstSlack + row] = -program.rowLower(row) * rowFactor[row];
    }
    costUnit = largestCost == 0 ? 1 : Math.scalb(1.0, Math.getExponent(largestCost));
    Arrays.setAll(cost, variable -> cost[variable] / costUnit);
    rows = columns.transposed(rowCount);
  }

  /** The columns without their entries in rows that have no limits. */
  private static SparseVectors limitedEntries(LinearProgram program) {
    SparseVectors vectors = new SparseVectors();
    for (int column = 0; column < program.columns(); column++) {
      for (int entry = 0; entry < program.entries(column); entry++) {
        int row = program.entryRow(column, entry);
        if (Double.isFinite(program.rowLower(row)) || Double.isFinite(program.rowUpper(row))) {
          vectors.add(row, program.entryValue(column, entry));
        }
      }
      vectors.endVector();
    }
    return vectors;
  }

  /** Sets the columns' units, and returns the rows' multipliers. */
  private double[] balance(SparseVectors given) {
    SparseVectors byRow = given.transposed(rowCount);
    double[] rowFactor = new double[rowCount];
    Arrays.fill(unit, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int row = 0; row < rowCount; row++) {
        rowFactor[row] = centring(byRow, row, unit);
      }
      for (int column = 0; column < firstSlack; column++) {
        unit[column] = centring(given, column, rowFactor);
      }
    }
    return rowFactor;
  }

  private static double centring(SparseVectors vectors, int vector, double[] across) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int entry = vectors.start(vector); entry < vectors.start(vector + 1); entry++) {
      double size = Math.abs(vectors.value(entry)) * across[vectors.index(entry)];
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    least = Math.max(least, WIDEST_SPREAD * most);
    return most == 0 ? 1 : Math.scalb(1.0, -(Math.getExponent(least) + Math.getExponent(most)) / 2);
  }
}

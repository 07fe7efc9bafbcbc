package org.deaworkbench.lp.integer;

import java.util.Arrays;
import org.deaworkbench.solver.LinearProgram;

/**
 * A program as the integer search takes it. Its variables are the columns and then a slack for each
 * row, which makes that row's sum 0. Entries and costs are brought near 1 by powers of 2, which add
 * no rounding.
 */
final class ScaledProgram {
  private static final int PASSES = 4;

  /**
   * An entry this far below its line's largest may be mere rounding, and must not set the scale.
   */
  private static final double WIDEST_SPREAD = 1e-8;

  final int height;
  final int firstSlack;
  final int width;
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
    height = program.rows();
    firstSlack = program.columns();
    width = firstSlack + height;
    cost = new double[width];
    lower = new double[width];
    upper = new double[width];
    unit = new double[width];
    SparseVectors given = limitedEntries(program);
    double[] rowFactor = balance(given);
    double dearest = 0;
    for (int column = 0; column < firstSlack; column++) {
      for (int entry = given.start(column); entry < given.start(column + 1); entry++) {
        int row = given.index(entry);
        columns.add(row, given.value(entry) * rowFactor[row] * unit[column]);
      }
      columns.endLine();
      cost[column] = program.cost(column) * unit[column];
      lower[column] = program.lower(column) / unit[column];
      upper[column] = program.upper(column) / unit[column];
      dearest = Math.max(dearest, Math.abs(cost[column]));
    }
    for (int row = 0; row < height; row++) {
      columns.add(row, 1);
      columns.endLine();
      unit[firstSlack + row] = 1 / rowFactor[row];
      lower[firstSlack + row] = -program.rowUpper(row) * rowFactor[row];
      upper[firstSlack + row] = -program.rowLower(row) * rowFactor[row];
    }
    costUnit = dearest == 0 ? 1 : Math.scalb(1.0, Math.getExponent(dearest));
    Arrays.setAll(cost, variable -> cost[variable] / costUnit);
    rows = columns.transposed(height);
  }

  /** The columns without their entries in rows that have no limits. */
  private static SparseVectors limitedEntries(LinearProgram program) {
    SparseVectors lines = new SparseVectors();
    for (int column = 0; column < program.columns(); column++) {
      for (int entry = 0; entry < program.entries(column); entry++) {
        int row = program.entryRow(column, entry);
        if (Double.isFinite(program.rowLower(row)) || Double.isFinite(program.rowUpper(row))) {
          lines.add(row, program.entryValue(column, entry));
        }
      }
      lines.endLine();
    }
    return lines;
  }

  /** Sets the columns' units, and returns the rows' multipliers. */
  private double[] balance(SparseVectors given) {
    SparseVectors byRow = given.transposed(height);
    double[] rowFactor = new double[height];
    Arrays.fill(unit, 1);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int row = 0; row < height; row++) {
        rowFactor[row] = centring(byRow, row, unit);
      }
      for (int column = 0; column < firstSlack; column++) {
        unit[column] = centring(given, column, rowFactor);
      }
    }
    return rowFactor;
  }

  private static double centring(SparseVectors lines, int line, double[] across) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int entry = lines.start(line); entry < lines.start(line + 1); entry++) {
      double size = Math.abs(lines.value(entry)) * across[lines.index(entry)];
      least = Math.min(least, size);
      most = Math.max(most, size);
    }
    least = Math.max(least, WIDEST_SPREAD * most);
    return most == 0 ? 1 : Math.scalb(1.0, -(Math.getExponent(least) + Math.getExponent(most)) / 2);
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.BitSet;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;

/**
 * A {@link Program} over some of the points, as the solver sees it. Each row is divided by the
 * unit's own value and each column by its largest entry, so tolerances mean the same for every
 * unit.
 */
final class ScaledProgram {
  /** Keeps a value near 0 from blowing up its row. */
  private static final double SMALLEST_ROW_SCALE = 1e-6;

  final LinearProgram lp = new LinearProgram();

  private final Technology technology;
  private final Program program;
  private final int factors;
  private final double[] rowScale;
  private final double[] coordinateScale;
  private final double[] entries;
  private final BitSet present;
  private double[] columnScale = new double[64];
  private int[] pointOfColumn = new int[64];

  ScaledProgram(Technology technology, Program program) {
    this.technology = technology;
    this.program = program;
    factors = program.activity.length;
    present = new BitSet(technology.points());
    rowScale = new double[program.rows];
    coordinateScale = new double[factors];
    entries = new double[program.rows];
    for (int factor = 0; factor < factors; factor++) {
      double mean = technology.data().scale(factor);
      double own = Math.abs(program.activity[factor]);
      rowScale[factor] = own == 0 ? mean : Math.max(own, SMALLEST_ROW_SCALE * mean);
      coordinateScale[factor] = mean / rowScale[factor];
    }
    Arrays.fill(rowScale, factors, rowScale.length, 1);
    for (int row = 0; row < rowScale.length; row++) {
      lp.addRow(program.rightSide[row] / rowScale[row], program.rightSide[row] / rowScale[row]);
    }
    for (Program.Variable variable : program.variables) {
      double largest = 0;
      for (int row = 0; row < entries.length; row++) {
        entries[row] = variable.entries[row] / rowScale[row];
        largest = Math.max(largest, Math.abs(entries[row]));
      }
      addColumn(-1, largest == 0 ? 1 : largest, 0, variable.lower, variable.upper);
    }
  }

  int ownColumns() {
    return program.variables.size();
  }

  /** The point of a column, or -1 if it is not a point's. */
  int pointOf(int column) {
    return pointOfColumn[column];
  }

  boolean has(int point) {
    return present.get(point);
  }

  /** What the column's variable was multiplied by. */
  double scaleOf(int column) {
    return columnScale[column];
  }

  /** What a point's weight is multiplied by. Without a cap on size, small points are scaled up. */
  double scaleOfPoint(int point) {
    double[] coordinates = technology.coordinates(point);
    double largest = Double.isFinite(program.size().upper) ? 1 : 0;
    for (int factor = 0; factor < factors; factor++) {
      largest = Math.max(largest, Math.abs(coordinates[factor] * coordinateScale[factor]));
    }
    return largest == 0 ? 1 : largest;
  }

  /** No candidate's scale is above this. */
  double largestScale(Candidates candidates) {
    double largest = 1;
    for (int factor = 0; factor < factors; factor++) {
      largest = Math.max(largest, candidates.largest(factor) * coordinateScale[factor]);
    }
    return largest;
  }

  void addPoint(int point) {
    if (!has(point)) {
      present.set(point);
      fillPoint(point, entries);
      addColumn(point, scaleOfPoint(point), 0, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** Writes a point's entries, in scaled rows. */
  void fillPoint(int point, double[] column) {
    double[] coordinates = technology.coordinates(point);
    for (int factor = 0; factor < factors; factor++) {
      column[factor] = coordinates[factor] * coordinateScale[factor];
    }
    column[factors] = 1;
    Arrays.fill(column, factors + 1, column.length, 0);
  }

  /** Adds a column that buys a way out of a row, at a cost of 1. */
  void addArtificial(int row, double sign) {
    Arrays.fill(entries, 0);
    entries[row] = sign;
    addColumn(-1, 1, 1, 0, Double.POSITIVE_INFINITY);
  }

  /** Makes the goal the objective, and returns what it was divided by: 0 if it has no say. */
  double setGoal(Program.Goal goal) {
    double largest = 0;
    for (int column = 0; column < ownColumns(); column++) {
      if (!isFixed(column)) {
        largest = Math.max(largest, Math.abs(goal.cost(column) / columnScale[column]));
      }
    }
    for (int column = 0; column < ownColumns(); column++) {
      lp.setCost(
          column,
          largest == 0 || isFixed(column) ? 0 : goal.cost(column) / columnScale[column] / largest);
    }
    return largest;
  }

  boolean isFixed(int column) {
    return lp.lower(column) == lp.upper(column);
  }

  void fix(int column, Solution at) {
    double value = Math.max(lp.lower(column), Math.min(lp.upper(column), at.value(column)));
    lp.setBounds(column, value, value);
  }

  Plane plane(Solution solution) {
    double[] weights = new double[factors];
    for (int factor = 0; factor < factors; factor++) {
      weights[factor] = solution.dual(factor) * coordinateScale[factor];
    }
    return new Plane(weights, solution.dual(factors));
  }

  /** The duals in the data's units, for a goal that was divided by {@code goalScale}. */
  double[] prices(Solution solution, double goalScale) {
    double[] prices = new double[factors + 1];
    for (int row = 0; row < prices.length; row++) {
      prices[row] = solution.dual(row) * goalScale / rowScale[row];
    }
    return prices;
  }

  private void addColumn(int point, double scale, double cost, double lower, double upper) {
    for (int row = 0; row < entries.length; row++) {
      entries[row] /= scale;
    }
    int column = lp.addColumn(cost, lower * scale, upper * scale, entries);
    if (column == columnScale.length) {
      columnScale = Arrays.copyOf(columnScale, 2 * column);
      pointOfColumn = Arrays.copyOf(pointOfColumn, 2 * column);
    }
    columnScale[column] = scale;
    pointOfColumn[column] = point;
  }
}

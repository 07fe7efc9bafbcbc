package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A basis with its values and reduced costs. Each other variable rests on the bound that its
 * reduced cost favours; where it doesn't quite, its cost is shifted until it does.
 */
final class DualFeasibleBasis {
  final LuBasis basis;
  final double[] value;
  final double[] reducedCost;

  private final ScaledProgram program;
  private final VariableBounds bounds;
  private final boolean[] atUpper;
  private final double[] shift;
  private final SplittableRandom random = new SplittableRandom(1);

  DualFeasibleBasis(ScaledProgram program, VariableBounds bounds) {
    this.program = program;
    this.bounds = bounds;
    basis = new LuBasis(program);
    value = new double[program.variableCount];
    reducedCost = new double[program.variableCount];
    shift = new double[program.variableCount];
    atUpper = new boolean[program.variableCount];
    for (int variable = 0; variable < program.variableCount; variable++) {
      atUpper[variable] =
          Math.abs(bounds.workingUpper[variable]) < Math.abs(bounds.workingLower[variable]);
    }
  }

  /** The way that a variable outside the basis can move: 1 or -1. */
  int direction(int variable) {
    return atUpper[variable] ? -1 : 1;
  }

  /** Puts a variable on one of its bounds, and says how far that moved it. */
  double moveToBound(int variable, boolean toUpper) {
    double before = value[variable];
    atUpper[variable] = toUpper;
    value[variable] = toUpper ? bounds.workingUpper[variable] : bounds.workingLower[variable];
    return value[variable] - before;
  }

  boolean usesArtificialBound() {
    for (int variable = 0; variable < value.length; variable++) {
      if (!basis.contains(variable)
          && Double.isInfinite((atUpper[variable] ? bounds.upper : bounds.lower)[variable])) {
        return true;
      }
    }
    return false;
  }

  double cost() {
    double sum = 0;
    for (int column = 0; column < program.firstSlack; column++) {
      sum += program.cost[column] * value[column];
    }
    return sum;
  }

  /** The duals for the program's own costs. */
  double[] duals() {
    return duals(false);
  }

  /** Goes back to the program's own costs, but for shifts of up to {@code tolerance}. */
  void restart(double tolerance) {
    Arrays.fill(shift, 0);
    price(tolerance);
    computeValues();
  }

  /** Clears the rounding that the updates have gathered. */
  void refactorise() {
    basis.factorise();
    price(Double.POSITIVE_INFINITY);
    computeValues();
  }

  void shiftCost(int variable, double by) {
    shift[variable] += by;
    reducedCost[variable] += by;
  }

  /** Breaks the ties between reduced costs, among which the simplex could go round for ever. */
  void perturb(double size) {
    for (int variable = 0; variable < value.length; variable++) {
      if (!basis.contains(variable)) {
        shiftCost(variable, direction(variable) * size * (1 + random.nextDouble()));
      }
    }
  }

  /** Solves for the basic values, from the rows' residuals. */
  void refineValues() {
    double[] residual = new double[program.rowCount];
    for (int variable = 0; variable < value.length; variable++) {
      if (value[variable] != 0) {
        program.columns.addTo(residual, variable, value[variable]);
      }
    }
    basis.ftran(residual);
    moveBasics(residual, 1);
  }

  /** Follows a rise by {@code step} in a variable whose pivot column this is. */
  void moveBasics(double[] pivotColumn, double step) {
    for (int row = 0; row < pivotColumn.length; row++) {
      value[basis.variable(row)] -= step * pivotColumn[row];
    }
  }

  private void computeValues() {
    for (int variable = 0; variable < value.length; variable++) {
      if (basis.contains(variable)) {
        value[variable] = 0;
      } else {
        moveToBound(variable, atUpper[variable]);
      }
    }
    refineValues();
  }

  private double[] duals(boolean shifted) {
    double[] duals = new double[program.rowCount];
    for (int row = 0; row < duals.length; row++) {
      int variable = basis.variable(row);
      duals[row] = program.cost[variable] + (shifted ? shift[variable] : 0);
    }
    basis.btran(duals);
    return duals;
  }

  private void price(double largestShift) {
    double[] duals = duals(true);
    for (int variable = 0; variable < value.length; variable++) {
      reducedCost[variable] =
          basis.contains(variable)
              ? 0
              : program.cost[variable] + shift[variable] - program.columns.dot(variable, duals);
      double against = -direction(variable) * reducedCost[variable];
      if (against > largestShift) {
        atUpper[variable] = !atUpper[variable];
      } else if (against > 0) {
        shiftCost(variable, -reducedCost[variable]);
      }
    }
  }
}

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
  final double[] reduced;

  private final ScaledProgram program;
  private final VariableBounds box;
  private final boolean[] atCeiling;
  private final double[] shift;
  private final SplittableRandom random = new SplittableRandom(1);

  DualFeasibleBasis(ScaledProgram program, VariableBounds box) {
    this.program = program;
    this.box = box;
    basis = new LuBasis(program);
    value = new double[program.width];
    reduced = new double[program.width];
    shift = new double[program.width];
    atCeiling = new boolean[program.width];
    for (int variable = 0; variable < program.width; variable++) {
      atCeiling[variable] = Math.abs(box.ceiling[variable]) < Math.abs(box.floor[variable]);
    }
  }

  /** The way that a variable outside the basis can move: 1 or -1. */
  int direction(int variable) {
    return atCeiling[variable] ? -1 : 1;
  }

  /** Puts a variable on one of its bounds, and says how far that moved it. */
  double rest(int variable, boolean onCeiling) {
    double before = value[variable];
    atCeiling[variable] = onCeiling;
    value[variable] = onCeiling ? box.ceiling[variable] : box.floor[variable];
    return value[variable] - before;
  }

  boolean restsOnFence() {
    for (int variable = 0; variable < value.length; variable++) {
      if (!basis.contains(variable)
          && Double.isInfinite((atCeiling[variable] ? box.upper : box.lower)[variable])) {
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

  /** Clears the rounding that the exchanges have gathered. */
  void refresh() {
    basis.factorise();
    price(Double.POSITIVE_INFINITY);
    computeValues();
  }

  void shiftCost(int variable, double by) {
    shift[variable] += by;
    reduced[variable] += by;
  }

  /** Breaks the ties between reduced costs, among which the simplex could go round for ever. */
  void perturb(double size) {
    for (int variable = 0; variable < value.length; variable++) {
      if (!basis.contains(variable)) {
        shiftCost(variable, direction(variable) * size * (1 + random.nextDouble()));
      }
    }
  }

  /** Solves for the basic values, from whatever the rows now lack. */
  void correctValues() {
    double[] lack = new double[program.height];
    for (int variable = 0; variable < value.length; variable++) {
      if (value[variable] != 0) {
        program.columns.addTo(lack, variable, value[variable]);
      }
    }
    basis.solve(lack);
    moveBasics(lack, 1);
  }

  /** Follows a rise by {@code step} in a variable whose solved column this is. */
  void moveBasics(double[] solved, double step) {
    for (int row = 0; row < solved.length; row++) {
      value[basis.variable(row)] -= step * solved[row];
    }
  }

  private void computeValues() {
    for (int variable = 0; variable < value.length; variable++) {
      if (basis.contains(variable)) {
        value[variable] = 0;
      } else {
        rest(variable, atCeiling[variable]);
      }
    }
    correctValues();
  }

  private double[] duals(boolean shifted) {
    double[] duals = new double[program.height];
    for (int row = 0; row < duals.length; row++) {
      int variable = basis.variable(row);
      duals[row] = program.cost[variable] + (shifted ? shift[variable] : 0);
    }
    basis.solveTransposed(duals);
    return duals;
  }

  private void price(double largestShift) {
    double[] duals = duals(true);
    for (int variable = 0; variable < value.length; variable++) {
      reduced[variable] =
          basis.contains(variable)
              ? 0
              : program.cost[variable] + shift[variable] - program.columns.dot(variable, duals);
      double against = -direction(variable) * reduced[variable];
      if (against > largestShift) {
        atCeiling[variable] = !atCeiling[variable];
      } else if (against > 0) {
        shiftCost(variable, -reduced[variable]);
      }
    }
  }
}

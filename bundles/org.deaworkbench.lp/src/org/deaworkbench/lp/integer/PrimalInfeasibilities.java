package org.deaworkbench.lp.integer;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;

/**
 * Which basic variables are out of bounds, and which is to leave the basis, by the dual steepest
 * edge.
 */
final class PrimalInfeasibilities {
  static final int NONE = -1;

  /** Large sparse programs gather more rounding than the small dense ones. */
  private static final double SCALED_TOLERANCE = 10 * Tolerances.PRIMAL_FEASIBILITY;

  /** The update of a weight can cancel to 0 or less. */
  private static final double LEAST_WEIGHT = Tolerances.INHERITED_ERROR;

  /** A violation that no pivot removes is put down to rounding, up to this many tolerances. */
  private static final double TOLERABLE_MULTIPLE = 64;

  private final VariableBounds bounds;
  private final DualFeasibleBasis current;
  private final double[] tolerance;
  private final boolean[] tolerated;

  /** For a basic variable, the squared length of its row of the inverse. */
  private final double[] weight;

  private final double[] overlap;

  PrimalInfeasibilities(ScaledProgram program, VariableBounds bounds, DualFeasibleBasis current) {
    this.bounds = bounds;
    this.current = current;
    tolerance = new double[program.variableCount];
    tolerated = new boolean[program.variableCount];
    weight = new double[program.variableCount];
    overlap = new double[program.rowCount];
    for (int variable = 0; variable < tolerance.length; variable++) {
      tolerance[variable] =
          Math.min(SCALED_TOLERANCE, Tolerances.EQUALITY / program.unit[variable]);
    }
    resetWeights();
  }

  void resetWeights() {
    Arrays.fill(weight, 1);
  }

  /** How far the variable is over its upper bound, or negative if it is under its lower one. */
  double excess(int variable) {
    double value = current.value[variable];
    if (value > bounds.workingUpper[variable]) {
      return value - bounds.workingUpper[variable];
    }
    return value < bounds.workingLower[variable] ? value - bounds.workingLower[variable] : 0;
  }

  double tolerable(int variable) {
    return TOLERABLE_MULTIPLE * (allowed(variable) + Tolerances.LAST_DIGITS);
  }

  void tolerate(int variable) {
    tolerated[variable] = true;
  }

  void tolerateNone() {
    Arrays.fill(tolerated, false);
  }

  /** The leaving row, or {@link #NONE} if all are within their bounds. */
  int chooseRow() {
    int worst = NONE;
    double steepest = -1;
    for (int row = 0; row < overlap.length; row++) {
      int variable = current.basis.variable(row);
      double excess = Math.abs(excess(variable));
      if (excess > 0 && excess > (tolerated[variable] ? tolerable(variable) : allowed(variable))) {
        double slope = excess * excess / weight[variable];
        if (slope > steepest) {
          steepest = slope;
          worst = row;
        }
      }
    }
    return worst;
  }

  /** Forrest and Goldfarb's update, to be made just before the basis changes. */
  void updateWeights(int pivotRow, int entering, double[] multipliers, double[] pivotColumn) {
    double length = 0;
    for (double multiplier : multipliers) {
      length += multiplier * multiplier;
    }
    System.arraycopy(multipliers, 0, overlap, 0, overlap.length);
    current.basis.ftran(overlap);
    for (int row = 0; row < pivotColumn.length; row++) {
      if (pivotColumn[row] != 0) {
        int variable = current.basis.variable(row);
        double ratio = pivotColumn[row] / pivotColumn[pivotRow];
        double updated = weight[variable] + ratio * (ratio * length - 2 * overlap[row]);
        weight[variable] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
      }
    }
    weight[entering] =
        Math.max(LEAST_WEIGHT, length / (pivotColumn[pivotRow] * pivotColumn[pivotRow]));
  }

  private double allowed(int variable) {
    return tolerance[variable] + Tolerances.LAST_DIGITS * Math.abs(current.value[variable]);
  }
}

package org.deaworkbench.lp.integer;

import java.util.Arrays;

/** Which basic variables are out of bounds, and which to mend first, by the dual steepest edge. */
final class PrimalInfeasibilities {
  static final int NONE = -1;

  private static final double SCALED_TOLERANCE = 1e-10;
  private static final double OWN_TOLERANCE = 1e-9;

  private static final double ROUNDING = 1e-14;
  private static final double LEAST_WEIGHT = 1e-8;

  /** A violation that can't be mended is put down to rounding, up to this many tolerances. */
  private static final double LENIENCE = 64;

  private final VariableBounds box;
  private final DualFeasibleBasis vertex;
  private final double[] tolerance;
  private final boolean[] forgiven;

  /** For a basic variable, the squared length of its row of the inverse. */
  private final double[] weight;

  private final double[] overlap;

  PrimalInfeasibilities(ScaledProgram program, VariableBounds box, DualFeasibleBasis vertex) {
    this.box = box;
    this.vertex = vertex;
    tolerance = new double[program.width];
    forgiven = new boolean[program.width];
    weight = new double[program.width];
    overlap = new double[program.height];
    for (int variable = 0; variable < tolerance.length; variable++) {
      tolerance[variable] = Math.min(SCALED_TOLERANCE, OWN_TOLERANCE / program.unit[variable]);
    }
    resetWeights();
  }

  void resetWeights() {
    Arrays.fill(weight, 1);
  }

  /** How far the variable is over its ceiling, or negative if it is under its floor. */
  double excess(int variable) {
    double value = vertex.value[variable];
    if (value > box.ceiling[variable]) {
      return value - box.ceiling[variable];
    }
    return value < box.floor[variable] ? value - box.floor[variable] : 0;
  }

  double forgivable(int variable) {
    return LENIENCE * (allowed(variable) + ROUNDING);
  }

  void forgive(int variable) {
    forgiven[variable] = true;
  }

  void forgiveNone() {
    Arrays.fill(forgiven, false);
  }

  /** The row to mend next, or {@link #NONE} if all are within their bounds. */
  int worstRow() {
    int worst = NONE;
    double steepest = -1;
    for (int row = 0; row < overlap.length; row++) {
      int variable = vertex.basis.variable(row);
      double excess = Math.abs(excess(variable));
      if (excess > 0 && excess > (forgiven[variable] ? forgivable(variable) : allowed(variable))) {
        double slope = excess * excess / weight[variable];
        if (slope > steepest) {
          steepest = slope;
          worst = row;
        }
      }
    }
    return worst;
  }

  /** Forrest and Goldfarb's update, to be made just before the exchange. */
  void reweigh(int pivotRow, int entering, double[] multipliers, double[] solved) {
    double length = 0;
    for (double multiplier : multipliers) {
      length += multiplier * multiplier;
    }
    System.arraycopy(multipliers, 0, overlap, 0, overlap.length);
    vertex.basis.solve(overlap);
    for (int row = 0; row < solved.length; row++) {
      if (solved[row] != 0) {
        int variable = vertex.basis.variable(row);
        double ratio = solved[row] / solved[pivotRow];
        double updated = weight[variable] + ratio * (ratio * length - 2 * overlap[row]);
        weight[variable] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
      }
    }
    weight[entering] = Math.max(LEAST_WEIGHT, length / (solved[pivotRow] * solved[pivotRow]));
  }

  private double allowed(int variable) {
    return tolerance[variable] + ROUNDING * Math.abs(vertex.value[variable]);
  }
}

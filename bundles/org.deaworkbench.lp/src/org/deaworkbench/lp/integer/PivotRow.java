package org.deaworkbench.lp.integer;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;

/**
 * The tableau's row for a variable that must leave the basis, and the choice of the one to enter.
 * This is the bound-flipping ratio test: a variable whose whole range is too small to make the row
 * feasible goes to its other bound. Among near ties the largest pivot wins, as in Harris's test.
 */
final class PivotRow {
  static final int NONE = -1;

  /** The leaving variable's row of the inverse. */
  final double[] multipliers;

  private final ScaledProgram program;
  private final VariableBounds bounds;
  private final DualFeasibleBasis current;
  private final double[] entry;
  private final boolean[] listed;
  private final int[] filled;

  /** Those that could enter, of which the first {@link #flips} are passed over. */
  private final int[] candidates;

  private int filledCount;
  private int candidateCount;
  private int flips;

  PivotRow(ScaledProgram program, VariableBounds bounds, DualFeasibleBasis current) {
    this.program = program;
    this.bounds = bounds;
    this.current = current;
    multipliers = new double[program.rowCount];
    entry = new double[program.variableCount];
    listed = new boolean[program.variableCount];
    filled = new int[program.variableCount];
    candidates = new int[program.variableCount];
  }

  void compute(int row) {
    for (int i = 0; i < filledCount; i++) {
      entry[filled[i]] = 0;
      listed[filled[i]] = false;
    }
    filledCount = 0;
    Arrays.fill(multipliers, 0);
    multipliers[row] = 1;
    current.basis.btran(multipliers);
    for (int other = 0; other < multipliers.length; other++) {
      if (Math.abs(multipliers[other]) > Tolerances.DROP) {
        add(other);
      }
    }
  }

  double entry(int variable) {
    return entry[variable];
  }

  /**
   * The variable to enter, or {@link #NONE} if all together leave more than {@code tolerable} of
   * the excess.
   *
   * @param excess of the leaving variable over its upper bound, or negative if it is under its
   *     lower one
   * @param tolerance how far a reduced cost may get to the wrong side of 0
   */
  int chooseColumn(double excess, double tolerable, double smallestPivot, double tolerance) {
    gather(excess > 0 ? 1 : -1, smallestPivot);
    double left = Math.abs(excess);
    while (flips < candidateCount) {
      int end = bringForward(longestStep(tolerance));
      left -= excessRemoved(end);
      if (end == flips || left <= tolerable) {
        return largestPivot(end);
      }
      flips = end;
    }
    return NONE;
  }

  /** Flips those that were passed over, adds that to the rows' sums, and says if there were any. */
  boolean applyFlips(double[] sums) {
    for (int i = 0; i < flips; i++) {
      int variable = candidates[i];
      program.columns.addTo(
          sums, variable, current.moveToBound(variable, current.direction(variable) > 0));
    }
    return flips > 0;
  }

  /** Takes a multiple of this row from the reduced costs. */
  void reduceCosts(double multiple) {
    for (int i = 0; i < filledCount; i++) {
      int variable = filled[i];
      if (!current.basis.contains(variable)) {
        current.reducedCost[variable] -= multiple * entry[variable];
      }
    }
  }

  private void add(int row) {
    SparseVectors rows = program.rows;
    double multiple = multipliers[row];
    for (int at = rows.start(row), end = rows.start(row + 1); at < end; at++) {
      int variable = rows.index(at);
      entry[variable] += multiple * rows.value(at);
      if (!listed[variable]) {
        listed[variable] = true;
        filled[filledCount++] = variable;
      }
    }
  }

  private void gather(int sign, double smallestPivot) {
    candidateCount = 0;
    flips = 0;
    for (int i = 0; i < filledCount; i++) {
      int variable = filled[i];
      if (sign * current.direction(variable) * entry[variable] > smallestPivot
          && !current.basis.contains(variable)
          && bounds.workingLower[variable] < bounds.workingUpper[variable]) {
        candidates[candidateCount++] = variable;
      }
    }
  }

  private double step(int variable, double tolerance) {
    double room = current.direction(variable) * current.reducedCost[variable];
    return ((room > 0 ? room : 0) + tolerance) / Math.abs(entry[variable]);
  }

  private double longestStep(double tolerance) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = flips; i < candidateCount; i++) {
      double step = step(candidates[i], tolerance);
      longest = step < longest ? step : longest;
    }
    return longest;
  }

  /** Puts those that this step reaches next in line, and returns where they end. */
  private int bringForward(double step) {
    int end = flips;
    for (int i = flips; i < candidateCount; i++) {
      int variable = candidates[i];
      if (step(variable, 0) <= step) {
        candidates[i] = candidates[end];
        candidates[end++] = variable;
      }
    }
    return end;
  }

  private double excessRemoved(int end) {
    double sum = 0;
    for (int i = flips; i < end; i++) {
      int variable = candidates[i];
      sum +=
          Math.abs(entry[variable])
              * (bounds.workingUpper[variable] - bounds.workingLower[variable]);
    }
    return sum;
  }

  private int largestPivot(int end) {
    int best = NONE;
    for (int i = flips; i < end; i++) {
      if (best == NONE || Math.abs(entry[candidates[i]]) > Math.abs(entry[best])) {
        best = candidates[i];
      }
    }
    return best;
  }
}

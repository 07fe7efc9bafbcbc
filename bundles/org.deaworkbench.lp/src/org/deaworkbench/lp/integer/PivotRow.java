package org.deaworkbench.lp.integer;

import java.util.Arrays;

/**
 * The tableau's row for a variable that must leave the basis, and the choice of the one to enter.
 * Variables whose whole range doesn't mend the row are passed over, and go to their other bound.
 * Among near ties the largest pivot wins, as in Harris's test.
 */
final class PivotRow {
  static final int NONE = -1;

  private static final double NEGLIGIBLE = 1e-15;

  /** The leaving variable's row of the inverse. */
  final double[] multipliers;

  private final ScaledProgram program;
  private final VariableBounds box;
  private final DualFeasibleBasis vertex;
  private final double[] entry;
  private final boolean[] listed;
  private final int[] filled;

  /** Those that could enter, of which the first {@link #passed} are passed over. */
  private final int[] candidates;

  private int filledCount;
  private int candidateCount;
  private int passed;

  PivotRow(ScaledProgram program, VariableBounds box, DualFeasibleBasis vertex) {
    this.program = program;
    this.box = box;
    this.vertex = vertex;
    multipliers = new double[program.height];
    entry = new double[program.width];
    listed = new boolean[program.width];
    filled = new int[program.width];
    candidates = new int[program.width];
  }

  void compute(int row) {
    for (int i = 0; i < filledCount; i++) {
      entry[filled[i]] = 0;
      listed[filled[i]] = false;
    }
    filledCount = 0;
    Arrays.fill(multipliers, 0);
    multipliers[row] = 1;
    vertex.basis.solveTransposed(multipliers);
    for (int other = 0; other < multipliers.length; other++) {
      if (Math.abs(multipliers[other]) > NEGLIGIBLE) {
        add(other);
      }
    }
  }

  double entry(int variable) {
    return entry[variable];
  }

  /**
   * The variable to enter, or {@link #NONE} if all together leave more than {@code forgiven} of the
   * excess.
   *
   * @param excess of the leaving variable over its ceiling, or negative if it is under its floor
   * @param tolerance how far a reduced cost may get to the wrong side of 0
   */
  int choose(double excess, double forgiven, double smallestPivot, double tolerance) {
    gather(excess > 0 ? 1 : -1, smallestPivot);
    double left = Math.abs(excess);
    while (passed < candidateCount) {
      int end = bringForward(longestStep(tolerance));
      left -= mended(end);
      if (end == passed || left <= forgiven) {
        return largestPivot(end);
      }
      passed = end;
    }
    return NONE;
  }

  /** Moves those that were passed over, adds that to the rows' sums, and says if there were any. */
  boolean flipPassed(double[] sums) {
    for (int i = 0; i < passed; i++) {
      int variable = candidates[i];
      program.columns.addTo(sums, variable, vertex.rest(variable, vertex.direction(variable) > 0));
    }
    return passed > 0;
  }

  /** Takes a multiple of this row from the reduced costs. */
  void reduceCosts(double multiple) {
    for (int i = 0; i < filledCount; i++) {
      int variable = filled[i];
      if (!vertex.basis.contains(variable)) {
        vertex.reduced[variable] -= multiple * entry[variable];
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
    passed = 0;
    for (int i = 0; i < filledCount; i++) {
      int variable = filled[i];
      if (sign * vertex.direction(variable) * entry[variable] > smallestPivot
          && !vertex.basis.contains(variable)
          && box.floor[variable] < box.ceiling[variable]) {
        candidates[candidateCount++] = variable;
      }
    }
  }

  private double step(int variable, double tolerance) {
    double room = vertex.direction(variable) * vertex.reduced[variable];
    return ((room > 0 ? room : 0) + tolerance) / Math.abs(entry[variable]);
  }

  private double longestStep(double tolerance) {
    double longest = Double.POSITIVE_INFINITY;
    for (int i = passed; i < candidateCount; i++) {
      double step = step(candidates[i], tolerance);
      longest = step < longest ? step : longest;
    }
    return longest;
  }

  /** Puts those that this step reaches next in line, and returns where they end. */
  private int bringForward(double step) {
    int end = passed;
    for (int i = passed; i < candidateCount; i++) {
      int variable = candidates[i];
      if (step(variable, 0) <= step) {
        candidates[i] = candidates[end];
        candidates[end++] = variable;
      }
    }
    return end;
  }

  private double mended(int end) {
    double sum = 0;
    for (int i = passed; i < end; i++) {
      int variable = candidates[i];
      sum += Math.abs(entry[variable]) * (box.ceiling[variable] - box.floor[variable]);
    }
    return sum;
  }

  private int largestPivot(int end) {
    int best = NONE;
    for (int i = passed; i < end; i++) {
      if (best == NONE || Math.abs(entry[candidates[i]]) > Math.abs(entry[best])) {
        best = candidates[i];
      }
    }
    return best;
  }
}

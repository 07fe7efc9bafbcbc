package org.deaworkbench.lp.integer;

import org.deaworkbench.lp.Tolerances;

/**
 * The variables' bounds at a node of the search. With no open side, every basis is a start for the
 * dual simplex, and any duals give a bound on the cost. So an open side is closed where the rows
 * imply a bound, and otherwise by an artificial bound, which no proof may use.
 */
final class VariableBounds {
  private static final double ARTIFICIAL_GROWTH = 1024;
  private static final double LARGEST_ARTIFICIAL = 1e13;
  private static final double LARGEST_IMPLIED = 1e6;
  private static final int PASSES = 2;

  /** The bounds that hold, which may be infinite. */
  final double[] lower;

  final double[] upper;

  /** The same with artificial bounds for the infinite ones. */
  final double[] workingLower;

  final double[] workingUpper;

  private final SparseVectors rows;
  private double artificialWidth = ARTIFICIAL_GROWTH;

  VariableBounds(ScaledProgram program) {
    rows = program.rows;
    lower = program.lower.clone();
    upper = program.upper.clone();
    workingLower = new double[program.variableCount];
    workingUpper = new double[program.variableCount];
    for (int pass = 0; pass < PASSES; pass++) {
      for (int row = 0; row < program.rowCount; row++) {
        imply(row, 1);
        imply(row, -1);
      }
    }
    setArtificialBounds();
  }

  void set(int variable, double low, double high) {
    lower[variable] = low;
    upper[variable] = high;
    workingLower[variable] = Double.isFinite(low) ? low : Math.min(high, 0) - artificialWidth;
    workingUpper[variable] = Double.isFinite(high) ? high : Math.max(low, 0) + artificialWidth;
  }

  /** Widens the artificial bounds, unless they are at their widest. */
  boolean widen() {
    if (artificialWidth * ARTIFICIAL_GROWTH > LARGEST_ARTIFICIAL) {
      return false;
    }
    artificialWidth *= ARTIFICIAL_GROWTH;
    setArtificialBounds();
    return true;
  }

  private void setArtificialBounds() {
    for (int variable = 0; variable < lower.length; variable++) {
      set(variable, lower[variable], upper[variable]);
    }
  }

  /** In the row times {@code sign}, no term can exceed what the others leave at their least. */
  private void imply(int row, int sign) {
    double sum = 0;
    double size = 0;
    int open = 0;
    for (int entry = rows.start(row); entry < rows.start(row + 1); entry++) {
      double least = leastTerm(entry, sign);
      if (Double.isFinite(least)) {
        sum += least;
        size += Math.abs(least);
      } else {
        open++;
      }
    }
    for (int entry = rows.start(row); open <= 1 && entry < rows.start(row + 1); entry++) {
      double least = leastTerm(entry, sign);
      if (open == 0 || Double.isInfinite(least)) {
        double room = (open == 0 ? least : 0) - sum + Tolerances.EQUALITY * size;
        double coefficient = sign * rows.value(entry);
        close(rows.index(entry), coefficient > 0, room / coefficient);
      }
    }
  }

  private double leastTerm(int entry, int sign) {
    double coefficient = sign * rows.value(entry);
    return coefficient * (coefficient > 0 ? lower : upper)[rows.index(entry)];
  }

  /** Leaves a margin, since a bound that is met only by implication makes for degenerate pivots. */
  private void close(int variable, boolean above, double bound) {
    if (!(Math.abs(bound) < LARGEST_IMPLIED)) {
      return;
    }
    double margin = 1 + Math.abs(bound) / 16;
    if (above && Double.isInfinite(upper[variable])) {
      upper[variable] = Math.max(bound, lower[variable]) + margin;
    } else if (!above && Double.isInfinite(lower[variable])) {
      lower[variable] = Math.min(bound, upper[variable]) - margin;
    }
  }
}

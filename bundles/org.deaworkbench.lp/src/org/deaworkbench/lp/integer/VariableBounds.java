package org.deaworkbench.lp.integer;

/**
 * The variables' bounds at a node of the search. With no open side, every basis is a start for the
 * dual simplex, and any duals give a bound on the cost. So an open side is closed where the rows
 * imply a bound, and otherwise by a fence, which no proof may lean on.
 */
final class VariableBounds {
  private static final double FENCE_STEP = 1024;
  private static final double FARTHEST_FENCE = 1e13;
  private static final double LARGEST_IMPLIED = 1e6;
  private static final int PASSES = 2;

  /** The bounds that hold, which may be infinite. */
  final double[] lower;

  final double[] upper;

  /** The same with fences for the infinite ones. */
  final double[] floor;

  final double[] ceiling;

  private final SparseVectors rows;
  private double reach = FENCE_STEP;

  VariableBounds(ScaledProgram program) {
    rows = program.rows;
    lower = program.lower.clone();
    upper = program.upper.clone();
    floor = new double[program.width];
    ceiling = new double[program.width];
    for (int pass = 0; pass < PASSES; pass++) {
      for (int row = 0; row < program.height; row++) {
        imply(row, 1);
        imply(row, -1);
      }
    }
    fenceAll();
  }

  void set(int variable, double low, double high) {
    lower[variable] = low;
    upper[variable] = high;
    floor[variable] = Double.isFinite(low) ? low : Math.min(high, 0) - reach;
    ceiling[variable] = Double.isFinite(high) ? high : Math.max(low, 0) + reach;
  }

  /** Moves the fences outwards, unless they are as far out as they go. */
  boolean widen() {
    if (reach * FENCE_STEP > FARTHEST_FENCE) {
      return false;
    }
    reach *= FENCE_STEP;
    fenceAll();
    return true;
  }

  private void fenceAll() {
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
        double room = (open == 0 ? least : 0) - sum + 1e-9 * size;
        double coefficient = sign * rows.value(entry);
        close(rows.index(entry), coefficient > 0, room / coefficient);
      }
    }
  }

  private double leastTerm(int entry, int sign) {
    double coefficient = sign * rows.value(entry);
    return coefficient * (coefficient > 0 ? lower : upper)[rows.index(entry)];
  }

  /** Leaves a margin, since a bound that is met only by implication makes for idle pivots. */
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

package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.TieBreaks;
import org.deaworkbench.solver.SolverException;

/**
 * A dual simplex for a program with a few bounded variables and very many rows, which are asked for
 * only as a point breaks them. The basis is a vertex: one active bound or row for each variable.
 */
final class CuttingPlanes {
  /** {@code coefficients . x <= most}, scaled so that its terms are near 1. */
  record Row(double[] coefficients, double most) {
    double excess(double[] point) {
      return dot(coefficients, point) - most;
    }

    /** Far from the unit's own size, the terms' rounding can be more than the tolerance. */
    boolean isBrokenAt(double[] point, double tolerance) {
      double excess = excess(point);
      if (excess <= tolerance) {
        return false;
      }
      double terms = 0;
      for (int i = 0; i < point.length; i++) {
        terms += Math.abs(coefficients[i] * point[i]);
      }
      return excess > CANCELLED * terms;
    }

    Row reversed() {
      return new Row(Arrays.stream(coefficients).map(entry -> -entry).toArray(), -most);
    }
  }

  /** The rows of a program. */
  @FunctionalInterface
  interface Separator {
    /** A row that the point breaks by more than the tolerance, if there is one. */
    Optional<Row> brokenAt(double[] point, double tolerance);
  }

  private static final double FEASIBLE = 1e-11;

  /** Bounds that come from another solver's answer can miss the rows by this much. */
  private static final double NEARLY_FEASIBLE = 1e-8;

  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double TIED_RATIO = 1e-11;
  private static final double CANCELLED = 1e-13;
  private static final double FIRST_CAP = 2;
  private static final double CAP_GROWTH = 4;
  private static final int MOST_PIVOTS = 5000;

  private final int size;
  private final double[] widest;
  private final double[] lower;
  private final double[] upper;

  /** Artificial upper bounds. From a far corner, the rounding would swamp the rows. */
  private final double[] caps;

  /** The rows that earlier goals have made equalities. */
  private final List<Row> held = new ArrayList<>();

  private final Row[] bounds;
  private final Row[] active;
  private final boolean[] locked;

  /** For each active row, the direction that loosens it by 1 and keeps the others. */
  private final double[][] edges;

  private final double[] point;
  private final double[] multipliers;

  /** The multipliers of costs that look random. They break ties, so that it can't cycle. */
  private final double[] tieMultipliers;

  private final double[] pivots;
  private final int[] entries;

  /** Each variable runs from 0 to its finite {@code widest}. */
  CuttingPlanes(double[] widest) {
    this.widest = widest;
    size = widest.length;
    lower = new double[size];
    upper = widest.clone();
    caps = new double[size];
    Arrays.fill(caps, FIRST_CAP);
    bounds = new Row[2 * size];
    active = new Row[size];
    locked = new boolean[size];
    edges = new double[size][size];
    point = new double[size];
    multipliers = new double[size];
    tieMultipliers = new double[size];
    pivots = new double[size];
    entries = new int[size];
  }

  /** The last optimum. Not to be changed. */
  double[] point() {
    return point;
  }

  /** Whether an equality forbids leaving the last optimum along this edge. */
  boolean isLocked(int position) {
    return locked[position];
  }

  /** A direction in which the last optimum can be left. Not to be changed. */
  double[] edge(int position) {
    return edges[position];
  }

  /**
   * Makes an unlocked active row an equality, which keeps later goals among the optima of this one.
   */
  void hold(int position) {
    int bound = Arrays.asList(bounds).indexOf(active[position]);
    if (bound >= 0) {
      lower[bound / 2] = bound % 2 == 0 ? lower[bound / 2] : upper[bound / 2];
      upper[bound / 2] = lower[bound / 2];
    } else {
      held.add(active[position]);
    }
  }

  /** Undoes every {@link #hold}. */
  void release() {
    held.clear();
    Arrays.fill(lower, 0);
    System.arraycopy(widest, 0, upper, 0, size);
  }

  /** Says whether the program has an optimum. */
  boolean minimise(double[] costs, Separator rows) {
    boolean found;
    do {
      found = minimiseWithinCaps(costs, rows);
    } while (raiseCaps(found));
    return found;
  }

  /** Raises the caps that may have been in the way, and says whether there were any. */
  private boolean raiseCaps(boolean found) {
    boolean raised = false;
    for (int variable = 0; variable < size; variable++) {
      if (caps[variable] < upper[variable]
          && (!found || point[variable] >= caps[variable] * (1 - NEARLY_FEASIBLE))) {
        caps[variable] *= CAP_GROWTH;
        raised = true;
      }
    }
    return raised;
  }

  private double top(int variable) {
    return upper[variable] < caps[variable] ? upper[variable] : caps[variable];
  }

  private boolean minimiseWithinCaps(double[] costs, Separator rows) {
    start(costs);
    double tolerance = FEASIBLE;
    for (int step = 0; step < MOST_PIVOTS; step++) {
      Optional<Row> equality = brokenEquality(tolerance);
      Optional<Row> broken = equality.isPresent() ? equality : brokenBound(tolerance);
      broken = broken.isPresent() ? broken : rows.brokenAt(point, tolerance);
      if (broken.isEmpty()) {
        return true;
      }
      double excess = broken.get().excess(point);
      int leaving = leaving(broken.get());
      if (leaving >= 0) {
        pivot(leaving, broken.get(), excess);
        locked[leaving] = equality.isPresent();
      } else if (excess <= NEARLY_FEASIBLE) {
        tolerance = 2 * excess;
      } else {
        return false;
      }
    }
    throw new SolverException(
        "A unit's best move under the fitted response was not found. Narrow the bounds.");
  }

  /** The best corner of the bounds is dual feasible. */
  private void start(double[] costs) {
    for (int variable = 0; variable < size; variable++) {
      int way = costs[variable] < 0 ? -1 : 1;
      active[variable] = bound(variable, way < 0);
      locked[variable] = lower[variable] == upper[variable];
      Arrays.fill(edges[variable], 0);
      edges[variable][variable] = way;
      point[variable] = way < 0 ? top(variable) : lower[variable];
      multipliers[variable] = way * costs[variable];
      tieMultipliers[variable] = way * TieBreaks.weight(variable);
    }
  }

  private Row bound(int variable, boolean above) {
    int index = 2 * variable + (above ? 1 : 0);
    double most = above ? top(variable) : -lower[variable];
    if (bounds[index] == null || bounds[index].most() != most) {
      double[] coefficients = new double[size];
      coefficients[variable] = above ? 1 : -1;
      bounds[index] = new Row(coefficients, most);
    }
    return bounds[index];
  }

  private Optional<Row> brokenEquality(double tolerance) {
    for (Row row : held) {
      Row side = row.excess(point) < -tolerance ? row.reversed() : row;
      if (side.isBrokenAt(point, tolerance)) {
        return Optional.of(side);
      }
    }
    return Optional.empty();
  }

  private Optional<Row> brokenBound(double tolerance) {
    int worst = -1;
    double most = tolerance;
    for (int variable = 0; variable < size; variable++) {
      double excess =
          point[variable] > top(variable)
              ? point[variable] - top(variable)
              : lower[variable] - point[variable];
      if (excess > most) {
        most = excess;
        worst = variable;
      }
    }
    return worst < 0 ? Optional.empty() : Optional.of(bound(worst, point[worst] > top(worst)));
  }

  /** The ratio test: the active row whose multiplier reaches 0 first, or -1 if none falls. */
  private int leaving(Row entering) {
    double[] coefficients = entering.coefficients();
    int count = listEntries(coefficients);
    // A steep row magnifies the rounding in the edges.
    double steepest = 1;
    for (int i = 0; i < count; i++) {
      double steepness = Math.abs(coefficients[entries[i]]);
      steepest = steepness > steepest ? steepness : steepest;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int position = 0; position < size; position++) {
      double[] edge = edges[position];
      double sum = 0;
      double terms = 0;
      for (int i = 0; i < count; i++) {
        double term = coefficients[entries[i]] * edge[entries[i]];
        sum -= term;
        terms += Math.abs(term);
      }
      pivots[position] = Math.abs(sum) > SMALLEST_PIVOT * terms ? sum : 0;
      if (canLeave(position, steepest) && multipliers[position] < least * pivots[position]) {
        least = multipliers[position] / pivots[position];
      }
    }
    int leaving = -1;
    for (int position = 0; position < size; position++) {
      boolean tied =
          canLeave(position, steepest)
              && multipliers[position] <= least * pivots[position] * (1 + TIED_RATIO);
      if (tied
          && (leaving < 0
              || tieMultipliers[position] * pivots[leaving]
                  < tieMultipliers[leaving] * pivots[position])) {
        leaving = position;
      }
    }
    return leaving;
  }

  private boolean canLeave(int position, double steepest) {
    return pivots[position] > SMALLEST_PIVOT * steepest && !locked[position];
  }

  /** Puts the places of a vector's entries other than 0 in {@link #entries}, and counts them. */
  private int listEntries(double[] vector) {
    int count = 0;
    for (int variable = 0; variable < size; variable++) {
      entries[count] = variable;
      count += vector[variable] != 0 ? 1 : 0;
    }
    return count;
  }

  private void pivot(int leaving, Row entering, double excess) {
    double[] edge = edges[leaving];
    int count = listEntries(edge);
    double perPivot = 1 / pivots[leaving];
    for (int i = 0; i < count; i++) {
      edge[entries[i]] *= perPivot;
      point[entries[i]] += excess * edge[entries[i]];
    }
    multipliers[leaving] *= perPivot;
    tieMultipliers[leaving] *= perPivot;
    for (int position = 0; position < size; position++) {
      if (position != leaving && pivots[position] != 0) {
        subtract(edges[position], pivots[position], edge, count);
        double left = multipliers[position] - pivots[position] * multipliers[leaving];
        multipliers[position] = left > TIED_RATIO * multipliers[position] ? left : 0;
        tieMultipliers[position] -= pivots[position] * tieMultipliers[leaving];
      }
    }
    active[leaving] = entering;
    // A long step leaves rounding in the point, which would look like a broken row.
    for (int position = 0; position < size && Math.abs(excess) > 1; position++) {
      subtract(
          point, -active[position].excess(point), edges[position], listEntries(edges[position]));
    }
  }

  /** What cancels is made 0, since later pivots would magnify its rounding. */
  private void subtract(double[] target, double times, double[] other, int count) {
    for (int entry = 0; entry < count; entry++) {
      int i = entries[entry];
      double left = target[i] - times * other[i];
      target[i] = Math.abs(left) > CANCELLED * Math.abs(target[i]) ? left : 0;
    }
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}

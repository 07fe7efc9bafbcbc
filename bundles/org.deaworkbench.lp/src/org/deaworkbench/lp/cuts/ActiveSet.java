package org.deaworkbench.lp.cuts;

import java.util.Arrays;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/** A basis of {@link CuttingPlanes}: as many active cuts as variables, and where they meet. */
public final class ActiveSet {

  private final int size;
  private final Inequality[] active;
  private final boolean[] locked;

  /** For each active cut, the direction that loosens it by 1 and keeps the others. */
  private final double[][] edges;

  private final double[] point;
  private final double[] multipliers;

  /** The multipliers of costs that look random. They break ties, so that it can't cycle. */
  private final double[] tieMultipliers;

  private final double[] pivots;
  private final int[] entries;
  private int pivotsSinceColdStart;

  ActiveSet(int size) {
    this.size = size;
    active = new Inequality[size];
    locked = new boolean[size];
    edges = new double[size][size];
    point = new double[size];
    multipliers = new double[size];
    tieMultipliers = new double[size];
    pivots = new double[size];
    entries = new int[size];
  }

  /** Not to be changed. */
  public double[] point() {
    return point;
  }

  Inequality active(int position) {
    return active[position];
  }

  /** Whether an equality forbids leaving along this edge. */
  public boolean isLocked(int position) {
    return locked[position];
  }

  /** Not to be changed. */
  public double[] edge(int position) {
    return edges[position];
  }

  /** Each pivot adds to the rounding in the edges. */
  int pivotsSinceColdStart() {
    return pivotsSinceColdStart;
  }

  /**
   * Done for every variable, with the bound that its cost prefers, this is a dual feasible cold
   * start.
   */
  void placeAt(int variable, Inequality bound, double cost, boolean fixed) {
    double direction = -bound.coefficients()[variable];
    active[variable] = bound;
    locked[variable] = fixed;
    Arrays.fill(edges[variable], 0);
    edges[variable][variable] = direction;
    point[variable] = 0 - direction * bound.most();
    multipliers[variable] = direction * cost;
    tieMultipliers[variable] = direction * TieBreaks.weight(variable);
    pivotsSinceColdStart = 0;
  }

  /** Takes new costs, and says whether this position is still dual feasible. */
  boolean reprice(int position, double[] costs) {
    multipliers[position] = Inequality.dot(costs, edges[position]);
    tieMultipliers[position] = TieBreaks.weight(position);
    return multipliers[position] >= 0 || locked[position];
  }

  /** Goes along an edge to a cut that faces the active one, which turns its multiplier's sign. */
  void flip(int position, Inequality opposite) {
    double[] edge = edges[position];
    double length = active[position].most() + opposite.most();
    for (int variable = 0; variable < size; variable++) {
      point[variable] += length * edge[variable];
      edge[variable] = -edge[variable];
    }
    active[position] = opposite;
    multipliers[position] = -multipliers[position];
  }

  /** The ratio test: the active row whose multiplier reaches 0 first, or -1 if none falls. */
  int ratioTest(Inequality entering) {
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
      pivots[position] = Math.abs(sum) > Tolerances.STABLE_PIVOT * terms ? sum : 0;
      if (canLeave(position, steepest) && multipliers[position] < least * pivots[position]) {
        least = multipliers[position] / pivots[position];
      }
    }
    int leaving = -1;
    for (int position = 0; position < size; position++) {
      boolean tied =
          canLeave(position, steepest)
              && multipliers[position]
                  <= least * pivots[position] * (1 + Tolerances.PRIMAL_FEASIBILITY);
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
    return pivots[position] > Tolerances.STABLE_PIVOT * steepest && !locked[position];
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

  /** Follows {@link #ratioTest} for the same cut. An equality never leaves again. */
  void pivot(int leaving, Inequality entering, double excess, boolean equality) {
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
        multipliers[position] =
            left > Tolerances.PRIMAL_FEASIBILITY * multipliers[position] ? left : 0;
        tieMultipliers[position] -= pivots[position] * tieMultipliers[leaving];
      }
    }
    active[leaving] = entering;
    locked[leaving] = equality;
    pivotsSinceColdStart++;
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
      target[i] = Math.abs(left) > Tolerances.CANCELLATION * Math.abs(target[i]) ? left : 0;
    }
  }
}

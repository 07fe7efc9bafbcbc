package org.deaworkbench.lp.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.solver.SolverException;

/**
 * A dual simplex for a program with a few bounded variables and very many rows, which are asked for
 * only as a point breaks them.
 */
public final class CuttingPlanes {
  /** The rows of a program. */
  @FunctionalInterface
  public interface Separator {
    /** A row that the point breaks by more than the tolerance, if there is one. */
    Optional<Cut> brokenAt(double[] point, double tolerance);
  }

  private enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNFINISHED
  }

  private static final double FEASIBLE = 1e-11;

  /** Bounds that come from another solver's answer can miss the rows by this much. */
  private static final double NEARLY_FEASIBLE = 1e-8;

  private static final double FIRST_CAP = 2;
  private static final double CAP_GROWTH = 4;
  private static final int MOST_PIVOTS = 5000;
  private static final int MOST_WARM_PIVOTS = 300;

  private final int size;
  private final double[] widest;
  private final double[] lower;
  private final double[] upper;

  /** Artificial upper bounds. From a far corner, the rounding would swamp the rows. */
  private final double[] caps;

  /** The rows that earlier goals have made equalities. */
  private final List<Cut> held = new ArrayList<>();

  private final Cut[] bounds;
  private final ActiveSet vertex;

  /** Each variable runs from 0 to its finite {@code widest}. */
  public CuttingPlanes(double[] widest) {
    this.widest = widest;
    size = widest.length;
    lower = new double[size];
    upper = widest.clone();
    caps = new double[size];
    Arrays.fill(caps, FIRST_CAP);
    bounds = new Cut[2 * size];
    vertex = new ActiveSet(size);
  }

  /** The last optimum. */
  public ActiveSet vertex() {
    return vertex;
  }

  /** Makes an unlocked active row an equality, which keeps later goals among this one's optima. */
  public void hold(int position) {
    int bound = Arrays.asList(bounds).indexOf(vertex.active(position));
    if (bound >= 0) {
      lower[bound / 2] = bound % 2 == 0 ? lower[bound / 2] : upper[bound / 2];
      upper[bound / 2] = lower[bound / 2];
    } else {
      held.add(vertex.active(position));
    }
  }

  /** Undoes every {@link #hold}. */
  public void release() {
    held.clear();
    Arrays.fill(lower, 0);
    System.arraycopy(widest, 0, upper, 0, size);
  }

  /** Says whether the program has an optimum. */
  public boolean minimise(double[] costs, Separator rows) {
    Outcome outcome;
    do {
      for (int variable = 0; variable < size; variable++) {
        vertex.placeAt(
            variable,
            bound(variable, costs[variable] < 0),
            costs[variable],
            lower[variable] == upper[variable]);
      }
      outcome = iterate(rows, MOST_PIVOTS);
      if (outcome == Outcome.UNFINISHED) {
        throw new SolverException(
            "A unit's best move under the fitted response was not found. Narrow the bounds.");
      }
    } while (raiseCaps(outcome == Outcome.OPTIMAL));
    return outcome == Outcome.OPTIMAL;
  }

  /**
   * The same from the last optimum, which must be one with nothing held. Within the bounds every
   * row has a far side, so a basis is made dual feasible by flipping rows to it.
   */
  public boolean minimiseAgain(double[] costs, Separator rows) {
    for (int position = 0; position < size; position++) {
      if (!vertex.recost(position, costs)) {
        vertex.flip(position, farSide(vertex.active(position)));
      }
    }
    return iterate(rows, MOST_WARM_PIVOTS) == Outcome.OPTIMAL && !raiseCaps(true)
        || minimise(costs, rows);
  }

  private Cut farSide(Cut row) {
    double least = 0;
    for (int variable = 0; variable < size; variable++) {
      double coefficient = row.coefficients()[variable];
      least += coefficient * (coefficient < 0 ? top(variable) : lower[variable]);
    }
    return row.atLeast(least);
  }

  /** Raises the caps that may have been in the way, and says whether there were any. */
  private boolean raiseCaps(boolean found) {
    boolean raised = false;
    for (int variable = 0; variable < size; variable++) {
      if (caps[variable] < upper[variable]
          && (!found || vertex.point()[variable] >= caps[variable] * (1 - NEARLY_FEASIBLE))) {
        caps[variable] *= CAP_GROWTH;
        raised = true;
      }
    }
    return raised;
  }

  private double top(int variable) {
    return upper[variable] < caps[variable] ? upper[variable] : caps[variable];
  }

  private Outcome iterate(Separator rows, int mostPivots) {
    double[] point = vertex.point();
    double tolerance = FEASIBLE;
    while (vertex.pivotsSinceCorner() < mostPivots) {
      Optional<Cut> equality = brokenEquality(point, tolerance);
      Optional<Cut> broken = equality.isPresent() ? equality : brokenBound(point, tolerance);
      broken = broken.isPresent() ? broken : rows.brokenAt(point, tolerance);
      if (broken.isEmpty()) {
        return Outcome.OPTIMAL;
      }
      double excess = broken.get().excess(point);
      int leaving = vertex.leaving(broken.get());
      if (leaving >= 0) {
        vertex.pivot(leaving, broken.get(), excess, equality.isPresent());
      } else if (excess <= NEARLY_FEASIBLE) {
        tolerance = 2 * Math.max(excess, tolerance);
      } else {
        return Outcome.INFEASIBLE;
      }
    }
    return Outcome.UNFINISHED;
  }

  private Cut bound(int variable, boolean above) {
    int index = 2 * variable + (above ? 1 : 0);
    double most = above ? top(variable) : -lower[variable];
    if (bounds[index] == null || bounds[index].most() != most) {
      double[] coefficients = new double[size];
      coefficients[variable] = above ? 1 : -1;
      bounds[index] = new Cut(coefficients, most);
    }
    return bounds[index];
  }

  private Optional<Cut> brokenEquality(double[] point, double tolerance) {
    for (Cut row : held) {
      Cut side = row.excess(point) < -tolerance ? row.atLeast(row.most()) : row;
      if (side.isBrokenAt(point, tolerance)) {
        return Optional.of(side);
      }
    }
    return Optional.empty();
  }

  private Optional<Cut> brokenBound(double[] point, double tolerance) {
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
}

package org.deaworkbench.lp.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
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
    Optional<Inequality> brokenAt(double[] point, double tolerance);
  }

  private enum Outcome {
    OPTIMAL,
    INFEASIBLE,
    UNFINISHED
  }

  /** Bounds that come from another solver's answer can miss the rows by this much. */
  private static final double NEARLY_FEASIBLE = Tolerances.INHERITED_ERROR;

  private static final double FIRST_ARTIFICIAL = 2;
  private static final double ARTIFICIAL_GROWTH = 4;
  private static final int MOST_PIVOTS = 5000;
  private static final int MOST_WARM_PIVOTS = 300;

  private final int size;
  private final double[] widest;
  private final double[] lower;
  private final double[] upper;

  /** Artificial upper bounds. From a distant vertex, the rounding would swamp the rows. */
  private final double[] artificialUpper;

  /** The rows that earlier goals have made equalities. */
  private final List<Inequality> equalities = new ArrayList<>();

  private final Inequality[] bounds;
  private final ActiveSet activeSet;

  /** Each variable runs from 0 to its finite {@code widest}. */
  public CuttingPlanes(double[] widest) {
    this.widest = widest;
    size = widest.length;
    lower = new double[size];
    upper = widest.clone();
    artificialUpper = new double[size];
    Arrays.fill(artificialUpper, FIRST_ARTIFICIAL);
    bounds = new Inequality[2 * size];
    activeSet = new ActiveSet(size);
  }

  /** The last optimum. */
  public ActiveSet activeSet() {
    return activeSet;
  }

  /** Makes an unlocked active row an equality, which keeps later goals among this one's optima. */
  public void makeEquality(int position) {
    int bound = Arrays.asList(bounds).indexOf(activeSet.active(position));
    if (bound >= 0) {
      lower[bound / 2] = bound % 2 == 0 ? lower[bound / 2] : upper[bound / 2];
      upper[bound / 2] = lower[bound / 2];
    } else {
      equalities.add(activeSet.active(position));
    }
  }

  /** Undoes every {@link #makeEquality}. */
  public void releaseEqualities() {
    equalities.clear();
    Arrays.fill(lower, 0);
    System.arraycopy(widest, 0, upper, 0, size);
  }

  /** Says whether the program has an optimum. */
  public boolean minimise(double[] costs, Separator rows) {
    Outcome outcome;
    do {
      for (int variable = 0; variable < size; variable++) {
        activeSet.placeAt(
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
    } while (raiseArtificialBounds(outcome == Outcome.OPTIMAL));
    return outcome == Outcome.OPTIMAL;
  }

  /**
   * The same from the last optimum, which must be one with nothing held. Within the bounds every
   * row has a far side, so a basis is made dual feasible by flipping rows to it.
   */
  public boolean minimiseAgain(double[] costs, Separator rows) {
    for (int position = 0; position < size; position++) {
      if (!activeSet.reprice(position, costs)) {
        activeSet.flip(position, oppositeRow(activeSet.active(position)));
      }
    }
    return iterate(rows, MOST_WARM_PIVOTS) == Outcome.OPTIMAL && !raiseArtificialBounds(true)
        || minimise(costs, rows);
  }

  private Inequality oppositeRow(Inequality row) {
    double least = 0;
    for (int variable = 0; variable < size; variable++) {
      double coefficient = row.coefficients()[variable];
      least += coefficient * (coefficient < 0 ? workingUpper(variable) : lower[variable]);
    }
    return row.atLeast(least);
  }

  /**
   * Raises the artificial bounds that may have been in the way, and says whether there were any.
   */
  private boolean raiseArtificialBounds(boolean found) {
    boolean raised = false;
    for (int variable = 0; variable < size; variable++) {
      if (artificialUpper[variable] < upper[variable]
          && (!found
              || activeSet.point()[variable]
                  >= artificialUpper[variable] * (1 - NEARLY_FEASIBLE))) {
        artificialUpper[variable] *= ARTIFICIAL_GROWTH;
        raised = true;
      }
    }
    return raised;
  }

  private double workingUpper(int variable) {
    return upper[variable] < artificialUpper[variable]
        ? upper[variable]
        : artificialUpper[variable];
  }

  private Outcome iterate(Separator rows, int mostPivots) {
    double[] point = activeSet.point();
    double tolerance = Tolerances.PRIMAL_FEASIBILITY;
    while (activeSet.pivotsSinceColdStart() < mostPivots) {
      Optional<Inequality> equality = brokenEquality(point, tolerance);
      Optional<Inequality> broken = equality.isPresent() ? equality : brokenBound(point, tolerance);
      broken = broken.isPresent() ? broken : rows.brokenAt(point, tolerance);
      if (broken.isEmpty()) {
        return Outcome.OPTIMAL;
      }
      double excess = broken.get().excess(point);
      int leaving = activeSet.ratioTest(broken.get());
      if (leaving >= 0) {
        activeSet.pivot(leaving, broken.get(), excess, equality.isPresent());
      } else if (excess <= NEARLY_FEASIBLE) {
        tolerance = 2 * Math.max(excess, tolerance);
      } else {
        return Outcome.INFEASIBLE;
      }
    }
    return Outcome.UNFINISHED;
  }

  private Inequality bound(int variable, boolean above) {
    int index = 2 * variable + (above ? 1 : 0);
    double most = above ? workingUpper(variable) : -lower[variable];
    if (bounds[index] == null || bounds[index].most() != most) {
      double[] coefficients = new double[size];
      coefficients[variable] = above ? 1 : -1;
      bounds[index] = new Inequality(coefficients, most);
    }
    return bounds[index];
  }

  private Optional<Inequality> brokenEquality(double[] point, double tolerance) {
    for (Inequality row : equalities) {
      Inequality side = row.excess(point) < -tolerance ? row.atLeast(row.most()) : row;
      if (side.isBrokenAt(point, tolerance)) {
        return Optional.of(side);
      }
    }
    return Optional.empty();
  }

  private Optional<Inequality> brokenBound(double[] point, double tolerance) {
    int worst = -1;
    double most = tolerance;
    for (int variable = 0; variable < size; variable++) {
      double excess =
          point[variable] > workingUpper(variable)
              ? point[variable] - workingUpper(variable)
              : lower[variable] - point[variable];
      if (excess > most) {
        most = excess;
        worst = variable;
      }
    }
    return worst < 0
        ? Optional.empty()
        : Optional.of(bound(worst, point[worst] > workingUpper(worst)));
  }
}

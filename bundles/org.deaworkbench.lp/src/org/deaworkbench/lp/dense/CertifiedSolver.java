package org.deaworkbench.lp.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * Solves one {@link DenseProgram} after another, and lets no answer out without its {@link
 * Certificate}. Where a method's answer fails that, a more careful one goes on from it: the kernel
 * and the backend in the order chosen, and then exact arithmetic. Only that may say that a program
 * is unbounded, or only just infeasible.
 */
public final class CertifiedSolver {
  /** Adds the columns that could improve the optimum in hand, and says whether there were any. */
  @FunctionalInterface
  public interface Pricing {
    boolean join();
  }

  private static final double INFEASIBLE_ABOVE = 1e-8;
  private static final double FORGIVEN = 1e-11;

  /** The work of an exact pivot grows with the fourth power of the rows. */
  private static final int MOST_EXACT_ROWS = 48;

  private static final int LAST = 2;

  private final DenseProgram lp = new DenseProgram();
  private final Certificate certificate = new Certificate(lp);
  private final DenseSimplex kernel;
  private final Engine backend;
  private final ExactSimplex exact;
  private final List<Engine> quick;
  private final SolverIncidents doubts;
  private final OptimalFace answer;
  private Engine method;
  private int stage;
  private boolean started;
  private boolean computed;
  private boolean doubted;
  private int firstWayOut;

  /** With {@code backendFirst}, the backend gets every program. */
  public CertifiedSolver(
      Function<LinearProgram, Solution> solve,
      boolean backendFirst,
      Runnable stopIfCancelled,
      SolverIncidents doubts) {
    this.doubts = doubts;
    backend = new BackendEngine(lp, solve, doubts);
    exact = new ExactSimplex(lp, stopIfCancelled);
    kernel = new DenseSimplex(lp);
    quick = backendFirst ? List.of(backend, kernel) : List.of(kernel, backend);
    answer = new OptimalFace(lp, certificate, exact);
  }

  /**
   * Starts a program, which is valid until the next.
   *
   * @param isComputed whether its coefficients come from earlier results, so that it may be
   *     infeasible by their rounding alone
   */
  public DenseProgram begin(int rows, boolean isComputed) {
    lp.clear(rows);
    computed = isComputed;
    certificate.restart(computed);
    exact.forgiven = computed ? FORGIVEN : 0;
    doubted = false;

    firstWayOut = -1;
    use(0);
    return lp;
  }

  /** Has the program just begun solved in the most careful way, with no near tie taken for one. */
  public void beStrict() {
    use(LAST);
    answer.isStrict = answer.isExact;
  }

  /** What the latest optimum says of the columns, in the program and outside it. */
  public OptimalFace answer() {
    return answer;
  }

  /** Whether the columns that are not fixed are known to be independent. */
  public boolean isPinned() {
    return method == kernel && kernel.isPinned();
  }

  /** Minimises the costs, by column, over all columns that the pricing can add. */
  public Status minimise(IntToDoubleFunction cost, Pricing pricing) {
    lp.setCosts(cost);
    Status status = solve(pricing, true);
    while (status == Status.INFEASIBLE) {
      double violation = leastViolation(pricing);
      int stageOfProof = stage;
      if (violation > INFEASIBLE_ABOVE) {
        return status;
      }
      if (computed || violation == 0) {
        lp.setCosts(cost);
        status = solve(pricing, true);
      }
      if (status != Status.INFEASIBLE || stageOfProof == LAST) {
        return status;
      }
      if (stage == stageOfProof) {
        moveOn();
      }
    }
    return status;
  }

  /**
   * Minimises the costs among the optima that are left. Those can seem infeasible only if they are
   * one point within rounding, and then the values stay as they are.
   */
  public Status minimiseNext(Pricing pricing) {
    double[] inHand = Arrays.copyOf(lp.values, lp.columns);
    Status status = solve(pricing, false);
    if (status != Status.OPTIMAL) {
      Arrays.fill(lp.values, inHand.length, lp.columns, 0);
      System.arraycopy(inHand, 0, lp.values, 0, inHand.length);
    }
    return status;
  }

  private Status solve(Pricing pricing, boolean mayLackColumns) {
    while (true) {
      if (!started) {
        method.restart();
        started = true;
      }
      Optional<Status> status = method.solve();
      if (status.isPresent() && status.get() == Status.OPTIMAL) {
        if (method != exact) {
          certificate.dropNoise();
        }
        if (pricing.join()) {
          continue;
        }
        if (isAccepted()) {
          return Status.OPTIMAL;
        }
      } else if (stage == LAST) {
        return status.orElseThrow(() -> doubts.failure().orElseThrow());
      } else if (mayLackColumns && status.equals(Optional.of(Status.INFEASIBLE))) {
        return Status.INFEASIBLE;
      }
      moveOn();
    }
  }

  private boolean isAccepted() {
    boolean holds = certificate.holds();

    if (!holds && stage == LAST && method != exact && !doubted) {
      doubted = true;
      doubts.acceptedUnproven();
    }
    return holds || stage == LAST;
  }

  /** Phase one, with pricing. The violations that are left become part of the program. */
  private double leastViolation(Pricing pricing) {
    if (firstWayOut < 0) {
      firstWayOut = lp.columns;
      for (int row = 0; row < lp.rows; row++) {
        lp.addWayOut(row, 1);
        lp.addWayOut(row, -1);
      }
    }
    int end = firstWayOut + 2 * lp.rows;
    Arrays.fill(lp.lower, firstWayOut, end, 0);
    Arrays.fill(lp.values, firstWayOut, end, 0);
    Arrays.fill(lp.upper, firstWayOut, end, Double.POSITIVE_INFINITY);
    lp.setCosts(column -> column >= firstWayOut && column < end ? 1 : 0);
    if (solve(pricing, false) != Status.OPTIMAL) {
      throw new SolverException(
          "The solver found no optimum where one exists. Try another solver.");
    }
    double violation = lp.objective();
    System.arraycopy(lp.values, firstWayOut, lp.lower, firstWayOut, end - firstWayOut);
    System.arraycopy(lp.values, firstWayOut, lp.upper, firstWayOut, end - firstWayOut);
    return violation;
  }

  /** The next method starts from the columns that this one left between their bounds or tied. */
  private void moveOn() {
    lp.suggestions = 0;
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.values[column];
      if (value != lp.lower[column] && value != lp.upper[column]) {
        lp.suggest(column);
        lp.values[column] =
            lp.hasLowerBound(column) ? lp.lower[column] : Math.min(0, lp.upper[column]);
      }
    }
    double[] worths = new double[lp.columns];
    lp.price(worths);
    IntStream.range(0, lp.columns)
        .filter(column -> !lp.isFixed(column))
        .boxed()
        .sorted(Comparator.comparingDouble(column -> Math.abs(lp.costs[column] - worths[column])))
        .limit(2L * lp.rows)
        .forEach(lp::suggest);
    use(stage + 1);
  }

  private void use(int next) {

    stage = next;
    started = false;
    method = stage < LAST ? quick.get(stage) : lp.rows <= MOST_EXACT_ROWS ? exact : backend;
    answer.isExact = method == exact;
    answer.isStrict = false;
    answer.isComputed = computed;
  }
}

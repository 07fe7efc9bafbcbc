package org.deaworkbench.lp.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * Solves one {@link DenseProgram} after another, and lets no answer out without its {@link
 * Certificate}. Where an engine's answer fails that, the next goes on from it: the dense simplex
 * and the backend in the order chosen, and then exact arithmetic. Only that may say that a program
 * is unbounded, or only just infeasible.
 */
public final class CertifiedSolver {
  /** Adds the columns that could improve the optimum in hand, and says whether there were any. */
  @FunctionalInterface
  public interface Pricing {
    boolean addColumns();
  }

  /** The work of an exact pivot grows with the fourth power of the rows. */
  public static final int MOST_EXACT_ROWS = 48;

  /** Up to so many rows, exact arithmetic is quicker than a second try on the backend. */
  private static final int QUICK_EXACT_ROWS = 12;

  private static final int LAST = 2;

  private final DenseProgram lp = new DenseProgram();
  private final Certificate certificate = new Certificate(lp);
  private final DenseSimplex simplex;
  private final Engine backend;
  private final ExactSimplex exact;
  private final List<Engine> floatingPoint;
  private final SolverIncidents incidents;
  private final OptimalFace optimalFace;
  private Engine engine;
  private int stage;
  private boolean started;
  private boolean computed;
  private boolean reportedUnproven;
  private int firstArtificial;

  /** With {@code backendFirst}, the backend gets every program. */
  public CertifiedSolver(
      Function<LinearProgram, Solution> solve,
      boolean backendFirst,
      Runnable stopIfCancelled,
      SolverIncidents incidents) {
    this.incidents = incidents;
    backend = new BackendEngine(lp, solve, incidents);
    exact = new ExactSimplex(lp, stopIfCancelled);
    simplex = new DenseSimplex(lp);
    floatingPoint = backendFirst ? List.of(backend, simplex) : List.of(simplex, backend);
    optimalFace = new OptimalFace(lp, certificate, exact);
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
    exact.feasibilityTolerance = computed ? Tolerances.PRIMAL_FEASIBILITY : 0;
    reportedUnproven = false;

    firstArtificial = -1;
    optimalFace.hasFalseTies = false;
    use(0);
    return lp;
  }

  /** Has the program just begun solved in the most careful way, with no near tie taken for one. */
  public void beStrict() {
    use(LAST);
    optimalFace.isStrict = optimalFace.isExact;
  }

  /** What the latest optimum says of the columns, in the program and outside it. */
  public OptimalFace optimalFace() {
    return optimalFace;
  }

  /** Whether the columns that are not fixed are known to be independent. */
  public boolean hasUniqueSolution() {
    return engine == simplex && simplex.hasUniqueSolution();
  }

  /** Minimises the costs, by column, over all columns that the pricing can add. */
  public Status minimise(IntToDoubleFunction cost, Pricing pricing) {
    lp.setCosts(cost);
    Status status = solve(pricing, true);
    while (status == Status.INFEASIBLE) {
      double violation = phaseOne(pricing);
      int stageOfProof = stage;
      if (violation > Tolerances.INHERITED_ERROR) {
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
        nextEngine();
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
    int known = lp.columns;
    while (true) {
      if (!started) {
        engine.restart();
        started = true;
      }
      Optional<Status> status = engine.solve();
      if (status.isPresent() && status.get() == Status.OPTIMAL) {
        if (engine != exact) {
          certificate.snapToBounds();
        }
        boolean stalled = engine == simplex && lp.columns > known && simplex.usesNoneFrom(known);
        known = lp.columns;
        // With duals so large that rounding hides the reduced costs, pricing would add every
        // column.
        boolean grew = pricing.addColumns();
        if (grew && !stalled) {
          continue;
        }
        if (!grew && isAccepted()) {
          return Status.OPTIMAL;
        }
      } else if (stage == LAST) {
        return status.orElseThrow(() -> incidents.failure().orElseThrow());
      } else if (mayLackColumns && status.equals(Optional.of(Status.INFEASIBLE))) {
        return Status.INFEASIBLE;
      }
      nextEngine();
    }
  }

  private boolean isAccepted() {
    boolean holds = certificate.holds();

    if (!holds && stage == LAST && engine != exact && !reportedUnproven) {
      reportedUnproven = true;
      incidents.acceptedUnproven();
    }
    return holds || stage == LAST;
  }

  /** Minimises the artificial variables, with pricing, and then fixes them at their values. */
  private double phaseOne(Pricing pricing) {
    if (firstArtificial < 0) {
      firstArtificial = lp.columns;
      for (int row = 0; row < lp.rows; row++) {
        lp.addArtificial(row, 1);
        lp.addArtificial(row, -1);
      }
    }
    int end = firstArtificial + 2 * lp.rows;
    Arrays.fill(lp.lower, firstArtificial, end, 0);
    Arrays.fill(lp.values, firstArtificial, end, 0);
    Arrays.fill(lp.upper, firstArtificial, end, Double.POSITIVE_INFINITY);
    lp.setCosts(column -> column >= firstArtificial && column < end ? 1 : 0);
    if (solve(pricing, false) != Status.OPTIMAL) {
      throw new SolverException(
          "The solver found no optimum where one exists. Try another solver.");
    }
    double violation = lp.objective();
    System.arraycopy(lp.values, firstArtificial, lp.lower, firstArtificial, end - firstArtificial);
    System.arraycopy(lp.values, firstArtificial, lp.upper, firstArtificial, end - firstArtificial);
    return violation;
  }

  /** The next engine starts from the columns that this one left between their bounds or tied. */
  private void nextEngine() {
    lp.suggestions = 0;
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.values[column];
      if (value != lp.lower[column] && value != lp.upper[column]) {
        lp.suggest(column);
        lp.values[column] =
            lp.hasLowerBound(column) ? lp.lower[column] : Math.min(0, lp.upper[column]);
      }
    }
    double[] imputedCosts = new double[lp.columns];
    lp.price(imputedCosts);
    IntStream.range(0, lp.columns)
        .filter(column -> !lp.isFixed(column))
        .boxed()
        .sorted(
            Comparator.comparingDouble(column -> Math.abs(lp.costs[column] - imputedCosts[column])))
        .limit(2L * lp.rows)
        .forEach(lp::suggest);
    use(engine == simplex && lp.rows <= QUICK_EXACT_ROWS ? LAST : stage + 1);
  }

  private void use(int next) {

    stage = next;
    started = false;
    engine = stage < LAST ? floatingPoint.get(stage) : lp.rows <= MOST_EXACT_ROWS ? exact : backend;
    optimalFace.isExact = engine == exact;
    optimalFace.isStrict = false;
    optimalFace.isComputed = computed;
  }
}

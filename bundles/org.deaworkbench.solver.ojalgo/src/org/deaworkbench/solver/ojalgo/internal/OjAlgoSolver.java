package org.deaworkbench.solver.ojalgo.internal;

import java.util.Optional;
import org.deaworkbench.lp.integer.BranchAndBound;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;
import org.ojalgo.optimisation.Optimisation;

/**
 * Solves a linear program from scratch each time. ojAlgo's tableau has fixed tolerances and no
 * guard against cycling, and its INFEASIBLE can mean unbounded. So a doubtful answer is sought
 * again by another route, and a verdict counts only when the dual program bears it out, after
 * scaling.
 */
final class OjAlgoSolver implements Solver {
  private static final int ATTEMPTS = 12;

  /** The tableau is dense, so a larger one would use up the time and the memory. */
  private static final long LARGEST_TABLEAU = 2_000_000;

  @Override
  public Solution solve(LinearProgram program, Limits limits) {
    return program.hasIntegers()
        ? new BranchAndBound(program, limits).solve().orElseGet(() -> unbounded(program, limits))
        : solveLinear(program, limits);
  }

  /** The search can't tell a cost without a lower limit from a failure of its own. */
  private static Solution unbounded(LinearProgram program, Limits limits) {
    if ((long) program.rows() * program.columns() <= LARGEST_TABLEAU) {
      Solution relaxed = solveLinear(relaxation(program), limits);
      if (relaxed.status() != Status.OPTIMAL && relaxed.status() != Status.INFEASIBLE) {
        return relaxed;
      }
    }
    throw new SolverException("the integer search stalled");
  }

  static LinearProgram relaxation(LinearProgram program) {
    LinearProgram relaxed = new LinearProgram();
    for (int row = 0; row < program.rows(); row++) {
      relaxed.addRow(program.rowLower(row), program.rowUpper(row));
    }
    for (int column = 0; column < program.columns(); column++) {
      relaxed.addColumn(
          program.cost(column),
          program.lower(column),
          program.upper(column),
          program.coefficients(column));
    }
    return relaxed;
  }

  private static Solution solveLinear(LinearProgram program, Limits limits) {
    long deadline = System.nanoTime() + limits.millis() * 1_000_000L;
    StandardForm form = new StandardForm(program);
    Optional<Solution> best = Optional.empty();
    double bestError = Double.POSITIVE_INFINITY;
    Optimisation.State primalState = Optimisation.State.UNEXPLORED;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      boolean dual = attempt % 2 == 1;
      Tableau.Answer answer = new Tableau(form, attempt / 2).solve(dual, limits);
      if (answer.state().isOptimal()) {
        Solution solution = form.solution(answer.values(), answer.duals());
        double error = SolutionCheck.error(program, solution);
        if (error <= SolutionCheck.CLEAN) {
          return solution;
        }
        if (error < bestError) {
          best = Optional.of(solution);
          bestError = error;
        }
      } else if (limits.cancelled().getAsBoolean()) {
        return Solution.of(Status.CANCELLED);
      } else if (System.nanoTime() - deadline > 0) {
        return Solution.of(Status.TIME_LIMIT);
      } else if (dual && attempt > 1 && bestError > SolutionCheck.ACCEPTABLE) {
        Optional<Status> verdict = verdict(primalState, answer.state());
        if (verdict.isPresent()) {

          return Solution.of(verdict.get());
        }
      }
      primalState = answer.state();
    }
    return best.orElseThrow(() -> new SolverException("the simplex stalled"));
  }

  private static Optional<Status> verdict(Optimisation.State primal, Optimisation.State dual) {
    boolean dualFails =
        dual == Optimisation.State.UNBOUNDED || dual == Optimisation.State.INFEASIBLE;
    if (primal == Optimisation.State.INFEASIBLE && dualFails) {
      return Optional.of(Status.INFEASIBLE);
    }
    boolean unbounded =
        primal == Optimisation.State.UNBOUNDED && dual == Optimisation.State.INFEASIBLE;
    return unbounded ? Optional.of(Status.UNBOUNDED) : Optional.empty();
  }

  @Override
  public void close() {
    // Nothing outlives a solve.
  }
}

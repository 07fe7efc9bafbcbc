package org.deaworkbench.solver.glpk.internal;

import java.util.Optional;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.integer.BranchAndBound;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * Runs GLPK's simplex, with ever more careful attempts until the answer is clean. Whole numbers go
 * to {@link BranchAndBound}: GLPK's own search cuts off feasible points, and leaves no proof to
 * check.
 */
final class GlpkSolver implements Solver {
  /** Keeps a slice of unusually costly pivots from holding up a cancel. */
  private static final int LONGEST_SLICE_MILLIS = 1500;

  private static final int LARGEST_EXACT_ROWS = 300;

  private enum Attempt {
    WARM,
    SCALED,
    EXACT
  }

  private final GlpkLibrary library;
  private final GlpkApi glpk;
  private final GlpkProblem problem;
  private final Object settings;
  private final Thread owner = Thread.currentThread();
  private Pivots pivots = new Pivots(0, 0);
  private int method = GlpkApi.PRIMAL;
  private boolean closed;

  GlpkSolver(GlpkLibrary library) {
    this.library = library;
    glpk = library.api();
    problem = new GlpkProblem(library);
    settings = library.create("glp_smcp");
    glpk.initSmcp(settings);
    library.set(settings, "setMsg_lev", GlpkApi.OFF);
    library.set(settings, "setTol_bnd", Tolerances.DUAL_FEASIBILITY);
    library.set(settings, "setTol_dj", Tolerances.DUAL_FEASIBILITY);
    library.set(settings, "setTm_lim", LONGEST_SLICE_MILLIS);
  }

  @Override
  public Solution solve(LinearProgram program, Limits limits) {
    requireOwner();
    if (closed) {
      throw new IllegalStateException("The solver is closed");
    }
    Deadline deadline = Deadline.startingNow(limits);
    return program.hasIntegers()
        ? new BranchAndBound(program, limits).solve().orElseGet(() -> unbounded(program, deadline))
        : solveLinear(program, prepare(program), deadline);
  }

  /** The search can't tell a cost without a lower limit from a failure of its own. */
  private Solution unbounded(LinearProgram program, Deadline deadline) {
    return rescaled(prepare(program), deadline)
        .filter(relaxed -> relaxed != Status.OPTIMAL && relaxed != Status.INFEASIBLE)
        .map(Solution::of)
        .orElseThrow(() -> new SolverException("the integer search stalled"));
  }

  private Object prepare(LinearProgram program) {
    Object handle = problem.mirror(program);
    limitPivots(program);
    // A suggested basis is mostly that of a like program, and so nearer to dual feasible than to
    // primal.
    int wanted = problem.hasSuggestedBasis() ? GlpkApi.DUAL_THEN_PRIMAL : GlpkApi.PRIMAL;
    if (wanted != method) {
      method = wanted;
      library.set(settings, "setMeth", method);
    }
    return handle;
  }

  private Solution solveLinear(LinearProgram program, Object handle, Deadline deadline) {
    Optional<Solution> best = Optional.empty();
    double bestError = Double.POSITIVE_INFINITY;
    for (Attempt attempt : Attempt.values()) {
      Optional<Status> status =
          switch (attempt) {
            case WARM -> simplex(handle, deadline);
            case SCALED -> rescaled(handle, deadline);
            case EXACT -> exact(program, handle);
          };
      if (status.isEmpty()) {
        continue;
      }
      if (status.get() != Status.OPTIMAL) {
        Solution verdict = Solution.of(status.get());
        if (status.get() == Status.CANCELLED || status.get() == Status.TIME_LIMIT) {
          return verdict;
        }
        // Rounding can feign either verdict, so the first attempt's word is not enough.
        if (attempt != Attempt.WARM && bestError > SolutionCheck.ACCEPTABLE) {
          return verdict;
        }
        continue;
      }
      Solution solution = read(program, handle);
      double error = SolutionCheck.error(program, solution);
      if (error <= SolutionCheck.CLEAN) {
        return solution;
      }
      if (error < bestError) {
        best = Optional.of(solution);
        bestError = error;
      }
    }
    return best.orElseThrow(() -> new SolverException("the simplex stalled"));
  }

  private Optional<Status> simplex(Object handle, Deadline deadline) {
    int code = pivots.spend(() -> glpk.simplex(handle, settings), deadline::mustStop);
    return Pivots.isUnfinished(code) ? deadline.reasonToStop() : status(code, handle);
  }

  private Optional<Status> rescaled(Object handle, Deadline deadline) {
    glpk.scaleProb(handle, GlpkApi.AUTOMATIC_SCALING);
    glpk.stdBasis(handle);
    Optional<Status> status = simplex(handle, deadline);
    glpk.unscaleProb(handle);
    return status;
  }

  private Optional<Status> exact(LinearProgram program, Object handle) {
    if (program.rows() > LARGEST_EXACT_ROWS) {
      return Optional.empty();
    }
    return status(glpk.exact(handle, settings), handle)
        .or(
            () -> {
              glpk.stdBasis(handle);
              return status(glpk.exact(handle, settings), handle);
            });
  }

  private Optional<Status> status(int code, Object handle) {
    return switch (code == 0 ? glpk.getStatus(handle) : 0) {
      case GlpkApi.OPTIMAL -> Optional.of(Status.OPTIMAL);
      case GlpkApi.NO_FEASIBLE -> Optional.of(Status.INFEASIBLE);
      case GlpkApi.UNBOUNDED -> Optional.of(Status.UNBOUNDED);
      default -> Optional.empty();
    };
  }

  private Solution read(LinearProgram program, Object handle) {
    double[] values = new double[program.columns()];
    for (int column = 0; column < values.length; column++) {
      values[column] = glpk.getColPrim(handle, column + 1);
    }
    double[] duals = new double[program.rows()];
    for (int row = 0; row < duals.length; row++) {
      duals[row] = glpk.getRowDual(handle, row + 1);
    }
    return Solution.optimal(program, values, duals);
  }

  private void limitPivots(LinearProgram program) {
    Pivots allowed = Pivots.of(program.rows(), program.columns());
    if (allowed.perSlice() != pivots.perSlice()) {
      library.set(settings, "setIt_lim", allowed.perSlice());
    }
    pivots = allowed;
  }

  // Touching a problem from another thread would abort the whole process.
  private void requireOwner() {
    if (Thread.currentThread() != owner) {
      throw new IllegalStateException("A GLPK solver belongs to the thread that opened it");
    }
  }

  @Override
  public void close() {
    requireOwner();
    if (!closed) {
      closed = true;
      library.delete(settings);
      problem.close();
    }
  }
}

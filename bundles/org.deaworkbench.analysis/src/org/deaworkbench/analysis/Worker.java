package org.deaworkbench.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.SlackForm;
import org.deaworkbench.lp.dense.SolverIncidents;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * One thread's solver, opened on first use. Cancelling shows as a {@link CancellationException}.
 */
public final class Worker {
  private final Backend backend;
  private final Limits limits;
  private final SolverIncidents incidents;
  private final CertifiedSolver ownFirst;
  private final CertifiedSolver backendFirst;
  private Solver solver;

  /** Whether the backend gets only the programs that our own engines can't take. */
  volatile boolean sparesBackend;

  Worker(Backend backend, Monitor monitor, SolverIncidents incidents) {
    this.backend = backend;
    this.incidents = incidents;
    limits = new Limits(Optional.empty(), monitor::isCancelled);
    ownFirst = new CertifiedSolver(this::secondTry, false, this::stopIfCancelled, incidents);
    backendFirst = new CertifiedSolver(this::solve, true, this::stopIfCancelled, incidents);
  }

  /** Solves the units' own programs. */
  public CertifiedSolver certifiedSolver(Strategy strategy) {
    return strategy == Strategy.FAST ? ownFirst : backendFirst;
  }

  public Solution solve(LinearProgram program) {
    return solve(program, limits);
  }

  /** Solves a program that must have an optimum, in another way if the backend finds none. */
  public Solution optimise(LinearProgram program) {
    return (sparesBackend ? Optional.<Solution>empty() : backendsOptimum(program))
        .orElseGet(
            () ->
                SlackForm.solve(
                    program,
                    new CertifiedSolver(this::secondTry, false, this::stopIfCancelled, incidents)));
  }

  /** With no answer from here, exact arithmetic goes on. */
  private Solution secondTry(LinearProgram program) {
    return sparesBackend && program.rows() <= CertifiedSolver.MOST_EXACT_ROWS
        ? Solution.of(Status.TIME_LIMIT)
        : solve(program);
  }

  private Optional<Solution> backendsOptimum(LinearProgram program) {
    try {
      return Optional.of(solve(program))
          .filter(
              solution ->
                  solution.status() == Status.OPTIMAL
                      && SolutionCheck.error(program, solution) <= SolutionCheck.CLEAN);
    } catch (SolverException e) {
      incidents.backendFailed(e);
      return Optional.empty();
    }
  }

  public Solution solve(LinearProgram program, Duration time) {
    return solve(program, limits.within(time));
  }

  private Solution solve(LinearProgram program, Limits within) {
    if (solver == null) {
      incidents.backendCalled();
      solver = backend.open();
    }
    Solution solution = solver.solve(program, within);
    if (solution.status() == Status.CANCELLED) {
      throw new CancellationException();
    }
    return solution;
  }

  public Limits within(Duration time) {
    return limits.within(time);
  }

  public void stopIfCancelled() {
    if (limits.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
  }

  void close() {
    if (solver != null) {
      solver.close();
    }
  }
}

package org.deaworkbench.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.Status;

/**
 * One thread's solver, opened on first use. Cancelling shows as a {@link CancellationException}.
 */
public final class Worker {
  private final Backend backend;
  private final Limits limits;
  private Solver solver;

  Worker(Backend backend, Monitor monitor) {
    this.backend = backend;
    limits = new Limits(Optional.empty(), monitor::isCancelled);
  }

  public Solution solve(LinearProgram program) {
    return solve(program, limits);
  }

  public Solution solve(LinearProgram program, Duration time) {
    return solve(program, limits.within(time));
  }

  private Solution solve(LinearProgram program, Limits within) {
    if (solver == null) {
      solver = backend.open();
    }
    Solution solution = solver.solve(program, within);
    if (solution.status() == Status.CANCELLED) {
      throw new CancellationException();
    }
    return solution;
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

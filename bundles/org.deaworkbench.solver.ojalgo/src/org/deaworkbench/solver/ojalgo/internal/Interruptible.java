package org.deaworkbench.solver.ojalgo.internal;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.SolverException;
import org.ojalgo.optimisation.Optimisation;

/**
 * Runs a long solve on its own thread, so that the caller can leave it on time, or when cancelled.
 */
final class Interruptible {
  private static final int POLL_MILLIS = 50;

  private Interruptible() {}

  /** The result of {@code solve}, or a failed one if it is left. */
  static Optimisation.Result run(Callable<Optimisation.Result> solve, Limits limits) {
    long deadline = System.nanoTime() + limits.millis() * 1_000_000L;
    FutureTask<Optimisation.Result> task = new FutureTask<>(solve);
    Thread thread = new Thread(task, "ojAlgo");
    thread.setDaemon(true);
    thread.start();
    try {
      while (thread.isAlive()
          && !limits.cancelled().getAsBoolean()
          && System.nanoTime() - deadline < 0) {
        thread.join(POLL_MILLIS);
      }
      if (task.isDone()) {
        return task.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      throw new SolverException(e.getCause().toString(), e);
    }
    task.cancel(true);
    return Optimisation.Result.of(Optimisation.State.FAILED);
  }
}

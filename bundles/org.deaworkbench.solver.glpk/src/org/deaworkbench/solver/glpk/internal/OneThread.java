package org.deaworkbench.solver.glpk.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;

/**
 * A solver that does all its work on the one thread that every such solver shares. A GLPK without
 * thread-local storage has one memory for the whole process, which two threads would corrupt.
 */
final class OneThread implements Solver {
  private static final Executor THREAD =
      Executors.newSingleThreadExecutor(
          work -> {
            Thread thread = new Thread(work, "GLPK");
            thread.setDaemon(true);
            return thread;
          });

  private final Solver solver;

  OneThread(Supplier<Solver> opening) {
    solver = await(CompletableFuture.supplyAsync(opening, THREAD));
  }

  /** An old version can't say how it was built, and is not trusted with threads either. */
  static boolean isNeededBy(GlpkApi glpk) {
    try {
      return glpk.config("TLS") == null;
    } catch (SolverException e) {
      return true;
    }
  }

  @Override
  public Solution solve(LinearProgram program, Limits limits) {
    return await(CompletableFuture.supplyAsync(() -> solver.solve(program, limits), THREAD));
  }

  @Override
  public void close() {
    await(CompletableFuture.runAsync(solver::close, THREAD));
  }

  private static <T> T await(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}

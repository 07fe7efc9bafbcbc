package org.deaworkbench.cli.internal.installation;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.deaworkbench.model.results.ResultsPackage;
import org.deaworkbench.model.study.StudyPackage;
import org.deaworkbench.solver.Backends;

/**
 * Sets up EMF and finds the solvers on a second core, while the first reads the options and the
 * table.
 */
public final class Preloading {
  private static final Thread MODELS =
      daemon(() -> List.of(StudyPackage.eINSTANCE, ResultsPackage.eINSTANCE).size());

  private Preloading() {}

  public static void start() {
    MODELS.start();
    daemon(() -> Backends.installed().preferred()).start();
  }

  /**
   * To be called before EMF is used: its classes initialise in cycles, which two threads could
   * deadlock on.
   */
  public static void awaitModels() {
    try {
      MODELS.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A failure here recurs, and is reported, when the command does the same for itself. */
  private static Thread daemon(Callable<Object> work) {
    Thread thread = new Thread(new FutureTask<>(work), "preloading");
    thread.setDaemon(true);
    return thread;
  }
}

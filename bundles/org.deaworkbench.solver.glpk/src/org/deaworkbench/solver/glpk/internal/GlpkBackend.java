package org.deaworkbench.solver.glpk.internal;

import java.util.Optional;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;

/** GLPK, through the copy of GLPK for Java that the user has installed. */
public final class GlpkBackend implements Backend {
  // A process can load a native library into one class loader only.
  private static GlpkLibrary library;

  @Override
  public Availability availability() {
    try {
      GlpkApi glpk = library().api();
      return new Availability.Available(
          glpk.version() + (OneThread.isNeededBy(glpk) ? " (on one thread)" : ""));
    } catch (SolverException e) {
      return new Availability.Unavailable(
          e.getMessage(),
          "On Debian or Ubuntu, run: sudo apt-get install libglpk-java. Elsewhere, install GLPK for"
              + " Java and set "
              + GlpkInstallation.HOME_VARIABLE
              + " to the folder that holds its jar and native library.");
    }
  }

  @Override
  public boolean solvesIntegers() {
    return true;
  }

  @Override
  public Solver open() {
    GlpkLibrary glpk = library();
    return OneThread.isNeededBy(glpk.api())
        ? new OneThread(() -> new GlpkSolver(glpk))
        : new GlpkSolver(glpk);
  }

  private static synchronized GlpkLibrary library() {
    if (library == null) {
      library =
          new GlpkLibrary(
              GlpkInstallation.find(
                  Optional.ofNullable(System.getenv(GlpkInstallation.HOME_VARIABLE))));
    }
    return library;
  }
}

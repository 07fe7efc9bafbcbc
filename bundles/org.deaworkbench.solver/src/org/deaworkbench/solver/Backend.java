package org.deaworkbench.solver;

/**
 * A source of solvers, contributed to the extension point {@code org.deaworkbench.solver.backends}.
 * It needs a public constructor without arguments, and is called from several threads.
 */
public interface Backend {
  /** Whether the backend can run on this machine. A missing library is an answer, not an error. */
  Availability availability();

  /** Whether its solvers take programs with integer columns. */
  boolean solvesIntegers();

  /** Opens a solver for the calling thread. Called only if the backend is available. */
  Solver open();
}

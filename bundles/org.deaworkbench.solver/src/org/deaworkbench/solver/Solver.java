package org.deaworkbench.solver;

/**
 * Solves programs, one at a time. The thread that opens a solver is the only one to use and close
 * it; other threads open their own.
 */
public interface Solver extends AutoCloseable {
  /**
   * Solves the program as it now stands. Given the same object as last time, a solver may start
   * from its last basis. Given a new object, its answer must not depend on what it solved before.
   *
   * @throws SolverException if the solver fails; it stays usable afterwards
   */
  Solution solve(LinearProgram program, Limits limits);

  /** Frees what the solver holds. */
  @Override
  void close();
}

package org.deaworkbench.solver;

import java.util.Locale;

/** Lets through only answers that pass {@link SolutionCheck}, and names the backend at fault. */
final class CheckedSolver implements Solver {
  private final String name;
  private final Solver solver;

  CheckedSolver(String name, Solver solver) {
    this.name = name;
    this.solver = solver;
  }

  @Override
  public Solution solve(LinearProgram program, Limits limits) {
    if (limits.cancelled().getAsBoolean()) {
      return Solution.of(Status.CANCELLED);
    }
    try {
      Solution solution = solver.solve(program, limits);
      double error = SolutionCheck.error(program, solution);
      if (error > SolutionCheck.ACCEPTABLE) {
        throw new SolverException(
            String.format(Locale.ROOT, "its answer did not pass the check (off by %.2g)", error));
      }
      return solution;
    } catch (RuntimeException | LinkageError e) {
      String cause = e instanceof SolverException ? e.getMessage() : e.toString();
      throw new SolverException("The solver " + name + " failed: " + cause + ".", e);
    }
  }

  @Override
  public void close() {
    solver.close();
  }
}

package org.deaworkbench.lp.dense;

import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/** Solves a program that the backend has failed on, though it is known to have an optimum. */
public final class SlackForm {
  private SlackForm() {}

  /** Each row gets a column that takes up its range. */
  public static Solution solve(LinearProgram program, CertifiedSolver solver) {
    DenseProgram lp = solver.begin(program.rows(), true);
    IntStream.range(0, program.rows()).forEach(row -> lp.setRow(row, 0, 1));
    for (int column = 0; column < program.columns(); column++) {
      lp.addColumn(
          program.coefficients(column), 0, program.lower(column), program.upper(column), 0);
    }
    for (int row = 0; row < program.rows(); row++) {
      double[] entries = new double[program.rows()];
      entries[row] = -1;
      lp.suggest(lp.addColumn(entries, 0, program.rowLower(row), program.rowUpper(row), 0));
    }
    Status status =
        solver.minimise(
            column -> column < program.columns() ? program.cost(column) : 0, () -> false);
    return status == Status.OPTIMAL
        ? Solution.optimal(
            program,
            IntStream.range(0, program.columns()).mapToDouble(lp::value).toArray(),
            IntStream.range(0, program.rows()).mapToDouble(lp::dual).toArray())
        : Solution.of(status);
  }
}

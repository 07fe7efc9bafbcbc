package org.deaworkbench.lp.dense;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/** A {@link LinearProgram} as a dense one of equalities, with a slack for each row's range. */
public final class SlackForm {
  private SlackForm() {}

  /** For a small program on which the backend has failed, or must have no say. */
  public static Solution solve(LinearProgram program, CertifiedSolver solver) {
    DenseProgram lp = solver.begin(program.rows(), true);
    write(program, lp);
    Status status = solver.minimise(costs(program), () -> false);
    return status == Status.OPTIMAL
        ? Solution.optimal(
            program,
            IntStream.range(0, program.columns()).mapToDouble(lp::value).toArray(),
            IntStream.range(0, program.rows()).mapToDouble(lp::dual).toArray())
        : Solution.of(status);
  }

  static void write(LinearProgram program, DenseProgram lp) {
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
  }

  static IntToDoubleFunction costs(LinearProgram program) {
    return column -> column < program.columns() ? program.cost(column) : 0;
  }
}

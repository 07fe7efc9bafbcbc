package org.deaworkbench.lp.dense;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** Hands the program to a backend, as one {@link LinearProgram} that grows and changes with it. */
final class BackendEngine implements Engine {
  private final DenseProgram lp;
  private final Function<LinearProgram, Solution> backend;
  private final SolverIncidents incidents;
  private LinearProgram mirror;

  BackendEngine(
      DenseProgram lp, Function<LinearProgram, Solution> backend, SolverIncidents incidents) {
    this.lp = lp;
    this.backend = backend;
    this.incidents = incidents;
  }

  @Override
  public void restart() {
    mirror = new LinearProgram();
    for (double total : Arrays.copyOf(lp.rightSide, lp.rows)) {
      mirror.addRow(total, total);
    }
  }

  @Override
  public Optional<Status> solve() {
    boolean first = mirror.columns() == 0;
    for (int column = 0; column < lp.columns; column++) {
      if (column < mirror.columns()) {
        mirror.setCost(column, lp.costs[column]);
        mirror.setBounds(column, lp.lower[column], lp.upper[column]);
      } else {
        mirror.addColumn(lp.costs[column], lp.lower[column], lp.upper[column], lp.column(column));
      }
    }
    if (first && lp.suggestions >= lp.rows) {
      mirror.suggestBasis(Arrays.copyOf(lp.suggested, lp.rows));
    }
    Solution solution;
    try {
      solution = backend.apply(mirror);
    } catch (SolverException e) {
      incidents.backendFailed(e);
      return Optional.empty();
    }
    if (solution.status() == Status.OPTIMAL) {
      for (int column = 0; column < lp.columns; column++) {
        lp.values[column] = solution.value(column);
      }
      Arrays.setAll(lp.duals, row -> row < lp.rows ? solution.dual(row) : 0);
    }
    return Optional.of(solution.status());
  }
}

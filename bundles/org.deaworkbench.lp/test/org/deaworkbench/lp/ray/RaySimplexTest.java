package org.deaworkbench.lp.ray;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.lp.EngineConformance;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.InequalityForm;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.solver.LinearProgram;

class RaySimplexTest extends EngineConformance {
  /**
   * The first {@code rows} columns are the ray and the slacks, which make a dual feasible basis.
   */
  private record Dense(int rows, double[][] columns, double[] rightSide) implements RayProgram {
    @Override
    public int rayColumn() {
      return 0;
    }

    @Override
    public double[] ray() {
      return columns[0];
    }

    @Override
    public void write(int column, double[] target, int at) {
      System.arraycopy(columns[column], 0, target, at, rightSide.length);
    }

    @Override
    public boolean isFree(int column) {
      return column == 0;
    }
  }

  @Override
  protected Optional<double[]> solve(LinearProgram program) {
    InequalityForm form = new InequalityForm(program);
    Dense dense = alongItsCost(form);
    RaySimplex simplex = new RaySimplex(dense, dense.columns().length, 0);
    IntStream.range(1, dense.columns().length).forEach(simplex::addColumn);
    assertTrue(simplex.addWarmStart(IntStream.range(0, dense.rows()).toArray()));
    assertTrue(simplex.chooseStart());
    if (!simplex.solve()) {
      return Optional.empty();
    }
    double[] values = new double[dense.columns().length];
    for (int position = 0; position < dense.rows(); position++) {
      values[simplex.basis().columns[position]] = simplex.basicValues()[position];
    }
    return Optional.of(form.values(Arrays.copyOfRange(values, dense.rows(), values.length)));
  }

  /** Row 0 makes t the cost. Then come the inequalities, and then the upper bounds. */
  private static Dense alongItsCost(InequalityForm form) {
    List<Inequality> inequalities = form.rows();
    int size = form.widths().length;
    int firstBound = 1 + inequalities.size();
    int rows = firstBound + size;
    double[][] columns = new double[rows + size][PackedVectors.width(rows)];
    double[] rightSide = new double[PackedVectors.width(rows)];
    IntStream.range(0, rows).forEach(row -> columns[row][row] = 1);
    for (int variable = 0; variable < size; variable++) {
      double[] column = columns[rows + variable];
      column[0] = -form.costs()[variable];
      for (int row = 1; row < firstBound; row++) {
        column[row] = inequalities.get(row - 1).coefficients()[variable];
        rightSide[row] = inequalities.get(row - 1).most();
      }
      column[firstBound + variable] = 1;
      rightSide[firstBound + variable] = form.widths()[variable];
    }
    return new Dense(rows, columns, rightSide);
  }
}

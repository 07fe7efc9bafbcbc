package org.deaworkbench.lp;

import java.util.Arrays;
import java.util.Random;
import org.deaworkbench.solver.LinearProgram;

/** Programs whose least cost is known without a solver. Every column has two finite bounds. */
final class TestPrograms {
  record Known(LinearProgram program, double optimum) {}

  private static final double OPEN = Double.POSITIVE_INFINITY;

  private TestPrograms() {}

  /**
   * Built around a point and duals that prove it optimal. With {@code degenerate}, the numbers are
   * small and whole, so that many bounds are met at once and many reduced costs are 0.
   */
  static Known planted(long seed, boolean degenerate) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(9);
    double[][] columns = new double[1 + random.nextInt(12)][];
    Arrays.setAll(columns, column -> draw(random, rows, degenerate));
    double[] point = draw(random, columns.length, degenerate);
    double[] duals = random.ints(rows, -1, 2).asDoubleStream().toArray();
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < rows; row++) {
      double activity = 0;
      for (int column = 0; column < columns.length; column++) {
        activity += columns[column][row] * point[column];
      }
      program.addRow(
          duals[row] > 0 ? activity : random.nextBoolean() ? -OPEN : activity - random.nextInt(3),
          duals[row] < 0 ? activity : random.nextBoolean() ? OPEN : activity + random.nextInt(3));
    }
    for (int column = 0; column < columns.length; column++) {
      int reducedCost = random.nextInt(3) - 1;
      program.addColumn(
          reducedCost + Inequality.dot(columns[column], duals),
          point[column] - (reducedCost > 0 ? 0 : random.nextInt(3)),
          point[column] + (reducedCost < 0 ? 0 : random.nextInt(3)),
          columns[column]);
    }
    return new Known(program, program.objective(point));
  }

  /** Beale's example, on which the textbook's pivot rules cycle. */
  static Known cycling() {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 0);
    program.addRow(-OPEN, 0);
    program.addColumn(-0.75, 0, 10, 0.25, 0.5);
    program.addColumn(20, 0, 10, -8, -12);
    program.addColumn(-0.5, 0, 1, -1, -0.5);
    program.addColumn(6, 0, 10, 9, 3);
    return new Known(program, -1.25);
  }

  /** Klee and Minty's cube, whose every vertex Dantzig's rule visits. */
  static Known cube(int size) {
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < size; row++) {
      program.addRow(-OPEN, Math.pow(5, row + 1));
    }
    for (int column = 0; column < size; column++) {
      double[] entries = new double[size];
      for (int row = column; row < size; row++) {
        entries[row] = row == column ? 1 : Math.pow(2, row - column + 1);
      }
      program.addColumn(-Math.pow(2, size - 1 - column), 0, Math.pow(5, size), entries);
    }
    return new Known(program, -Math.pow(5, size));
  }

  /** The same program with one more row, which asks for a cost below the least. */
  static LinearProgram belowItsOptimum(Known known, double by) {
    LinearProgram given = known.program();
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < given.rows(); row++) {
      program.addRow(given.rowLower(row), given.rowUpper(row));
    }
    program.addRow(-OPEN, known.optimum() - by);
    for (int column = 0; column < given.columns(); column++) {
      double[] entries = Arrays.copyOf(given.coefficients(column), program.rows());
      entries[given.rows()] = given.cost(column);
      program.addColumn(given.cost(column), given.lower(column), given.upper(column), entries);
    }
    return program;
  }

  /** Sixty-fourths add up without rounding, so the planted point is feasible exactly. */
  private static double[] draw(Random random, int count, boolean whole) {
    return whole
        ? random.ints(count, -2, 3).asDoubleStream().toArray()
        : random.ints(count, -256, 257).mapToDouble(part -> part / 64.0).toArray();
  }
}

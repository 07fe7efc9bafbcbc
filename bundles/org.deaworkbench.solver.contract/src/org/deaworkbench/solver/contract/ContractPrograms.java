package org.deaworkbench.solver.contract;

import java.util.Arrays;
import java.util.Random;
import org.deaworkbench.solver.LinearProgram;

/** The programs that the contract solves. */
final class ContractPrograms {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private ContractPrograms() {}

  /** Two products share three machines; the best profit is 36, at 2 and 6. */
  static LinearProgram workshop() {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 4);
    program.addRow(-OPEN, 12);
    program.addRow(-OPEN, 18);
    program.addColumn(-3, 0, OPEN, 1, 0, 3);
    program.addColumn(-5, 0, OPEN, 0, 2, 2);
    return program;
  }

  /**
   * Every kind of range, built around a feasible point and a feasible dual so that it has an
   * optimum.
   */
  static LinearProgram random(long seed) {
    Random random = new Random(seed);
    int rows = 1 + random.nextInt(7);
    double[][] columns = new double[1 + random.nextInt(12)][];
    Arrays.setAll(columns, column -> random.ints(rows, -4, 5).asDoubleStream().toArray());
    double[] point = random.ints(columns.length, -3, 4).asDoubleStream().toArray();
    double[] duals = random.ints(rows, -2, 3).asDoubleStream().toArray();
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < rows; row++) {
      double activity = 0;
      for (int column = 0; column < columns.length; column++) {
        activity += columns[column][row] * point[column];
      }
      program.addRow(
          activity - room(random, duals[row] > 0), activity + room(random, duals[row] < 0));
    }
    for (int column = 0; column < columns.length; column++) {
      double reducedCost = random.nextInt(3) - 1;
      double cost = reducedCost;
      for (int row = 0; row < rows; row++) {
        cost += columns[column][row] * duals[row];
      }
      program.addColumn(
          cost,
          point[column] - room(random, reducedCost > 0),
          point[column] + room(random, reducedCost < 0),
          columns[column]);
    }
    return program;
  }

  /**
   * Cornuéjols and Dawande's market split: small, and far too hard for branch and bound to finish.
   */
  static LinearProgram marketSplit() {
    int rows = 6;
    Random random = new Random(1);
    double[][] columns = new double[10 * (rows - 1)][];
    Arrays.setAll(columns, column -> random.ints(rows, 0, 100).asDoubleStream().toArray());
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < rows; row++) {
      int index = row;
      double half =
          Math.floor(Arrays.stream(columns).mapToDouble(column -> column[index]).sum() / 2);
      program.addRow(half, half);
      program.addSparseColumn(1, 0, OPEN, new int[] {row}, new double[] {1});
      program.addSparseColumn(1, 0, OPEN, new int[] {row}, new double[] {-1});
    }
    for (double[] column : columns) {
      program.setInteger(program.addColumn(0, 0, 1, column));
    }
    return program;
  }

  private static double room(Random random, boolean finite) {
    return !finite && random.nextBoolean() ? OPEN : random.nextInt(3);
  }
}

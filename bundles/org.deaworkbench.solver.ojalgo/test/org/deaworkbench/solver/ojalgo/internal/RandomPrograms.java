package org.deaworkbench.solver.ojalgo.internal;

import java.util.Arrays;
import java.util.Random;
import org.deaworkbench.solver.LinearProgram;

/** Seeded integer programs. Their small whole coefficients make for many ties. */
final class RandomPrograms {
  /** Integers lie between minus this and this. */
  private static final int REACH = 2;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** A program, and its least cost. */
  record Planted(LinearProgram program, double optimum) {}

  private RandomPrograms() {}

  /** Few enough integers to enumerate. They come first, and the program may have no optimum. */
  static LinearProgram small(Random random, int integers, int fractions) {
    LinearProgram program = new LinearProgram();
    int rows = 1 + random.nextInt(5);
    for (int row = 0; row < rows; row++) {
      double middle = random.nextInt(13) / 2.0 - 3;
      program.addRow(middle - room(random, false), middle + room(random, false));
    }
    for (int column = 0; column < integers + fractions; column++) {
      boolean whole = column < integers;
      program.addColumn(
          random.nextInt(11) - 5,
          whole ? -random.nextInt(REACH + 1) : -room(random, random.nextBoolean()),
          whole ? random.nextInt(REACH + 1) : room(random, random.nextBoolean()),
          random.ints(rows, -4, 5).asDoubleStream().toArray());
      if (whole) {
        program.setInteger(column);
      }
    }
    return program;
  }

  /** Sparse and large, and built around a whole point and duals that prove it optimal. */
  static Planted planted(Random random) {
    int rows = 20 + random.nextInt(80);
    double[][] columns = new double[2 * rows][rows];
    double[] point = random.ints(columns.length, -3, 4).asDoubleStream().toArray();
    double[] duals = random.ints(rows, -1, 2).asDoubleStream().toArray();
    double[] activity = new double[rows];
    for (int column = 0; column < columns.length; column++) {
      for (int row : random.ints(0, rows).distinct().limit(4).toArray()) {
        columns[column][row] = random.nextInt(9) - 4;
        activity[row] += columns[column][row] * point[column];
      }
    }
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < rows; row++) {
      program.addRow(
          activity[row] - (duals[row] > 0 ? 0 : room(random, false)),
          activity[row] + (duals[row] < 0 ? 0 : room(random, false)));
    }
    for (int column = 0; column < columns.length; column++) {
      int reduced = random.nextInt(3) - 1;
      double cost = reduced;
      for (int row = 0; row < rows; row++) {
        cost += columns[column][row] * duals[row];
      }
      boolean whole = column % 16 == 0;
      program.addColumn(
          cost,
          point[column] - (reduced > 0 ? 0 : room(random, whole)),
          point[column] + (reduced < 0 ? 0 : room(random, whole)),
          columns[column]);
      if (whole) {
        program.setInteger(column);
      }
    }
    return new Planted(program, program.objective(point));
  }

  /** The same program with its rows and its fractional columns in other units. */
  static LinearProgram rescaled(LinearProgram program, Random random) {
    LinearProgram copy = new LinearProgram();
    double[] factors = random.doubles(program.rows(), -4, 4).map(x -> Math.pow(10, x)).toArray();
    for (int row = 0; row < factors.length; row++) {
      copy.addRow(program.rowLower(row) * factors[row], program.rowUpper(row) * factors[row]);
    }
    for (int column = 0; column < program.columns(); column++) {
      double unit = program.isInteger(column) ? 1 : Math.pow(10, random.nextDouble(-4, 4));
      double[] entries = program.coefficients(column);
      Arrays.setAll(entries, row -> entries[row] * factors[row] * unit);
      copy.addColumn(
          program.cost(column) * unit,
          program.lower(column) / unit,
          program.upper(column) / unit,
          entries);
      if (program.isInteger(column)) {
        copy.setInteger(column);
      }
    }
    return copy;
  }

  private static double room(Random random, boolean finite) {
    return !finite && random.nextBoolean() ? OPEN : random.nextInt(3);
  }
}

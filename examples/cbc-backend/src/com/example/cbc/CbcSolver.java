package com.example.cbc;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.LpFormat;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** Writes each program as an LP file, runs {@code cbc} on it, and reads the answer. */
final class CbcSolver implements Solver {
  private static final int POLL_MILLIS = 50;

  private final Path folder;
  private final Path lp;
  private final Path verdict;
  private final Path numbers;

  CbcSolver(Path folder) {
    this.folder = folder;
    lp = folder.resolve("program.lp");
    verdict = folder.resolve("verdict.txt");
    numbers = folder.resolve("numbers.bin");
  }

  @Override
  public Solution solve(LinearProgram program, Limits limits) {
    try {
      Files.deleteIfExists(verdict);
      try (Writer out = Files.newBufferedWriter(lp)) {
        LpFormat.write(program, column -> "x" + column, out);
      }
      return run(program, limits) ? read(program) : Solution.of(Status.CANCELLED);
    } catch (IOException e) {
      throw new SolverException("cbc gave no answer: " + e, e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Solution.of(Status.CANCELLED);
    }
  }

  /**
   * Says whether cbc ran to its end. Its text solution has few digits, so the binary one is read.
   */
  private boolean run(LinearProgram program, Limits limits)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                "cbc",
                lp.toString(),
                "-presolve",
                "off",
                "-scaling",
                "off",
                "-primalTolerance",
                "1e-10",
                "-dualTolerance",
                "1e-10",
                "-increment",
                "1e-9",
                "-timeMode",
                "elapsed",
                "-seconds",
                Double.toString(limits.millis() / 1000.0),
                program.hasIntegers() ? "-solve" : "-primalSimplex",
                "-solution",
                verdict.toString(),
                "-saveSolution",
                numbers.toString())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (limits.cancelled().getAsBoolean()) {
          return false;
        }
      }
      return true;
    } finally {
      process.destroyForcibly().waitFor();
    }
  }

  private Solution read(LinearProgram program) throws IOException {
    String status = Files.readAllLines(verdict).get(0).toLowerCase(Locale.ROOT);
    if (status.contains("infeasible") || status.contains("unbounded")) {
      return Solution.of(status.contains("unbounded") ? Status.UNBOUNDED : Status.INFEASIBLE);
    }
    if (!status.startsWith("optimal")
        && (!program.hasIntegers() || status.contains("no integer"))) {
      return Solution.of(Status.TIME_LIMIT);
    }
    // The file holds the numbers of rows and columns, the objective, then row values, duals and
    // column values.
    ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(numbers)).order(ByteOrder.nativeOrder());
    int rows = file.getInt();
    DoubleBuffer doubles = file.position(2 * Integer.BYTES).asDoubleBuffer();
    double[] values = new double[program.columns()];
    doubles.get(1 + 2 * rows, values);
    if (program.hasIntegers()) {
      return status.startsWith("optimal")
          ? Solution.integerOptimal(program, values)
          : Solution.feasible(program, values, Double.NEGATIVE_INFINITY);
    }
    return Solution.optimal(program, values, duals(program, doubles.position(1 + rows)));
  }

  /**
   * LpFormat writes one row of its own first, and then a row for each limit of each of the
   * program's.
   */
  private static double[] duals(LinearProgram program, DoubleBuffer written) {
    written.get();
    double[] duals = new double[program.rows()];
    for (int row = 0; row < duals.length; row++) {
      long limits =
          DoubleStream.of(program.rowLower(row), program.rowUpper(row))
              .filter(Double::isFinite)
              .distinct()
              .count();
      for (long limit = 0; limit < limits; limit++) {
        duals[row] += written.get();
      }
    }
    return duals;
  }

  @Override
  public void close() {
    Stream.of(lp, verdict, numbers, folder).map(Path::toFile).forEach(File::delete);
  }
}

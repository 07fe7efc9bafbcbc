package org.deaworkbench.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;

/** A program in variables that run from 0, at the bound that their cost prefers, to a width. */
public record InequalityForm(LinearProgram program) {
  /** None is below 0. */
  public double[] costs() {
    return columns().mapToDouble(column -> Math.abs(program.cost(column))).toArray();
  }

  public double[] widths() {
    return columns().mapToDouble(j -> program.upper(j) - program.lower(j)).toArray();
  }

  public List<Inequality> rows() {
    double[] origin = values(new double[program.columns()]);
    List<Inequality> rows = new ArrayList<>();
    for (int row = 0; row < program.rows(); row++) {
      int at = row;
      double[] given = columns().mapToDouble(j -> program.coefficients(j)[at]).toArray();
      double start = Inequality.dot(given, origin);
      double[] entries = columns().mapToDouble(j -> direction(j) * given[j]).toArray();
      Inequality upper = new Inequality(entries, program.rowUpper(row) - start);
      rows.add(upper);
      rows.add(upper.atLeast(program.rowLower(row) - start));
    }
    rows.removeIf(row -> Double.isInfinite(row.most()));
    return rows;
  }

  /** The program's own values at a point. */
  public double[] values(double[] point) {
    double[] values = new double[program.columns()];
    Arrays.setAll(
        values, j -> direction(j) > 0 ? program.lower(j) + point[j] : program.upper(j) - point[j]);
    return values;
  }

  private int direction(int column) {
    return program.cost(column) < 0 ? -1 : 1;
  }

  private IntStream columns() {
    return IntStream.range(0, program.columns());
  }
}

package org.deaworkbench.solver.glpk.internal;

import java.util.Arrays;
import org.deaworkbench.solver.LinearProgram;

/**
 * GLPK's copy of a program, in fractions. Only what changed is sent again, so GLPK keeps its basis.
 */
final class GlpkProblem implements AutoCloseable {
  private final GlpkLibrary library;
  private final GlpkApi glpk;
  private final GlpkEnvironment environment = GlpkEnvironment.current();
  private NativeColumn buffer;
  private Object handle;
  private int generation = -1;
  private LinearProgram mirrored;
  private boolean suggested;
  private int rows;
  private int columns;
  private double[] rowRanges = new double[0];
  private double[] columnRanges = new double[0];
  private double[] costs = new double[0];

  GlpkProblem(GlpkLibrary library) {
    this.library = library;
    glpk = library.api();
    buffer = new NativeColumn(library, 64);
    environment.join();
  }

  /** Brings the copy up to date, and returns its handle. */
  Object mirror(LinearProgram program) {
    if (generation != environment.generation()) {
      library.silence();
      handle = glpk.createProb();
      generation = environment.generation();
      mirrored = null;
    }
    if (program != mirrored) {
      glpk.eraseProb(handle);
      mirrored = program;
      rows = 0;
      columns = 0;
    }
    boolean fresh = columns == 0;
    mirrorRows(program);
    mirrorColumns(program);
    int[] basis = fresh ? program.suggestedBasis() : new int[0];
    suggested = basis.length == rows && rows > 0;
    for (int i = 0; suggested && i < rows; i++) {
      glpk.setRowStat(handle, i + 1, GlpkApi.NON_BASIC);
      glpk.setColStat(handle, basis[i] + 1, GlpkApi.BASIC);
    }
    return handle;
  }

  /** Whether the copy now has the program's suggested basis. */
  boolean hasSuggestedBasis() {
    return suggested;
  }

  private void mirrorRows(LinearProgram program) {
    if (program.rows() > rows) {
      glpk.addRows(handle, program.rows() - rows);
      rowRanges = Arrays.copyOf(rowRanges, 2 * program.rows());
    }
    if (program.rows() > buffer.capacity()) {
      buffer.close();
      buffer = new NativeColumn(library, 2 * program.rows());
    }
    for (int row = 0; row < program.rows(); row++) {
      double low = program.rowLower(row);
      double high = program.rowUpper(row);
      if (update(rowRanges, row, low, high) || row >= rows) {
        glpk.setRowBnds(handle, row + 1, rangeType(low, high), low, high);
      }
    }
    rows = program.rows();
  }

  private void mirrorColumns(LinearProgram program) {
    if (program.columns() > columns) {
      glpk.addCols(handle, program.columns() - columns);
    }
    if (program.columns() > costs.length) {
      costs = Arrays.copyOf(costs, 2 * program.columns());
      columnRanges = Arrays.copyOf(columnRanges, 2 * costs.length);
    }
    for (int column = 0; column < program.columns(); column++) {
      boolean added = column >= columns;
      if (added) {
        buffer.copy(program, column, handle);
        costs[column] = 0;
      }
      double low = program.lower(column);
      double high = program.upper(column);
      if (update(columnRanges, column, low, high) || added) {
        glpk.setColBnds(handle, column + 1, rangeType(low, high), low, high);
      }
      if (costs[column] != program.cost(column)) {
        costs[column] = program.cost(column);
        glpk.setObjCoef(handle, column + 1, costs[column]);
      }
    }
    columns = program.columns();
  }

  private static boolean update(double[] ranges, int index, double low, double high) {
    boolean changed = ranges[2 * index] != low || ranges[2 * index + 1] != high;
    ranges[2 * index] = low;
    ranges[2 * index + 1] = high;
    return changed;
  }

  private static int rangeType(double low, double high) {
    if (low == high) {
      return GlpkApi.FIXED;
    }
    if (Double.isFinite(low)) {
      return Double.isFinite(high) ? GlpkApi.BOTH : GlpkApi.LOWER;
    }
    return Double.isFinite(high) ? GlpkApi.UPPER : GlpkApi.FREE;
  }

  @Override
  public void close() {
    if (generation == environment.generation()) {
      glpk.deleteProb(handle);
    }
    buffer.close();
    environment.leave(glpk);
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;

/** The arrays that one thread's programs use in turn, so that none has to allocate its own. */
final class WorkArrays {
  private static final ThreadLocal<WorkArrays> OF_THREAD = ThreadLocal.withInitial(WorkArrays::new);

  final float[] reducedProfits = new float[Candidates.BLOCK];

  /** For each point, the number of the last program that marked it. */
  private int[] marks = new int[0];

  private int program;
  private int[] pointOfColumn = new int[64];
  private int columns;
  private double[] products = {};

  private WorkArrays() {}

  static WorkArrays ofThisThread() {
    return OF_THREAD.get();
  }

  void clearPoints(int points) {
    if (marks.length < points || program == Integer.MAX_VALUE) {
      marks = new int[points];
      program = 0;
    }
    program++;
    columns = 0;
  }

  double[] products(int count) {
    products = products.length < count ? new double[count] : products;
    return products;
  }

  boolean isMarked(int point) {
    return marks[point] == program;
  }

  /** Says whether the point was not marked yet. */
  boolean mark(int point) {
    boolean isNew = !isMarked(point);
    marks[point] = program;
    return isNew;
  }

  /** Columns are placed in rising order. */
  void place(int point, int column) {
    if (column >= pointOfColumn.length) {
      pointOfColumn = Arrays.copyOf(pointOfColumn, 2 * column);
    }
    while (columns < column) {
      pointOfColumn[columns++] = -1;
    }
    pointOfColumn[columns++] = point;
  }

  int pointOf(int column) {
    return column < columns ? pointOfColumn[column] : -1;
  }
}

package org.deaworkbench.solver.ojalgo.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Tolerances;

/**
 * Multipliers for a standard form's rows and columns. ojAlgo takes any pivot below 1e-8 for 0, so
 * after a first try without them, they bring the entries near 1; later variants also send the
 * simplex another way.
 */
record Scaling(double[] rows, double[] columns) {
  private static final int PASSES = 4;

  static Scaling of(List<StandardForm.Row> body, int width, int variant) {
    double[] rows = new double[body.size()];
    double[] columns = new double[width];
    Arrays.fill(rows, 1);
    Arrays.fill(columns, 1);
    for (int pass = 0; variant > 0 && pass < PASSES; pass++) {
      Arrays.setAll(
          columns,
          column ->
              balancing(
                  IntStream.range(0, rows.length)
                      .mapToDouble(row -> rows[row] * body.get(row).coefficients()[column])));
      Arrays.setAll(
          rows,
          row ->
              balancing(
                  IntStream.range(0, width)
                      .mapToDouble(
                          column -> columns[column] * body.get(row).coefficients()[column])));
    }
    if (variant > 1) {
      SplittableRandom random = new SplittableRandom(variant);
      Arrays.setAll(columns, column -> Math.scalb(columns[column], random.nextInt(8)));
    }
    return new Scaling(rows, columns);
  }

  /** The power of 2 that centres the entries' sizes on 1, which adds no rounding. */
  private static double balancing(DoubleStream entries) {
    DoubleSummaryStatistics sizes =
        entries.map(Math::abs).filter(size -> size > Tolerances.LAST_DIGITS).summaryStatistics();
    return sizes.getCount() == 0
        ? 1
        : Math.scalb(
            1.0, -(Math.getExponent(sizes.getMin()) + Math.getExponent(sizes.getMax())) / 2);
  }
}

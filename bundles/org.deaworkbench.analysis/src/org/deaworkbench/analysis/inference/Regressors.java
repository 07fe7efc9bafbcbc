package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * The columns of a regression: a constant, and then each scaled to a mean of 0 and a deviation of
 * 1.
 */
final class Regressors {
  final double[][] rows;
  private final double[] means;
  private final double[] deviations;

  /** {@code values} has at least one row, and no constant column. */
  Regressors(double[][] values) {
    List<Sample> columns =
        IntStream.range(0, values[0].length)
            .mapToObj(i -> new Sample(Arrays.stream(values).mapToDouble(row -> row[i]).toArray()))
            .toList();
    means = columns.stream().mapToDouble(Sample::mean).toArray();
    deviations = columns.stream().mapToDouble(Sample::deviation).toArray();
    rows =
        Arrays.stream(values)
            .map(
                row ->
                    IntStream.rangeClosed(0, row.length)
                        .mapToDouble(
                            i -> i == 0 ? 1 : (row[i - 1] - means[i - 1]) / deviations[i - 1])
                        .toArray())
            .toArray(double[][]::new);
  }

  int count() {
    return means.length + 1;
  }

  /** Solves least squares, unless a column is constant or follows from the others. */
  Optional<DecompositionSolver> solver() {
    if (rows.length <= count() || !Arrays.stream(deviations).allMatch(deviation -> deviation > 0)) {
      return Optional.empty();
    }
    return Optional.of(
            new QRDecomposition(
                    MatrixUtils.createRealMatrix(rows),
                    Tolerances.SIGNIFICANCE * Math.sqrt(rows.length))
                .getSolver())
        .filter(DecompositionSolver::isNonSingular);
  }

  /** The coefficients of the columns as they were given, with the intercept first. */
  double[] inDataUnits(double[] scaled) {
    double[] coefficients = Arrays.copyOf(scaled, count());
    for (int i = 1; i < coefficients.length; i++) {
      coefficients[i] /= deviations[i - 1];
      coefficients[0] -= coefficients[i] * means[i - 1];
    }
    return coefficients;
  }

  /** The same for their covariances. */
  RealMatrix inDataUnits(RealMatrix scaled) {
    RealMatrix change = MatrixUtils.createRealIdentityMatrix(count());
    for (int i = 0; i < count(); i++) {
      change.setColumn(i, inDataUnits(change.getColumn(i)));
    }
    return change.multiply(scaled).multiplyTransposed(change);
  }
}

package org.deaworkbench.model.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;

/** The first principal component of standardised columns. */
final class PrincipalComponent {
  /** Loadings are about 1 in size, so a smaller sum or lead is rounding. */
  private static final double NEGLIGIBLE = 1e-6;

  private PrincipalComponent() {}

  /**
   * The loadings come from the {@code members}, which have all values. Empty if there is no single
   * one.
   */
  static Optional<double[]> of(List<double[]> columns, int[] members) {
    int count = columns.size();
    double[][] standardised =
        columns.stream().map(column -> standardised(column, members)).toArray(double[][]::new);
    double[][] correlations = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b <= a; b++) {
        double sum = 0;
        for (int row : members) {
          sum += standardised[a][row] * standardised[b][row];
        }
        correlations[a][b] = sum / (members.length - 1);
        correlations[b][a] = correlations[a][b];
      }
      if (members.length < 2 || !Double.isFinite(correlations[a][a])) {
        return Optional.empty();
      }
    }
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(correlations));
    if (count > 1 && eigen.getEigenvalue(0) - eigen.getEigenvalue(1) < NEGLIGIBLE) {
      return Optional.empty();
    }
    double[] loadings = eigen.getEigenvector(0).toArray();
    double sign = sign(loadings);
    double[] values = new double[columns.get(0).length];
    for (int column = 0; column < count; column++) {
      for (int row = 0; row < values.length; row++) {
        values[row] += sign * loadings[column] * standardised[column][row];
      }
    }
    return Optional.of(values);
  }

  /**
   * Two columns that run against each other have loadings that sum to 0. The first then decides.
   */
  private static double sign(double[] loadings) {
    return Math.signum(
        DoubleStream.concat(DoubleStream.of(Arrays.stream(loadings).sum()), Arrays.stream(loadings))
            .filter(value -> Math.abs(value) > NEGLIGIBLE)
            .findFirst()
            .orElseThrow());
  }

  private static double[] standardised(double[] column, int[] members) {
    double[] known = Arrays.stream(members).mapToDouble(row -> column[row]).toArray();
    boolean constant = Arrays.stream(known).allMatch(value -> value == known[0]);
    double mean = Arrays.stream(known).average().orElse(0);
    double deviation =
        constant
            ? Double.NaN
            : Math.sqrt(
                Arrays.stream(known).map(value -> (value - mean) * (value - mean)).sum()
                    / (known.length - 1));
    return Arrays.stream(column).map(value -> (value - mean) / deviation).toArray();
  }
}

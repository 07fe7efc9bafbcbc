package org.deaworkbench.analysis.inference;

import java.util.Optional;
import org.deaworkbench.analysis.Sample;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * An ordinary regression with a constant.
 *
 * @param coefficients the intercept first
 * @param explained the share of the variance that the columns explain, R squared
 */
public record LeastSquares(
    double[] coefficients, RealMatrix covariance, double[] residuals, double explained) {
  /** Empty if there are too few rows, or a column is constant or follows from the others. */
  public static Optional<LeastSquares> of(double[][] rows, double[] observed) {
    if (rows.length == 0) {
      return Optional.empty();
    }
    Regressors regressors = new Regressors(rows);
    return regressors
        .solver()
        .map(
            solver -> {
              RealMatrix design = MatrixUtils.createRealMatrix(regressors.rows);
              RealVector values = MatrixUtils.createRealVector(observed);
              RealVector scaled = solver.solve(values);
              RealVector residuals = values.subtract(design.operate(scaled));
              double squares = residuals.dotProduct(residuals);
              return new LeastSquares(
                  regressors.inDataUnits(scaled.toArray()),
                  regressors.inDataUnits(
                      MatrixUtils.inverse(design.transposeMultiply(design))
                          .scalarMultiply(squares / (rows.length - regressors.count()))),
                  residuals.toArray(),
                  1
                      - squares
                          / (Math.pow(new Sample(observed).deviation(), 2) * (rows.length - 1)));
            });
  }

  /** A coefficient's standard error. */
  public double error(int term) {
    return Math.sqrt(covariance.getEntry(term, term));
  }
}

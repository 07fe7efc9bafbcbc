package org.deaworkbench.analysis.inference;

import java.util.Optional;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;
import org.hipparchus.special.Erf;

/**
 * The likelihood of normal noise less half-normal inefficiency. A point has the coefficients over
 * sigma, and last 1 / sigma. In these it is concave, once the ratio lambda of the two deviations is
 * given.
 */
record HalfNormalLikelihood(double[][] rows, double[] observed) {
  private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

  /** Below this, the normal distribution function is too small for a double. */
  private static final double FAR_TAIL = -30;

  /** The residual of a row over sigma. */
  double error(int row, double[] point) {
    double error = point[point.length - 1] * observed[row];
    for (int i = 0; i < rows[row].length; i++) {
      error -= point[i] * rows[row][i];
    }
    return error;
  }

  /** The mean over the rows, with lambda as one more coordinate after the point's. */
  NewtonAscent.Slope slope(RealVector at, double lambda) {
    double[] point = at.toArray();
    int last = point.length - 1;
    int ratio = point.length;
    double[] gradient = new double[ratio + 1];
    double[][] curvature = new double[ratio + 1][ratio + 1];
    double[] errorSlope = new double[ratio];
    double value = 0;
    for (int row = 0; row < rows.length; row++) {
      double error = error(row, point);
      double z = -lambda * error;
      double logBelow = logBelow(z);
      double hazard = Math.exp(-z * z / 2 - LOG_ROOT_TWO_PI - logBelow);
      double bend = hazard * (z + hazard);
      value += logBelow - error * error / 2;
      for (int i = 0; i < ratio; i++) {
        errorSlope[i] = i == last ? observed[row] : -rows[row][i];
        gradient[i] -= (error + lambda * hazard) * errorSlope[i];
        for (int j = 0; j <= i; j++) {
          curvature[i][j] += (1 + lambda * lambda * bend) * errorSlope[i] * errorSlope[j];
        }
        curvature[ratio][i] += (hazard + lambda * error * bend) * errorSlope[i];
      }
      gradient[ratio] -= error * hazard;
      curvature[ratio][ratio] += error * error * bend;
    }
    gradient[last] += rows.length / point[last];
    curvature[last][last] += rows.length / (point[last] * point[last]);
    for (int i = 0; i <= ratio; i++) {
      for (int j = 0; j < i; j++) {
        curvature[j][i] = curvature[i][j];
      }
    }
    return new NewtonAscent.Slope(
        at,
        value / rows.length + Math.log(2 * point[last]) - LOG_ROOT_TWO_PI,
        MatrixUtils.createRealVector(gradient).mapDivide(rows.length),
        MatrixUtils.createRealMatrix(curvature).scalarMultiply(1.0 / rows.length));
  }

  /** The best point for this lambda, with its slope in lambda too. */
  Optional<NewtonAscent.Slope> best(double lambda, RealVector start) {
    int size = start.getDimension();
    return NewtonAscent.from(
            start,
            point -> {
              NewtonAscent.Slope whole = slope(point, lambda);
              return new NewtonAscent.Slope(
                  point,
                  whole.value(),
                  whole.gradient().getSubVector(0, size),
                  whole.curvature().getSubMatrix(0, size - 1, 0, size - 1));
            })
        .map(top -> slope(top.at(), lambda));
  }

  /** The logarithm of the standard normal distribution function. */
  static double logBelow(double z) {
    if (z > FAR_TAIL) {
      return Math.log(Erf.erfc(-z / Math.sqrt(2)) / 2);
    }
    double small = 1 / (z * z);
    return -z * z / 2
        - LOG_ROOT_TWO_PI
        - Math.log(-z)
        + Math.log1p(-small * (1 - 3 * small * (1 - 5 * small * (1 - 7 * small))));
  }
}

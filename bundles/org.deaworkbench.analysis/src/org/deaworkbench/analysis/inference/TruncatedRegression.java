package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Sample;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/**
 * The maximum-likelihood regression of distances that are only seen above 1, with normal errors. It
 * takes damped Newton steps in beta / sigma and 1 / sigma, on columns that are scaled to a
 * deviation of 1.
 */
public final class TruncatedRegression {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /**
   * Beyond this many deviations below 1, the search is heading for an exponential law, and has no
   * end.
   */
  private static final double FARTHEST = 30;

  /** The intercept comes first among the coefficients. */
  public record Fit(double[] coefficients, double sigma, double logLikelihood) {
    /** The mean, before truncation, for these values of the columns. */
    double mean(double[] environment) {
      return coefficients[0]
          + IntStream.range(0, environment.length)
              .mapToDouble(i -> coefficients[i + 1] * environment[i])
              .sum();
    }

    /** A distance drawn from the fitted law. */
    double draw(double[] environment, Random random) {
      double mean = mean(environment);
      return mean + sigma * normalAbove((1 - mean) / sigma, random);
    }
  }

  private final Regressors regressors;
  private final double[][] rows;

  /** {@code environment} has a row for each distance, and no constant column. */
  public TruncatedRegression(double[][] environment) {
    regressors = new Regressors(environment);
    rows = regressors.rows;
  }

  /** Whether no column is constant or follows from the others. */
  public boolean isIdentified() {
    return regressors.solver().isPresent();
  }

  /** Empty if the likelihood has no maximum. */
  public Optional<Fit> fit(double[] distances) {
    int count = regressors.count();
    Sample sample = new Sample(distances);
    double unit = sample.deviation();
    double[] excess = Arrays.stream(distances).map(distance -> (distance - 1) / unit).toArray();
    RealVector start = MatrixUtils.createRealVector(new double[count + 1]);
    start.setEntry(0, (sample.mean() - 1) / unit);
    start.setEntry(count, 1);
    return NewtonAscent.from(start, point -> slope(point, excess))
        .map(top -> inDataUnits(top.at(), unit, top.value()));
  }

  /** The mean log-likelihood, its gradient, and minus its second derivatives. */
  private NewtonAscent.Slope slope(RealVector at, double[] excess) {
    int count = rows[0].length;
    double[] point = at.toArray();
    double precision = point[count];
    double value = 0;
    double[] gradient = new double[count + 1];
    double[][] curvature = new double[count + 1][count + 1];
    for (int unit = 0; unit < rows.length; unit++) {
      double[] row = rows[unit];
      double mean = 0;
      for (int i = 0; i < count; i++) {
        mean += point[i] * row[i];
      }
      double error = precision * excess[unit] - mean;
      double seen = mean < -FARTHEST ? Double.NaN : NORMAL.cumulativeProbability(mean);
      double hazard = NORMAL.density(mean) / seen;
      value += NORMAL.logDensity(error) + Math.log(precision / seen);
      for (int i = 0; i < count; i++) {
        gradient[i] += (error - hazard) * row[i];
        for (int j = 0; j < count; j++) {
          curvature[i][j] += (1 - hazard * (mean + hazard)) * (row[i] * row[j]);
        }
        curvature[i][count] -= excess[unit] * row[i];
        curvature[count][i] = curvature[i][count];
      }
      gradient[count] += 1 / precision - error * excess[unit];
      curvature[count][count] += 1 / (precision * precision) + excess[unit] * excess[unit];
    }
    return new NewtonAscent.Slope(
        at,
        value / rows.length,
        MatrixUtils.createRealVector(gradient).mapDivide(rows.length),
        MatrixUtils.createRealMatrix(curvature).scalarMultiply(1.0 / rows.length));
  }

  private Fit inDataUnits(RealVector at, double unit, double meanLogLikelihood) {
    double sigma = unit / at.getEntry(rows[0].length);
    double[] scaled = at.mapMultiply(sigma).toArray();
    scaled[0] += 1;
    double[] coefficients = regressors.inDataUnits(scaled);
    return new Fit(coefficients, sigma, rows.length * (meanLogLikelihood - Math.log(unit)));
  }

  /**
   * By rejection: from the normal law, or far out in its tail from an exponential one (Robert
   * 1995).
   */
  private static double normalAbove(double least, Random random) {
    double rate = (least + Math.sqrt(least * least + 4)) / 2;
    while (true) {
      double value =
          least < 0 ? random.nextGaussian() : least - Math.log(1 - random.nextDouble()) / rate;
      if (least < 0
          ? value > least
          : random.nextDouble() <= Math.exp(-(value - rate) * (value - rate) / 2)) {
        return value;
      }
    }
  }
}

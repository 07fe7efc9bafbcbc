package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The maximum-likelihood regression of distances that are only seen above 1, with normal errors. It
 * takes damped Newton steps in beta / sigma and 1 / sigma, on columns that are scaled to a
 * deviation of 1.
 */
public final class TruncatedRegression {
  private static final NormalDistribution NORMAL = new NormalDistribution();
  private static final int MOST_STEPS = 300;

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

  private record Slope(double value, RealVector gradient, RealMatrix curvature) {}

  private final double[][] rows;
  private final double[] means;
  private final double[] deviations;

  /** {@code environment} has a row for each distance, and no constant column. */
  public TruncatedRegression(double[][] environment) {
    List<Sample> columns =
        IntStream.range(0, environment[0].length)
            .mapToObj(
                i -> new Sample(Arrays.stream(environment).mapToDouble(row -> row[i]).toArray()))
            .toList();
    means = columns.stream().mapToDouble(Sample::mean).toArray();
    deviations = columns.stream().mapToDouble(Sample::deviation).toArray();
    rows =
        Arrays.stream(environment)
            .map(
                row ->
                    IntStream.rangeClosed(0, row.length)
                        .mapToDouble(
                            i -> i == 0 ? 1 : (row[i - 1] - means[i - 1]) / deviations[i - 1])
                        .toArray())
            .toArray(double[][]::new);
  }

  /** Whether no column is constant or follows from the others. */
  public boolean isIdentified() {
    return rows.length > rows[0].length
        && Arrays.stream(deviations).allMatch(deviation -> deviation > 0)
        && new QRDecomposition(
                MatrixUtils.createRealMatrix(rows),
                Tolerances.SIGNIFICANCE * Math.sqrt(rows.length))
            .getSolver()
            .isNonSingular();
  }

  /** Empty if the likelihood has no maximum. */
  public Optional<Fit> fit(double[] distances) {
    int count = rows[0].length;
    Sample sample = new Sample(distances);
    double unit = sample.deviation();
    double[] excess = Arrays.stream(distances).map(distance -> (distance - 1) / unit).toArray();
    RealVector at = MatrixUtils.createRealVector(new double[count + 1]);
    at.setEntry(0, (sample.mean() - 1) / unit);
    at.setEntry(count, 1);
    Slope here = slope(at, excess);
    double damping = 0;
    for (int step = 0; step < MOST_STEPS && Double.isFinite(here.value()); step++) {
      if (here.gradient().getLInfNorm() < Tolerances.DUAL_FEASIBILITY) {
        return Optional.of(inDataUnits(at, unit, here.value()));
      }
      Optional<RealVector> next = newtonStep(here, damping).map(at::add);
      Optional<Slope> there = next.map(point -> slope(point, excess));
      if (there.isPresent() && there.get().value() >= here.value() - Tolerances.LAST_DIGITS) {
        at = next.get();
        here = there.get();
        damping /= 10;
      } else {
        damping = Math.max(1e-6, 10 * damping);
      }
    }
    return Optional.empty();
  }

  private static Optional<RealVector> newtonStep(Slope slope, double damping) {
    RealMatrix damped =
        slope
            .curvature()
            .add(
                MatrixUtils.createRealIdentityMatrix(slope.gradient().getDimension())
                    .scalarMultiply(damping));
    try {
      return Optional.of(
          new CholeskyDecomposition(damped, Tolerances.EQUALITY, Tolerances.LAST_DIGITS)
              .getSolver()
              .solve(slope.gradient()));
    } catch (MathIllegalArgumentException e) {
      // The likelihood is not concave here, so more damping is needed.
      return Optional.empty();
    }
  }

  /** The mean log-likelihood, its gradient, and minus its second derivatives. */
  private Slope slope(RealVector at, double[] excess) {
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
    return new Slope(
        value / rows.length,
        MatrixUtils.createRealVector(gradient).mapDivide(rows.length),
        MatrixUtils.createRealMatrix(curvature).scalarMultiply(1.0 / rows.length));
  }

  private Fit inDataUnits(RealVector at, double unit, double meanLogLikelihood) {
    double sigma = unit / at.getEntry(rows[0].length);
    double[] coefficients = new double[rows[0].length];
    coefficients[0] = 1 + sigma * at.getEntry(0);
    for (int i = 1; i < coefficients.length; i++) {
      coefficients[i] = sigma * at.getEntry(i) / deviations[i - 1];
      coefficients[0] -= coefficients[i] * means[i - 1];
    }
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

package org.deaworkbench.analysis.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Aigner, Lovell and Schmidt's (1977) frontier y = b . x + v - u, with normal noise v and
 * half-normal inefficiency u, by maximum likelihood.
 *
 * @param coefficients the intercept first
 * @param covariance of the coefficients; empty if the likelihood is too flat to tell
 * @param gain the log-likelihood less that of noise alone
 * @param scores Battese and Coelli's (1988) E[exp(-u)] for each row; NaN if there is only noise
 */
public record StochasticFrontier(
    Finding finding,
    double[] coefficients,
    Optional<RealMatrix> covariance,
    double noise,
    double inefficiency,
    double logLikelihood,
    double gain,
    double[] scores) {
  /** What the residuals show. */
  public enum Finding {
    BOTH,
    ONLY_NOISE,
    NO_NOISE
  }

  /**
   * The likelihood can have several peaks in lambda, so all powers of 2 in this range are tried.
   */
  private static final double LEAST_LAMBDA = 1.0 / 16;

  private static final double MOST_LAMBDA = 1024;
  private static final int MOST_TRIALS = 200;

  private record Trial(double lambda, NewtonAscent.Slope top) {
    double rise() {
      return top.gradient().getEntry(top.gradient().getDimension() - 1);
    }
  }

  /** Empty if a column is constant or follows from the others, or if they explain y exactly. */
  public static Optional<StochasticFrontier> of(double[][] rows, double[] observed) {
    return LeastSquares.of(rows, observed)
        .filter(line -> line.explained() < 1 - Tolerances.BACKWARD_ERROR)
        .map(line -> fit(rows, line));
  }

  /** It is fitted to the scaled residuals of least squares, so that every table starts alike. */
  private static StochasticFrontier fit(double[][] rows, LeastSquares line) {
    double[] residuals = line.residuals();
    double spread =
        Math.sqrt(Arrays.stream(residuals).map(value -> value * value).sum() / rows.length);
    double ofNoise = -rows.length * (Math.log(2 * Math.PI * spread * spread) + 1) / 2;
    if (Arrays.stream(residuals).map(value -> value * value * value).sum() >= 0) {
      // Waldman (1982): with such residuals, least squares is a maximum of the likelihood.
      return new StochasticFrontier(
          Finding.ONLY_NOISE,
          line.coefficients(),
          Optional.of(line.covariance()),
          spread,
          0,
          ofNoise,
          0,
          Arrays.stream(residuals).map(value -> Double.NaN).toArray());
    }
    Regressors regressors = new Regressors(rows);
    HalfNormalLikelihood likelihood =
        new HalfNormalLikelihood(
            regressors.rows, Arrays.stream(residuals).map(value -> value / spread).toArray());
    Trial best = search(likelihood, regressors.count());
    RealVector at = best.top().at();
    double sigma = spread / at.getEntry(regressors.count());
    double[] shift = regressors.inDataUnits(at.mapMultiply(sigma).toArray());
    double noise = sigma / Math.hypot(1, best.lambda());
    double conditional = best.lambda() * noise * noise / sigma;
    double[] point = at.toArray();
    double logLikelihood = rows.length * (best.top().value() - Math.log(spread));
    boolean noNoise = best.lambda() == MOST_LAMBDA;
    return new StochasticFrontier(
        noNoise ? Finding.NO_NOISE : Finding.BOTH,
        IntStream.range(0, shift.length)
            .mapToDouble(i -> line.coefficients()[i] + shift[i])
            .toArray(),
        noNoise
            ? Optional.empty()
            : covariance(best.top(), sigma, rows.length).map(regressors::inDataUnits),
        noise,
        best.lambda() * noise,
        logLikelihood,
        logLikelihood - ofNoise,
        IntStream.range(0, rows.length)
            .mapToDouble(row -> score(-best.lambda() * likelihood.error(row, point), conditional))
            .toArray());
  }

  private static Trial search(HalfNormalLikelihood likelihood, int count) {
    List<Trial> trials = new ArrayList<>();
    RealVector start = MatrixUtils.createRealVector(new double[count]).append(1);
    for (double lambda = LEAST_LAMBDA; lambda <= MOST_LAMBDA; lambda *= 2) {
      trials.add(trial(likelihood, lambda, start));
      start = trials.get(trials.size() - 1).top().at();
    }
    List<Trial> peaks = new ArrayList<>();
    for (int i = 1; i < trials.size(); i++) {
      Trial below = trials.get(i - 1);
      if (below.rise() > 0 && trials.get(i).rise() < 0) {
        DoubleFunction<Trial> near =
            lambda ->
                lambda == 2 * below.lambda()
                    ? trials.get(trials.indexOf(below) + 1)
                    : trial(likelihood, lambda, below.top().at());
        peaks.add(
            near.apply(
                new BrentSolver(Tolerances.EQUALITY)
                    .solve(
                        MOST_TRIALS,
                        lambda -> near.apply(lambda).rise(),
                        below.lambda(),
                        2 * below.lambda())));
      }
    }
    // With few units, a frontier without any noise can beat a sound peak by chance, so the ends
    // count last.
    return Collections.max(
        peaks.isEmpty() ? trials : peaks, Comparator.comparingDouble(trial -> trial.top().value()));
  }

  private static Trial trial(HalfNormalLikelihood likelihood, double lambda, RealVector start) {
    return new Trial(
        lambda,
        likelihood
            .best(lambda, start)
            .orElseThrow(
                () ->
                    new Refusal(
                        "The stochastic frontier could not be fitted. Look for slips in the data,"
                            + " or use fewer factors.")));
  }

  /** From the curvature at the top, carried over to sigma times the point by the delta method. */
  private static Optional<RealMatrix> covariance(NewtonAscent.Slope top, double sigma, int rows) {
    int count = top.at().getDimension() - 1;
    RealMatrix change = MatrixUtils.createRealMatrix(count, count + 2);
    for (int i = 0; i < count; i++) {
      change.setEntry(i, i, sigma);
      change.setEntry(i, count, -sigma * top.at().getEntry(i) / top.at().getEntry(count));
    }
    return NewtonAscent.solver(top.curvature())
        .map(
            solver ->
                change
                    .multiply(solver.getInverse())
                    .multiplyTransposed(change)
                    .scalarMultiply(1.0 / rows));
  }

  /** Given its residual, u is normal with the mean z times the deviation, and cut off at 0. */
  private static double score(double z, double deviation) {
    return Math.exp(
        HalfNormalLikelihood.logBelow(z - deviation)
            - HalfNormalLikelihood.logBelow(z)
            + deviation * (deviation / 2 - z));
  }
}

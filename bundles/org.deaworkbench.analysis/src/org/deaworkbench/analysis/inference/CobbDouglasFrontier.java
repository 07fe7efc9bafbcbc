package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A stochastic frontier of the logarithm of one factor in those of the others.
 *
 * @param coefficients the intercept, and then one for each of the {@code explaining} factors
 * @param errors their standard errors; NaN where they are not known
 */
public record CobbDouglasFrontier(
    StochasticFrontier fit, int[] explaining, double[] coefficients, double[] errors) {
  /**
   * Empty if it can't be fitted. Under {@code constant} returns, all is divided by a factor of the
   * other side.
   */
  public static Optional<CobbDouglasFrontier> of(Dataset data, int explained, boolean constant) {
    // A cost frontier is a production frontier upside down.
    int sign = data.sign(explained);
    int[] explaining =
        IntStream.range(0, data.factors())
            .filter(factor -> factor != explained)
            .boxed()
            .sorted(Comparator.comparing(factor -> data.sign(factor) != sign))
            .mapToInt(Integer::intValue)
            .toArray();
    int last = explaining.length - 1;
    IntFunction<IntToDoubleFunction> logarithms =
        unit ->
            factor ->
                Math.log(
                    data.value(unit, factor) / (constant ? data.value(unit, explaining[last]) : 1));
    return StochasticFrontier.of(
            IntStream.range(0, data.units())
                .mapToObj(
                    unit ->
                        Arrays.stream(explaining, 0, constant ? last : last + 1)
                            .mapToDouble(logarithms.apply(unit))
                            .toArray())
                .toArray(double[][]::new),
            IntStream.range(0, data.units())
                .mapToDouble(unit -> sign * logarithms.apply(unit).applyAsDouble(explained))
                .toArray())
        .map(fit -> withAllTerms(fit, explaining, sign, constant));
  }

  /** Under constant returns, the last coefficient is 1 less the others. */
  private static CobbDouglasFrontier withAllTerms(
      StochasticFrontier fit, int[] explaining, int sign, boolean constant) {
    RealMatrix sums =
        MatrixUtils.createRealMatrix(explaining.length + 1, fit.coefficients().length);
    for (int term = 0; term < fit.coefficients().length; term++) {
      sums.setEntry(term, term, sign);
      if (constant && term > 0) {
        sums.setEntry(explaining.length, term, -sign);
      }
    }
    double[] coefficients = sums.operate(fit.coefficients());
    coefficients[explaining.length] += constant ? 1 : 0;
    Optional<RealMatrix> covariance =
        fit.covariance().map(known -> sums.multiply(known).multiplyTransposed(sums));
    return new CobbDouglasFrontier(
        fit,
        explaining,
        coefficients,
        IntStream.range(0, coefficients.length)
            .mapToDouble(
                term ->
                    covariance
                        .map(known -> Math.sqrt(known.getEntry(term, term)))
                        .orElse(Double.NaN))
            .toArray());
  }
}

package org.deaworkbench.analysis.response;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Why a unit's result is not as planned. The parts sum to the actual value less the planned one.
 *
 * @param beyondFit what the second opinion expected of the plan, less what the plan promised
 * @param notCarriedOut the effect of the drivers' being other than planned
 * @param circumstances the effect of the changes in the controls
 * @param response the actual value, less what the fit expects of all that really changed
 */
public record Deviation(
    double beyondFit, double notCarriedOut, double circumstances, double response) {
  /** {@code transforms} are by factor, as {@link History#transform} gives them. */
  public static Deviation of(
      Elasticities fit,
      List<DoubleUnaryOperator> transforms,
      double[] before,
      double[] planned,
      double[] actual) {
    double ofPlan = fit.expected(before, planned);
    double ofDrivers = fit.expected(before, actual);
    double controls = 0;
    for (int factor = 0; factor < before.length; factor++) {
      double change =
          transforms.get(factor).applyAsDouble(actual[factor])
              - transforms.get(factor).applyAsDouble(before[factor]);
      controls += Double.isFinite(change) ? fit.controls()[factor] * change : 0;
    }
    double ofAll = ofDrivers * Math.exp(controls);
    return new Deviation(
        ofPlan - planned[fit.result()],
        ofDrivers - ofPlan,
        ofAll - ofDrivers,
        actual[fit.result()] - ofAll);
  }
}

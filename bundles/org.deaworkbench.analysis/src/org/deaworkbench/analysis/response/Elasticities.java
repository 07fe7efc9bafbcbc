package org.deaworkbench.analysis.response;

/**
 * The fit of one result.
 *
 * @param drivers by factor: the result's elasticity to a driver, and 0 for any other factor
 * @param controls by factor: the coefficient of a control, as {@link History#transform} has it
 */
public record Elasticities(int result, double[] drivers, double[] controls) {
  /** The second opinion: the result with the planned drivers, at the unit's own efficiency. */
  public double expected(double[] activity, double[] planned) {
    double growth = 0;
    for (int factor = 0; factor < drivers.length; factor++) {
      if (drivers[factor] > 0 && activity[factor] > 0 && planned[factor] != activity[factor]) {
        growth += drivers[factor] * Math.log(planned[factor] / activity[factor]);
      }
    }
    return activity[result] * Math.exp(growth);
  }

  /** The change in the result's logarithm, given the changes in the transformed factors. */
  public double forecast(double[] changes) {
    double sum = 0;
    for (int factor = 0; factor < drivers.length; factor++) {
      double slope = drivers[factor] + controls[factor];
      sum += slope == 0 ? 0 : slope * changes[factor];
    }
    return sum;
  }
}

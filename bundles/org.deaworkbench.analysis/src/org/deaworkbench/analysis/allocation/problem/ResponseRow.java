package org.deaworkbench.analysis.allocation.problem;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.lp.Inequality;

/** How one result of one unit follows its drivers under the fitted response. */
public sealed interface ResponseRow permits ConcaveResponse, LinearResponse {
  /**
   * The row of a unit.
   *
   * @param base its activity once it has removed the share of its inefficiency that it is trusted
   *     to
   */
  static ResponseRow of(Dataset data, int unit, Elasticities fit, double[] base) {
    return data.role(fit.result()) == Role.OUTPUT && base[fit.result()] > 0
        ? ConcaveResponse.of(fit, data.activity(unit), base)
        : LinearResponse.of(data, unit, fit, base);
  }

  int result();

  /** By how much the planned result is better than its drivers allow, as a share of its size. */
  double excess(double[] planned);

  /**
   * Of the linear inequalities that the search has for the row, the one nearest to being broken.
   */
  Inequality tightest(double[] planned);
}

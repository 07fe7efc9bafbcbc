package org.deaworkbench.analysis.allocation.problem;

import java.util.List;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.response.Elasticities;

/**
 * What a plan takes to be possible.
 *
 * @param fitted whether results follow the fit, with best practice only as their ceiling
 * @param followed the fits of the results that the plan may move, if it is fitted
 */
public record Premises(Returns returns, boolean fitted, List<Elasticities> followed) {
  /** Results answer to inputs as they do along the frontier. */
  public static Premises frontier(Returns returns) {
    return new Premises(returns, false, List.of());
  }
}

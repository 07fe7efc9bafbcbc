package org.deaworkbench.analysis.allocation.problem;

import java.util.BitSet;
import java.util.List;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.response.Elasticities;

/**
 * What a plan takes to be possible.
 *
 * @param fitted whether results follow the fit, with best practice only as their ceiling
 * @param followed the fits of the results that the plan may move, if it is fitted
 * @param closed the units that close. Not to be changed.
 */
public record Premises(
    Returns returns, boolean fitted, List<Elasticities> followed, BitSet closed) {
  /** Results answer to inputs as they do along the frontier. */
  public static Premises frontier(Returns returns) {
    return new Premises(returns, false, List.of(), new BitSet());
  }

  public Premises following(List<Elasticities> fits) {
    return new Premises(returns, true, fits, closed);
  }
}

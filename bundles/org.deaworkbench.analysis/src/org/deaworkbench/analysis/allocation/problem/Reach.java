package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Peers;

/**
 * What one unit is trusted to attain, after Korhonen and Syrjanen (2004): its planned values, each
 * times its stretch, must be attainable. The stretch is the inefficiency that it keeps.
 *
 * @param proof a mix of units that shows that the unit's present values are within its reach
 */
public record Reach(double[] stretch, Peers proof) {
  /** Of a unit that may get to best practice at once. */
  public static Reach full(Dataset data, int unit) {
    double[] ones = new double[data.factors()];
    Arrays.fill(ones, 1);
    return new Reach(ones, Peers.only(unit));
  }

  /** {@code frontier} is the unit's rating in the directional model. */
  static Reach of(Dataset data, int unit, Rating frontier, double efficiencyGain) {
    if (!(frontier instanceof Rating.Scored scored)) {
      return full(data, unit);
    }
    double[] stretch = full(data, unit).stretch();
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      if (data.value(unit, factor) > 0) {
        double ratio = scored.target()[factor] / data.value(unit, factor);
        stretch[factor] += (1 - efficiencyGain) * ((ratio < Optimum.NOISE ? 0 : ratio) - 1);
      }
    }
    return new Reach(stretch, scored.peers());
  }

  /** What must be attainable for the unit to be trusted with this activity. */
  public double[] stretched(double[] activity) {
    double[] stretched = new double[activity.length];
    Arrays.setAll(stretched, factor -> stretch[factor] * activity[factor]);
    return stretched;
  }
}

package org.deaworkbench.analysis.allocation.problem;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Directional;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.efficiency.Subject;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * What one unit is trusted to attain, after Korhonen and Syrjanen (2004): its planned values, each
 * times its stretch, must be attainable. The stretch is the inefficiency that it keeps.
 *
 * @param proof a mix of units that shows that the unit's present values are within its reach
 * @param response the rows that its results must also keep, under the fitted response
 */
public record Reach(double[] stretch, Peers proof, Returns returns, List<ResponseRow> response) {
  /** Of a unit that may get to best practice at once. */
  public static Reach full(Dataset data, int unit, Returns returns) {
    double[] ones = new double[data.factors()];
    Arrays.fill(ones, 1);
    return new Reach(ones, Peers.only(unit), returns, List.of());
  }

  /** Of a unit that closes, which needs no peers to have nothing. */
  static Reach closed(Dataset data) {
    return new Reach(
        full(data, 0, Returns.CONSTANT).stretch(), Peers.NONE, Returns.CONSTANT, List.of());
  }

  /** The unit's way to the frontier, which {@link #of} takes. */
  public static Rating frontier(Envelope.Solving solving, int unit, Returns returns) {
    return new Directional(returns, Orientation.NONE, false)
        .rate(solving, Subject.of(solving.data(), unit));
  }

  public static Reach of(
      Dataset data, int unit, Returns returns, Rating frontier, double efficiencyGain) {
    if (!(frontier instanceof Rating.Scored scored)) {
      return full(data, unit, returns);
    }
    double[] stretch = full(data, unit, returns).stretch();
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      if (data.value(unit, factor) > 0) {
        double ratio = scored.target()[factor] / data.value(unit, factor);
        stretch[factor] += (1 - efficiencyGain) * ((ratio < Tolerances.EQUALITY ? 0 : ratio) - 1);
      }
    }
    return new Reach(stretch, scored.peers(), returns, List.of());
  }

  /** The activity that a program's peers prove attainable. */
  public double[] support(Dataset data, Peers peers) {
    return (returns == Returns.VARIABLE ? peers.dividedBy(peers.totalWeight()) : peers).mix(data);
  }

  /** The most by which planned values break a row of the response; below 0 if they keep all. */
  public double responseExcess(double[] planned) {
    return response.stream()
        .mapToDouble(row -> row.excess(planned))
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /** What must be attainable for the unit to be trusted with this activity. */
  public double[] stretched(double[] activity) {
    double[] stretched = new double[activity.length];
    Arrays.setAll(stretched, factor -> stretch[factor] * activity[factor]);
    return stretched;
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.List;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Scale efficiency and Banker's (1984) range of most productive scale sizes, from the least and the
 * greatest sum of lambda over the optima of the output-oriented CRS model. NaN where there is none.
 *
 * @param constant the efficiency under constant returns, at most 1
 * @param variable the same under variable returns
 * @param inputLow what the inputs are multiplied by to reach the smallest MPSS
 * @param phi what the outputs are multiplied by, besides that
 */
public record Scale(
    double constant, double variable, double inputLow, double inputHigh, double phi, Trend trend) {

  /** The returns to scale where the unit meets the frontier. */
  public enum Trend {
    INCREASING,
    CONSTANT,
    DECREASING,
    UNDEFINED
  }

  public double efficiency() {
    return Rating.rounded(constant / variable);
  }

  public static Scale of(Envelope.Solving solving, int unit, Orientation orientation) {
    Radial constant = new Radial(Returns.CONSTANT, Orientation.OUTPUT);
    double[] activity = solving.data().activity(unit);
    double[] sizes = new double[2];
    double phi = Double.NaN;
    List<Peers> likely = List.of(Peers.only(unit));
    for (int side = 0; side < sizes.length; side++) {
      Radial.Formulation radial = constant.formulate(solving.data(), activity);
      radial.program().near(likely).minimise().plus(radial.program().size(), side == 0 ? 1 : -1);
      if (!(solving.solve(radial.program()) instanceof Optimum optimum)) {
        return new Scale(
            Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Trend.UNDEFINED);
      }
      sizes[side] = optimum.peers().totalWeight();
      phi = radial.score(optimum);
      likely = List.of(optimum.peers());
    }
    Radial variable = new Radial(Returns.VARIABLE, orientation);
    // Projecting by the inputs meets the same ray at 1 / phi of the size.
    double met = orientation == Orientation.INPUT ? phi : 1;
    Trend trend =
        sizes[1] / met < 1 - Tolerances.SIGNIFICANCE
            ? Trend.INCREASING
            : sizes[0] / met > 1 + Tolerances.SIGNIFICANCE ? Trend.DECREASING : Trend.CONSTANT;
    return new Scale(
        1 / phi,
        variable.efficiency(
            variable.score(solving, activity, List.of(Peers.only(unit), likely.get(0)))),
        Rating.rounded(1 / sizes[1]),
        Rating.rounded(1 / sizes[0]),
        phi,
        trend);
  }
}

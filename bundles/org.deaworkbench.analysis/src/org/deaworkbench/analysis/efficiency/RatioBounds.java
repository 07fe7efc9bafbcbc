package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Program;

/**
 * Bounds on one factor's multiplier weight divided by another's: 0 and infinity leave a side open.
 */
public record RatioBounds(int numerator, int denominator, double lower, double upper)
    implements WeightLimit {
  /**
   * In the envelopment form, each bound is a rate at which one factor may be traded for the other.
   */
  @Override
  public void addTo(Program program, Program.Goal goal, Dataset data) {
    if (lower > 0) {
      trade(program, data, 1, lower);
    }
    if (Double.isFinite(upper)) {
      trade(program, data, -1, upper);
    }
  }

  private void trade(Program program, Dataset data, int direction, double rate) {
    Program.Variable amount = program.variable(0, Double.POSITIVE_INFINITY);
    program.move(numerator, amount, direction * data.sign(numerator));
    program.move(denominator, amount, -direction * data.sign(denominator) * rate);
  }
}

package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Program;

/**
 * Bounds on one factor's multiplier weight (Dyson and Thanassoulis 1988): 0 and infinity leave a
 * side open.
 */
public record AbsoluteBounds(int factor, double lower, double upper) implements WeightLimit {
  /**
   * In the envelopment form, the factor can be sold at the least weight, and bought at the
   * greatest.
   */
  @Override
  public void addTo(Program program, Program.Goal goal, Dataset data) {
    if (lower > 0) {
      trade(program, goal, data.sign(factor), -lower);
    }
    if (Double.isFinite(upper)) {
      trade(program, goal, -data.sign(factor), upper);
    }
  }

  private void trade(Program program, Program.Goal goal, int direction, double cost) {
    Program.Variable amount = program.variable(0, Double.POSITIVE_INFINITY);
    program.move(factor, amount, direction);
    goal.plus(amount, cost);
  }
}

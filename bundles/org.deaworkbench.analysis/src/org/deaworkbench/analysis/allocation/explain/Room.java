package org.deaworkbench.analysis.allocation.explain;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;

/** How far a unit's activity could still improve. */
final class Room {
  private Room() {}

  /** How many steps {@code along} it can take and stay within its reach; below 0 if it is not. */
  static double of(
      Envelope.Solving solving, int unit, Reach reach, double[] activity, double[] along) {
    Dataset data = solving.data();
    Program program =
        new Program(data, reach.stretched(activity), reach.returns()).computed().near(unit);
    Program.Variable steps = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < along.length; factor++) {
      program.move(factor, steps, data.sign(factor) * reach.stretch()[factor] * along[factor]);
    }
    program.minimise().plus(steps, -1);
    Outcome outcome = solving.solve(program);
    if (outcome instanceof Optimum optimum) {
      return optimum.value(steps);
    }
    return outcome == Outcome.Failure.UNBOUNDED
        ? Double.POSITIVE_INFINITY
        : Double.NEGATIVE_INFINITY;
  }
}

package org.deaworkbench.analysis.efficiency;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Tone and Tsutsui's (2010) epsilon-based measure, for the inputs under constant returns: theta,
 * less epsilon times the weighted shares of the inputs that are slack. All values must be above 0.
 *
 * @param weights for each factor, summing to 1 over the inputs
 */
public record EpsilonBased(double epsilon, double[] weights) implements Model {
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    Program program = subject.program(data, Returns.CONSTANT);
    Program.Variable theta = program.variable(0, Double.POSITIVE_INFINITY);
    Program.Goal score = program.minimise().plus(theta, 1);
    for (int factor : data.factorsWhere(Role.INPUT::equals)) {
      program.scale(factor, theta);
      score.plus(program.slack(factor), -epsilon * weights[factor] / subject.activity()[factor]);
    }
    // At an epsilon of 1, theta and the slacks could grow together without end.
    program.minimise().plus(theta, 1);
    Outcome outcome = solving.solve(program.thenLargestSlacks());
    return outcome instanceof Optimum optimum
        ? Rating.Scored.of(data, subject, optimum.value(score), optimum.slacks(), optimum.peers())
        : Rating.Unscored.of(outcome);
  }
}

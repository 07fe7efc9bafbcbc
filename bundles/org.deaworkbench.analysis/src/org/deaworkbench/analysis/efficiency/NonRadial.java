package org.deaworkbench.analysis.efficiency;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Zhou, Ang and Wang (2012): the greatest weighted mean of the shares by which the factors can
 * improve, each by its own. A rating's details are those shares.
 *
 * @param weights for each factor, summing to 1; one of 0 is held
 */
public record NonRadial(Returns returns, double[] weights, boolean weakDisposal) implements Model {
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    double[] activity = subject.activity();
    Program program = subject.program(data, returns);
    Program.Goal goal = program.minimise();
    List<Program.Variable> shares = new ArrayList<>();
    for (int factor = 0; factor < activity.length; factor++) {
      Program.Variable share =
          program.variable(
              0, weights[factor] > 0 && activity[factor] > 0 ? Double.POSITIVE_INFINITY : 0);
      program.move(factor, share, data.sign(factor) * activity[factor]);
      goal.plus(share, -weights[factor]);
      shares.add(share);
      if (weakDisposal && data.role(factor) == Role.UNDESIRABLE_OUTPUT) {
        program.forbidSlack(factor);
      }
    }
    Outcome outcome = solving.solve(program.thenLargestMovableSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    double score = -optimum.value(goal) < Tolerances.EQUALITY ? 0 : -optimum.value(goal);
    return Rating.Scored.of(data, subject, score, optimum.slacks(), optimum.peers())
        .withScore(score, shares.stream().mapToDouble(optimum::value).toArray());
  }
}

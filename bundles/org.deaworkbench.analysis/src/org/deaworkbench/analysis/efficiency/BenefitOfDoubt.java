package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Cherchye, Moesen, Rogge and Van Puyenbroeck (2007): the weighted sum of a unit's outputs under
 * the weights kindest to it, where no unit's sum is above 1. This is the dual: the least total
 * weight of peers that together make as much. Each bound on an output's share is a trade between
 * outputs.
 */
public record BenefitOfDoubt(double leastShare, double greatestShare) implements Model {
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    Dataset data = solving.data();
    double[] outputs = subject.activity();
    long positive = Arrays.stream(outputs).filter(output -> output > 0).count();
    if (positive * greatestShare < 1 - Tolerances.EQUALITY
        || leastShare > 0 && positive < outputs.length) {
      return new Rating.Unscored(
          positive == 0
              ? "undefined: all of its outputs are 0"
              : "infeasible: an output of 0 can't have a share, as the bounds need");
    }
    Program program = subject.program(data, Returns.CONSTANT);
    for (int output = 0; output < outputs.length; output++) {
      if (leastShare > 0) {
        trade(program, outputs, output, leastShare, 1);
      }
      if (greatestShare < 1) {
        trade(program, outputs, output, greatestShare, -1);
      }
    }
    program.minimise().plus(program.size(), 1);
    Outcome outcome = solving.solve(program.thenLargestSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    double score = optimum.value(program.size());
    return Rating.Scored.of(
        data,
        subject,
        score,
        Arrays.stream(optimum.slacks()).map(slack -> slack / score).toArray(),
        optimum.peers().dividedBy(score));
  }

  private static void trade(
      Program program, double[] outputs, int bounded, double share, int side) {
    Program.Variable amount = program.variable(0, Double.POSITIVE_INFINITY);
    for (int output = 0; output < outputs.length; output++) {
      program.move(output, amount, side * ((output == bounded ? 1 : 0) - share) * outputs[output]);
    }
  }
}

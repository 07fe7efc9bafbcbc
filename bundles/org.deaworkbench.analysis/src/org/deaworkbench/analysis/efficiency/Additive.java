package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Charnes, Cooper, Golany, Seiford and Stutz (1985): the largest plain sum of slacks, fixed inputs
 * aside.
 */
public record Additive(Returns returns) implements Model {
  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    return largestSum(solving, subject, returns, factor -> 1);
  }

  /** The largest weighted sum of the slacks of the factors that are not fixed. */
  static Rating largestSum(
      Envelope.Solving solving, Subject subject, Returns returns, IntToDoubleFunction weight) {
    Dataset data = solving.data();
    int[] movable = data.factorsWhere(role -> !role.isFixed());
    Program program = subject.program(data, returns);
    Program.Goal goal = program.minimise();
    for (int factor : movable) {
      goal.plus(program.slack(factor), -weight.applyAsDouble(factor));
    }
    Outcome outcome = solving.solve(program.thenLargestSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    Rating.Scored scored = Rating.Scored.of(data, subject, 0, optimum.slacks(), optimum.peers());
    return scored.withScore(
        Arrays.stream(movable)
            .mapToDouble(factor -> weight.applyAsDouble(factor) * scored.slacks()[factor])
            .sum());
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.function.Predicate;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Chambers, Chung and Färe (1996): the greatest beta by which the moving factors can all improve,
 * each by the size of its own value. Weak disposal allows undesirable outputs no slack.
 */
public record Directional(Returns returns, Predicate<Role> moves, boolean weakDisposal)
    implements Model {
  public Directional(Returns returns, Orientation orientation, boolean weakDisposal) {
    this(returns, orientation::moves, weakDisposal);
  }

  @Override
  public Rating rate(Envelope.Solving solving, int unit) {
    Dataset data = solving.data();
    int[] moving = data.factorsWhere(moves);
    if (Arrays.stream(moving).allMatch(factor -> data.value(unit, factor) == 0)) {
      return new Rating.Unscored("undefined: all of the values that would move are 0");
    }
    Program program = Program.of(data, unit, returns);
    Program.Variable beta = program.variable(0, Double.POSITIVE_INFINITY);
    for (int factor : moving) {
      program.move(factor, beta, data.sign(factor) * Math.abs(data.value(unit, factor)));
    }
    if (weakDisposal) {
      Arrays.stream(data.factorsWhere(Role.UNDESIRABLE_OUTPUT::equals))
          .forEach(program::forbidSlack);
    }
    program.minimise().plus(beta, -1);
    Outcome outcome = solving.solve(program.thenLargestMovableSlacks());
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    return Rating.Scored.of(
        data,
        unit,
        optimum.value(beta) < Rating.ROUNDING ? 0 : optimum.value(beta),
        optimum.slacks(),
        optimum.peers());
  }
}

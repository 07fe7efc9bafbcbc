package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Chambers, Chung and Färe (1996): the greatest beta by which the moving factors can all improve,
 * each by its step of the direction. Weak disposal allows undesirable outputs no slack.
 */
public record Directional(
    Returns returns, Predicate<Role> moves, Direction direction, boolean weakDisposal)
    implements Model {
  public Directional(Returns returns, Orientation orientation, boolean weakDisposal) {
    this(returns, orientation::moves, Direction.OWN, weakDisposal);
  }

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    return rate(solving, subject, Program::thenLargestMovableSlacks);
  }

  @Override
  public double score(Envelope.Solving solving, Subject subject) {
    return rate(solving, subject, UnaryOperator.identity()).score();
  }

  private Rating rate(
      Envelope.Solving solving, Subject subject, UnaryOperator<Program> laterGoals) {
    Dataset data = solving.data();
    double[] activity = subject.activity();
    int[] moving = data.factorsWhere(moves);
    boolean still = Arrays.stream(moving).allMatch(factor -> direction.step(activity, factor) == 0);
    if (still && direction == Direction.OWN) {
      return new Rating.Unscored("undefined: all of the values that would move are 0");
    }
    Program program = subject.program(data, returns);
    // A unit that has the best value of all that moves has nowhere to go, and scores 0.
    Program.Variable beta =
        program.variable(
            subject.isPeer() || still ? 0 : Double.NEGATIVE_INFINITY,
            still ? 0 : Double.POSITIVE_INFINITY);
    for (int factor : moving) {
      program.move(factor, beta, data.sign(factor) * direction.step(activity, factor));
    }
    if (weakDisposal) {
      Arrays.stream(data.factorsWhere(Role.UNDESIRABLE_OUTPUT::equals))
          .forEach(program::forbidSlack);
    }
    program.minimise().plus(beta, -1);
    Outcome outcome = solving.solve(laterGoals.apply(program));
    if (!(outcome instanceof Optimum optimum)) {
      return Rating.Unscored.of(outcome);
    }
    return Rating.Scored.of(
        data,
        subject,
        Math.abs(optimum.value(beta)) < Tolerances.EQUALITY ? 0 : optimum.value(beta),
        optimum.slacks(),
        optimum.peers());
  }
}

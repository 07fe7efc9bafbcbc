package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Tone's slacks-based measure (2001), and with {@code leaveOut} his super-efficiency (2002). Inputs
 * are in the numerator, and every other factor that is not fixed in the denominator. The term of a
 * value of 0 counts as 0. The fraction is made linear by scaling all variables with t, after
 * Charnes and Cooper.
 *
 * <p>The score is rho, at most 1, for what the peers can attain, and delta, at least 1, for what
 * lies beyond them.
 */
public record SlacksBased(Returns returns, Orientation orientation, boolean leaveOut)
    implements Model {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  @Override
  public Rating rate(Envelope.Solving solving, Subject subject) {
    return rate(solving, subject, Program::thenLargestSlacks);
  }

  @Override
  public double score(Envelope.Solving solving, Subject subject) {
    return rate(solving, subject, UnaryOperator.identity()).score();
  }

  private Rating rate(
      Envelope.Solving solving, Subject subject, UnaryOperator<Program> laterGoals) {
    Rating inside = rate(solving, subject, false, laterGoals);
    boolean beyond =
        subject.isPeer()
            ? leaveOut && inside.score() >= 1 - Tolerances.SIGNIFICANCE
            : inside.equals(Rating.Unscored.of(Outcome.Failure.INFEASIBLE));
    return beyond ? rate(solving, subject, true, laterGoals) : inside;
  }

  private Rating rate(
      Envelope.Solving solving,
      Subject subject,
      boolean beyond,
      UnaryOperator<Program> laterGoals) {
    Dataset data = solving.data();
    Program program = subject.program(data, Returns.CONSTANT);
    Program.Variable t = program.variable(0, OPEN);
    Program.Goal numerator = program.minimise().plus(t, 1);
    int denominator = program.row(1);
    program.put(denominator, t, 1);
    int inputs = data.factorsWhere(Role.INPUT::equals).length;
    int others = data.factorsWhere(role -> role != Role.INPUT && !role.isFixed()).length;
    for (int factor = 0; factor < data.factors(); factor++) {
      program.scale(factor, t);
      boolean input = data.role(factor) == Role.INPUT;
      if (subject.activity()[factor] > 0
          && !data.role(factor).isFixed()
          && orientation != (input ? Orientation.OUTPUT : Orientation.INPUT)) {
        // The ordinary measure counts slacks; super-efficiency counts how far the unit may fall
        // back.
        Program.Variable term = beyond ? program.variable(0, OPEN) : program.slack(factor);
        double share = (beyond ? -1 : 1) / ((input ? inputs : others) * subject.activity()[factor]);
        if (beyond) {
          program.move(factor, term, -data.sign(factor));
        }
        if (input) {
          numerator.plus(term, -share);
        } else {
          program.put(denominator, term, share);
        }
      }
    }
    scaleSize(program, t);
    if (beyond) {
      subject.self().ifPresent(program::without);
    }
    return read(solving.solve(laterGoals.apply(program)), data, subject, t, numerator, beyond);
  }

  private static Rating read(
      Outcome outcome,
      Dataset data,
      Subject subject,
      Program.Variable t,
      Program.Goal numerator,
      boolean beyond) {
    if (!(outcome instanceof Optimum optimum) || optimum.value(t) == 0) {
      return Rating.Unscored.of(
          outcome instanceof Optimum && !subject.isPeer() ? Outcome.Failure.INFEASIBLE : outcome);
    }
    if (optimum.value(numerator) < Tolerances.EQUALITY) {
      return new Rating.Unscored("undefined: other units do as well with no input at all");
    }
    Peers peers = optimum.peers().dividedBy(optimum.value(t));
    Rating.Scored scored =
        Rating.Scored.of(
            data,
            subject,
            optimum.value(numerator),
            Arrays.stream(optimum.slacks()).map(slack -> slack / optimum.value(t)).toArray(),
            peers);
    return beyond ? scored.withPeers(peers) : scored;
  }

  /** The sum of the peers' weights is held against t, in place of 1. */
  private void scaleSize(Program program, Program.Variable t) {
    if (returns != Returns.CONSTANT) {
      int row = program.row(0);
      program.put(row, program.size(), 1);
      program.put(row, t, -1);
      if (returns != Returns.VARIABLE) {
        program.put(row, program.variable(0, OPEN), returns == Returns.NON_INCREASING ? 1 : -1);
      }
    }
  }
}

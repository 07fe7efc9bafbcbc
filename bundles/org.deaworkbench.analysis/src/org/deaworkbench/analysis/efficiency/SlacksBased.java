package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * Tone's slacks-based measure (2001), and with {@code leaveOut} his super-efficiency (2002). Inputs
 * are in the numerator, and every other factor that is not fixed in the denominator. The term of a
 * value of 0 counts as 0. The fraction is made linear by scaling all variables with t, after
 * Charnes and Cooper.
 */
public record SlacksBased(Returns returns, Orientation orientation, boolean leaveOut)
    implements Model {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  @Override
  public Rating rate(Envelope.Solving solving, int unit) {
    Rating ordinary = rate(solving, unit, false);
    if (!leaveOut || !(ordinary instanceof Rating.Scored scored)) {
      return ordinary;
    }
    return scored.score() < 1 - 1e-7
        ? new Rating.Scored(1, scored.target(), scored.slacks(), scored.peers(), scored.weights())
        : rate(solving, unit, true);
  }

  private Rating rate(Envelope.Solving solving, int unit, boolean without) {
    Dataset data = solving.data();
    Program program = Program.of(data, unit, Returns.CONSTANT);
    Program.Variable t = program.variable(0, OPEN);
    Program.Goal numerator = program.minimise().plus(t, 1);
    int denominator = program.row(1);
    program.put(denominator, t, 1);
    int inputs = data.factorsWhere(Role.INPUT::equals).length;
    int others = data.factorsWhere(role -> role != Role.INPUT && !role.isFixed()).length;
    for (int factor = 0; factor < data.factors(); factor++) {
      program.scale(factor, t);
      boolean input = data.role(factor) == Role.INPUT;
      if (data.value(unit, factor) > 0
          && !data.role(factor).isFixed()
          && orientation != (input ? Orientation.OUTPUT : Orientation.INPUT)) {
        // The ordinary measure counts slacks; super-efficiency counts how far the unit may fall
        // back.
        Program.Variable term = without ? program.variable(0, OPEN) : program.slack(factor);
        double share = (without ? -1 : 1) / ((input ? inputs : others) * data.value(unit, factor));
        if (without) {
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
    return read(
        solving.solve((without ? program.without(unit) : program).thenLargestSlacks()),
        data,
        unit,
        t,
        numerator,
        without);
  }

  private static Rating read(
      Outcome outcome,
      Dataset data,
      int unit,
      Program.Variable t,
      Program.Goal numerator,
      boolean without) {
    if (!(outcome instanceof Optimum optimum) || optimum.value(t) == 0) {
      return Rating.Unscored.of(outcome);
    }
    if (optimum.value(numerator) < Rating.ROUNDING) {
      return new Rating.Unscored("undefined: other units do as well with no input at all");
    }
    Peers peers = optimum.peers().dividedBy(optimum.value(t));
    Rating.Scored scored =
        Rating.Scored.of(
            data,
            unit,
            optimum.value(numerator),
            Arrays.stream(optimum.slacks()).map(slack -> slack / optimum.value(t)).toArray(),
            peers);
    return without ? scored.withPeers(peers) : scored;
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

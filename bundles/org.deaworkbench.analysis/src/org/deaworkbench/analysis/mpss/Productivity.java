package org.deaworkbench.analysis.mpss;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * The paper's Definition 1 for six roles: the least share theta of an activity's burdens with which
 * a mix of units, at any scale and in no better surroundings, matches its benefits. With only
 * inputs and outputs it is the score under constant returns.
 */
public final class Productivity {

  private Productivity() {}

  /** Whether productivity has fallen by more than rounding; not where either is undefined. */
  public static boolean isLower(double before, double after) {
    return after < before - Tolerances.SIGNIFICANCE;
  }

  /** Why the activity has no productivity, if it has none. */
  public static Optional<String> whyUndefined(Dataset data, double[] activity) {
    if (!hasAny(data, activity, 1)) {
      return Optional.of("it produces nothing that is wanted");
    }
    return hasAny(data, activity, -1) ? Optional.empty() : Optional.of("it uses nothing");
  }

  /** NaN where it is undefined, or where no mix of units is comparable. */
  public static double of(Envelope.Solving solving, int unit, double[] activity, Peers likely) {
    if (whyUndefined(solving.data(), activity).isPresent()) {
      return Double.NaN;
    }
    Program program = new Program(solving.data(), activity, Returns.CONSTANT);
    Program.Variable theta = formulate(solving.data(), program, activity);
    return solving.solve(program.near(unit).computedUnlessObserved().near(List.of(likely)))
            instanceof Optimum optimum
        ? Rating.rounded(optimum.value(theta))
        : Double.NaN;
  }

  /**
   * For each factor, what a unit more of it adds to {@code P v . a - u . a}, where v and u are the
   * duals at the observed unit and P is its productivity. They stay feasible after any change, so a
   * change that keeps this sum from rising leaves the unit no less productive.
   */
  public static double[] lossRates(Envelope.Solving solving, int unit, Position position) {
    Dataset data = solving.data();
    double[] own = data.activity(unit);
    double productivity = position.productivity();
    double[] rates = new double[own.length];
    if (!(productivity > 0)) {
      return rates;
    }
    // Where the duals are not unique, those of a slightly worse activity are, for every solver.
    double[] weights = {};
    for (double nudge : new double[] {1e-3, 1e-4, 1e-5, 1e-6, 0}) {
      weights = duals(solving, unit, worsened(data, own, nudge), position.peers());
      double burden = worth(data, weights, own, -1);
      if (burden > 0
          && worth(data, weights, own, 1) >= (productivity - Tolerances.EQUALITY) * burden) {
        break;
      }
    }
    double burden = worth(data, weights, own, -1);
    double benefit = worth(data, weights, own, 1);
    for (int factor = 0; factor < rates.length && benefit > 0; factor++) {
      rates[factor] = weights[factor] / burden * (data.sign(factor) > 0 ? -1 : benefit / burden);
    }
    return rates;
  }

  private static Program.Variable formulate(Dataset data, Program program, double[] activity) {
    Program.Variable theta = program.variable(0, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < activity.length; factor++) {
      if (data.role(factor).isFixed()) {
        program.scale(factor, program.size());
      } else if (data.sign(factor) < 0) {
        program.scale(factor, theta);
      }
    }
    program.minimise().plus(theta, 1);
    return theta;
  }

  private static double[] duals(
      Envelope.Solving solving, int unit, double[] activity, Peers likely) {
    Dataset data = solving.data();
    Program program = new Program(data, activity, Returns.CONSTANT);
    formulate(data, program, activity);
    Optimum optimum =
        solving.solve(program.near(unit).computedUnlessObserved().near(List.of(likely))).optimum();
    double[] weights = new double[activity.length];
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      // An output that the unit lacks could have any weight up to some limit; 0 is always valid.
      boolean lacked = data.sign(factor) > 0 && activity[factor] == 0;
      boolean counts =
          optimum.price(factor) * Math.max(activity[factor], data.scale(factor))
              > Tolerances.PRIMAL_FEASIBILITY;
      weights[factor] = counts && !lacked ? optimum.price(factor) : 0;
    }
    return weights;
  }

  private static double[] worsened(Dataset data, double[] own, double nudge) {
    double[] worse = own.clone();
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      double size = own[factor] > 0 || data.sign(factor) > 0 ? own[factor] : data.scale(factor);
      worse[factor] -= data.sign(factor) * nudge * TieBreaks.weight(factor) * size;
    }
    return worse;
  }

  private static double worth(Dataset data, double[] weights, double[] activity, int sign) {
    return Arrays.stream(movable(data, sign))
        .mapToDouble(factor -> weights[factor] * activity[factor])
        .sum();
  }

  private static boolean hasAny(Dataset data, double[] activity, int sign) {
    for (int factor : movable(data, sign)) {
      if (activity[factor] > 0) {
        return true;
      }
    }
    return false;
  }

  private static int[] movable(Dataset data, int sign) {
    return data.factorsWhere(role -> !role.isFixed() && role.sign() == sign);
  }
}

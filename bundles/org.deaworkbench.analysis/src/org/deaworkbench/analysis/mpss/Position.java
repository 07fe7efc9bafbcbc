package org.deaworkbench.analysis.mpss;

import java.util.Arrays;
import java.util.Map;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.envelopment.Peers;

/**
 * Where an activity stands against its most productive scale size.
 *
 * @param multipliers the radial factor of each role that has one: the paper's phi and theta
 * @param gap the sum of the signed departures of the multipliers from 1
 * @param rho the paper's equation (3), in the data's mixed units
 * @param distance the mean relative difference from the target, from 0 to 1
 * @param productivity NaN where it is undefined
 * @param idle whether the activity produces nothing
 */
public record Position(
    Map<Role, Double> multipliers,
    double gap,
    double rho,
    double distance,
    double[] target,
    double[] slacks,
    Peers peers,
    double productivity,
    boolean idle) {
  /** Of a unit that is no more, and so has no figures. */
  public static final Position CLOSED =
      new Position(
          Map.of(),
          Double.NaN,
          Double.NaN,
          Double.NaN,
          new double[0],
          new double[0],
          Peers.NONE,
          Double.NaN,
          true);

  Position with(Peers otherPeers, double otherProductivity) {
    return new Position(
        multipliers, gap, rho, distance, target, slacks, otherPeers, otherProductivity, idle);
  }

  /** Theorem 1, but producing nothing is no productive scale size. */
  public boolean isAtMpss() {
    return isOwnTarget() && !idle;
  }

  /** No gap and no slack. */
  boolean isOwnTarget() {
    return gap == 0 && Arrays.stream(slacks).allMatch(slack -> slack == 0);
  }
}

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
 */
public record Position(
    Map<Role, Double> multipliers,
    double gap,
    double rho,
    double distance,
    double[] target,
    double[] slacks,
    Peers peers) {
  /** Theorem 1: no gap and no slack. */
  public boolean isAtMpss() {
    return gap == 0 && Arrays.stream(slacks).allMatch(slack -> slack == 0);
  }
}

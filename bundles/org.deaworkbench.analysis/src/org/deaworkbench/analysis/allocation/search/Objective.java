package org.deaworkbench.analysis.allocation.search;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.allocation.problem.Penalty;

/**
 * What a method has the search minimise: the weighted mean of the units' penalties, and the costs
 * of any variables that the units share.
 *
 * @param size what the penalties are divided by to be near 1
 * @param countsHarm whether a unit can be protected from a rise in its penalty
 * @param coupling rows of the method's own, in place of the budgets
 */
public record Objective(
    List<Penalty> penalties, double size, boolean countsHarm, Optional<Coupling> coupling) {
  /** Of distances, which are near 1 already. */
  public static Objective ofDistances(List<Penalty> distances) {
    return new Objective(distances, 1, true, Optional.empty());
  }
}

package org.deaworkbench.analysis.allocation.sampling;

import org.deaworkbench.analysis.allocation.problem.Move;

/**
 * An attainable move of one unit, with what it does to the unit once that is evaluated anew.
 *
 * @param cost the unit's distance afterwards, or its part of the goals
 * @param harm the rise in its distance, or 0
 * @param lost the fall in its productivity if that is kept, or 0
 * @param extent the sum of the changes, each relative to the unit's own value
 */
record Trial(Move move, double cost, double harm, double lost, double extent) {
  double[] change() {
    return move.change();
  }
}

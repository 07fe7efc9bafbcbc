package org.deaworkbench.core.internal.malmquist;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.panel.MalmquistIndex;
import org.deaworkbench.model.study.Unit;

/**
 * One unit's change from a period to the next.
 *
 * @param row its row in the earlier period, or else in the later
 * @param period the position of the later period
 * @param cumulative the change since the first period
 * @param status why it has no index; empty if it has one
 */
record Step(Unit row, int period, MalmquistIndex change, MalmquistIndex cumulative, String status) {
  /** The geometric mean of the changes that exist, part by part. */
  static double mean(List<Step> steps, ToDoubleFunction<MalmquistIndex> part) {
    return Math.exp(
        steps.stream()
            .map(Step::change)
            .mapToDouble(part)
            .filter(Double::isFinite)
            .map(Math::log)
            .average()
            .orElse(Double.NaN));
  }
}

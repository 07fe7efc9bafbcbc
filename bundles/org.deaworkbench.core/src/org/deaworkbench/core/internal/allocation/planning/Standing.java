package org.deaworkbench.core.internal.allocation.planning;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.mpss.Position;

/**
 * How a set of units stands, as plain means. "After" always means this, found anew for the planned
 * values.
 *
 * @param productivity NaN if no unit has one
 */
public record Standing(double distance, double productivity) {
  static Standing of(List<Position> positions) {
    return new Standing(
        mean(positions, Position::distance), mean(positions, Position::productivity));
  }

  /** Of the units that stay open, so that closing the worst does not pass for progress. */
  public static Standing now(Plan plan) {
    return of(
        plan.units().stream().filter(share -> !share.isClosed()).map(Plan.Share::initial).toList());
  }

  public static Standing after(Plan plan) {
    return of(plan.units().stream().map(Plan.Share::reevaluated).toList());
  }

  private static double mean(List<Position> positions, ToDoubleFunction<Position> figure) {
    return positions.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .sorted()
        .average()
        .orElse(Double.NaN);
  }
}

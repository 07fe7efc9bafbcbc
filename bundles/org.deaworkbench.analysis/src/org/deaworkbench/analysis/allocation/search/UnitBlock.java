package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * One unit's block of the program: what it may do, and what each aim charges for it. Costs are near
 * 1 for a change of 100%.
 */
final class UnitBlock {

  private final int unit;
  private final int rank;
  private final int group;
  private final double[] size;
  private final double[] start;
  private final Penalty penalty;
  private final double measureSize;
  private final double weight;
  private final Penalty loss;
  private final Reach reach;
  private final List<Segment> segments = new ArrayList<>();

  /**
   * Cuts each factor's finite range at the least change and at the penalty's kink.
   *
   * @param rank the unit's place in sorted order
   */
  UnitBlock(
      Today today,
      AllocationProblem problem,
      Objective objective,
      int unit,
      int rank,
      Range range) {
    Dataset data = today.data();
    this.unit = unit;
    this.rank = rank;
    group = problem.groups()[unit];
    penalty = objective.penalties().get(unit);
    measureSize = objective.size();
    weight = problem.weights()[unit] * data.units();
    reach = range.reach();
    loss =
        problem.safeguards().keepProductivity() && !problem.closes(unit)
            ? today.productivityLosses().get(unit)
            : Penalty.linear(new double[data.factors()]);
    size = new double[data.factors()];
    start = new double[data.factors()];
    for (int factor = 0; factor < start.length; factor++) {
      size[factor] = data.value(unit, factor) > 0 ? data.value(unit, factor) : data.scale(factor);
      start[factor] = Math.max(range.lower()[factor], Math.min(range.upper()[factor], 0));
      cut(factor, range.upper()[factor], problem.isWhole(factor));
      cut(factor, range.lower()[factor], problem.isWhole(factor));
    }
  }

  int unit() {
    return unit;
  }

  /** The unit's own value, or the factor's mean if that is 0. */
  double size(int factor) {
    return size[factor];
  }

  int group() {
    return group;
  }

  Reach reach() {
    return reach;
  }

  /** The least change that the bounds allow, from which the segments run outwards. */
  double[] start() {
    return start.clone();
  }

  List<Segment> segments() {
    return segments;
  }

  /**
   * How far the change lifts what a safeguard, LOSS or HARM, watches; negative if the unit gains.
   */
  double rise(Aim safeguard, double[] change) {
    return safeguard == Aim.LOSS
        ? loss.after(change)
        : (penalty.after(change) - penalty.before()) / measureSize;
  }

  /** The same for each unit taken of the segment. */
  double rise(Aim safeguard, Segment segment) {
    return safeguard == Aim.LOSS
        ? segment.direction() * loss.slope()[segment.factor()]
        : segment.rate() / measureSize;
  }

  /** What the aim charges for each unit of a safeguard's rise above 0. */
  double breachCost(Aim aim, Aim safeguard) {
    return aim == safeguard ? weight : 0;
  }

  double cost(Aim aim, double[] change) {
    return switch (aim) {
      case LOSS, HARM -> weight * Math.max(0, rise(aim, change));
      case OBJECTIVE -> weight * rise(Aim.HARM, change);
      case CHANGE, TIE -> {
        double sum = 0;
        for (int factor = 0; factor < change.length; factor++) {
          sum +=
              aim == Aim.TIE
                  ? tieCost(factor) * change[factor]
                  : Math.abs(change[factor]) / size[factor];
        }
        yield sum;
      }
      case VIOLATION, MISS, SECOND_OBJECTIVE -> 0;
    };
  }

  /** What the aim charges for each unit taken of the segment, safeguards aside. */
  double cost(Aim aim, Segment segment) {
    return switch (aim) {
      case OBJECTIVE -> weight * rise(Aim.HARM, segment);
      case CHANGE -> 1 / size[segment.factor()];
      case TIE -> segment.direction() * tieCost(segment.factor());
      case VIOLATION, MISS, SECOND_OBJECTIVE, LOSS, HARM -> 0;
    };
  }

  /** The same, less the change at these prices. */
  double reducedCost(PricingSubproblem.Prices level, Segment segment) {
    double cost = cost(level.aim(), segment);
    double net = cost - segment.direction() * level.byGroup()[group][segment.factor()];
    return Math.abs(net) <= Tolerances.INHERITED_ERROR * Math.abs(cost) ? 0 : net;
  }

  private double tieCost(int factor) {
    return TieBreaks.weight((long) rank * size.length + factor) / size[factor];
  }

  /**
   * For whole numbers, a chord across the kink is exact where it matters, and a far tighter
   * relaxation.
   */
  private void cut(int factor, double end, boolean whole) {
    double kink = penalty.kink()[factor];
    double direction = Math.signum(end - start[factor]);
    double[] cuts =
        whole
            ? new double[] {
              direction * Math.floor(direction * kink), direction * Math.ceil(direction * kink)
            }
            : new double[] {kink};
    double from = start[factor];
    for (double at : cuts) {
      if (penalty.steepness()[factor] > 0
          && Math.min(direction * (at - from), direction * (end - at))
              > Tolerances.BACKWARD_ERROR * size[factor]) {
        addSegment(factor, from, at);
        from = at;
      }
    }
    addSegment(factor, from, end);
  }

  private void addSegment(int factor, double from, double to) {
    if (from != to) {
      segments.add(
          new Segment(
              factor,
              to > from ? 1 : -1,
              Math.abs(to - from),
              Math.signum(to - from) * penalty.rate(factor, from, to)));
    }
  }
}

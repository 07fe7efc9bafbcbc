package org.deaworkbench.analysis.allocation.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Tolerances;

/** Finds what stopped each unit from taking more of each budgeted factor. */
public final class BindingLimitFinder {

  private final Today today;
  private final Dataset data;
  private final AllocationProblem problem;
  private final List<Range> ranges;
  private final List<Penalty> penalties;

  public BindingLimitFinder(Today today, Method.Optimising method, AllocationProblem problem) {
    this.today = today;
    this.problem = problem;
    data = today.data();
    ranges = Range.of(today, problem);
    penalties = method.objective(today, problem, method.penalties(today, problem)).penalties();
  }

  /** By unit, and then in the order of {@link AllocationProblem#budgetedFactors}. */
  public List<List<BindingLimit>> of(Plan plan) {
    int[] factors = problem.budgetedFactors();
    int[] directions =
        Arrays.stream(factors)
            .map(
                factor ->
                    plan.total(factor) < -Tolerances.SIGNIFICANCE * data.scale(factor) ? -1 : 1)
            .toArray();
    List<Penalty> losses =
        problem.safeguards().keepProductivity() ? today.productivityLosses() : List.of();
    return today
        .envelope()
        .eachUnit(
            today.workers(),
            "Explaining the plan",
            (solving, unit) ->
                IntStream.range(0, factors.length)
                    .mapToObj(
                        i -> {
                          Plan.Share share = plan.units().get(unit);
                          BindingLimit reason =
                              reason(solving, unit, share, factors[i], directions[i]);
                          boolean guarded =
                              !losses.isEmpty()
                                  && directions[i] * losses.get(unit).slope()[factors[i]] > 0
                                  && losses.get(unit).after(share.change()) > -Tolerances.EQUALITY;
                          return reason == BindingLimit.ELSEWHERE && guarded
                              ? BindingLimit.PRODUCTIVITY
                              : reason;
                        })
                    .toList());
  }

  /** A driver is stopped only by a result that can't give way, so this is about results alone. */
  private boolean breaksResponse(Reach reach, double[] planned, int factor, int direction) {
    return direction == data.sign(factor)
        && reach.response().stream()
            .anyMatch(
                row ->
                    row.result() == factor
                        && row.tightest(planned).excess(planned) > -Tolerances.SIGNIFICANCE);
  }

  private BindingLimit reason(
      Envelope.Solving solving, int unit, Plan.Share share, int factor, int direction) {
    Range range = ranges.get(unit);
    double change = share.change()[factor];
    double step = Tolerances.SIGNIFICANCE * Math.max(data.value(unit, factor), data.scale(factor));
    if (problem.closes(unit)) {
      return BindingLimit.CLOSED;
    }
    if (problem.lower()[unit][factor] == problem.upper()[unit][factor]
        && data.value(unit, factor) > 0) {
      return BindingLimit.PIN;
    }
    if (direction * ((direction > 0 ? range.upper() : range.lower())[factor] - change) < step) {
      return direction < 0 && share.planned()[factor] < step
          ? BindingLimit.NOTHING_LEFT
          : BindingLimit.BOUND;
    }
    Penalty penalty = penalties.get(unit);
    if (direction * penalty.rate(factor, change, change + direction * step) > 0) {
      return penalty.steepness()[factor] > 0 && Math.abs(change - penalty.kink()[factor]) < step
          ? BindingLimit.AT_TARGET
          : BindingLimit.PAST_TARGET;
    }
    if (breaksResponse(range.reach(), share.planned(), factor, direction)) {
      return BindingLimit.RESPONSE;
    }
    double[] along = new double[data.factors()];
    along[factor] = step;
    return direction == data.sign(factor)
            && !(Room.of(solving, unit, range.reach(), share.planned(), along) > 1)
        ? BindingLimit.FRONTIER
        : BindingLimit.ELSEWHERE;
  }
}

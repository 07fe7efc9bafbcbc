package org.deaworkbench.analysis.allocation.explain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Measure;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;

/** Questions about activities that a plan did not choose. */
public final class Attainability {
  private static final double ROUNDING = 1e-7;

  /**
   * Sharing out each total in proportion to the units' values.
   *
   * @param objective the plan's own measure, for those changes
   */
  public record Proportional(List<Boolean> attainable, int outOfBounds, double objective) {}

  private final Envelope envelope;
  private final Workers workers;
  private final Dataset data;
  private final Formulator formulator;

  public Attainability(Today today, Method method, AllocationProblem problem) {
    envelope = today.envelope();
    workers = today.workers();
    formulator =
        new Formulator(today, problem, Objective.ofDistances(method.measures(today, problem)));
    data = envelope.data();
  }

  /** For each unit, what stopped it in each of the budgeted factors. */
  public List<List<StopReason>> stops(Plan plan) {
    int[] factors = formulator.allocation().budgetedFactors();
    double[] totals = Arrays.stream(factors).mapToDouble(plan::total).toArray();
    return envelope.eachUnit(
        workers,
        "Explaining the plan",
        (solving, unit) ->
            IntStream.range(0, totals.length)
                .mapToObj(
                    i -> {
                      int factor = factors[i];
                      return stop(
                          solving,
                          unit,
                          plan.units().get(unit),
                          factor,
                          totals[i] < -ROUNDING * data.scale(factor) ? -1 : 1);
                    })
                .toList());
  }

  /** Shares out the plan's totals by size instead. */
  public Proportional proportional(Plan plan) {
    double[] rates =
        IntStream.range(0, data.factors())
            .mapToDouble(
                factor -> data.total(factor) > 0 ? plan.total(factor) / data.total(factor) : 0)
            .toArray();
    double objective = 0;
    int outOfBounds = 0;
    double[][] activities = new double[data.units()][];
    for (int unit = 0; unit < activities.length; unit++) {
      double[] own = data.activity(unit);
      double[] change =
          IntStream.range(0, own.length)
              .mapToDouble(factor -> rates[factor] * own[factor])
              .toArray();
      activities[unit] =
          IntStream.range(0, own.length)
              .mapToDouble(factor -> own[factor] + change[factor])
              .toArray();
      objective += formulator.allocation().weights()[unit] * formulator.measure(unit).after(change);
      Range range = formulator.range(unit);
      outOfBounds +=
          IntStream.range(0, own.length)
                  .anyMatch(
                      factor ->
                          Math.max(
                                  range.lower()[factor] - change[factor],
                                  change[factor] - range.upper()[factor])
                              > ROUNDING * own[factor])
              ? 1
              : 0;
    }
    double[] everyFactor = IntStream.range(0, data.factors()).mapToDouble(data::scale).toArray();
    return new Proportional(
        envelope.eachUnit(
            workers,
            "Comparing with proportional shares",
            (solving, unit) -> room(solving, unit, activities[unit], everyFactor) > -Optimum.NOISE),
        outOfBounds,
        objective);
  }

  private StopReason stop(
      Envelope.Solving solving, int unit, Plan.Share share, int factor, int direction) {
    Range range = formulator.range(unit);
    double change = share.change()[factor];
    double step = ROUNDING * Math.max(data.value(unit, factor), data.scale(factor));
    if (formulator.allocation().lower()[unit][factor]
            == formulator.allocation().upper()[unit][factor]
        && data.value(unit, factor) > 0) {
      return StopReason.PIN;
    }
    if (direction * ((direction > 0 ? range.upper() : range.lower())[factor] - change) < step) {
      return direction < 0 && share.planned()[factor] < step
          ? StopReason.NOTHING_LEFT
          : StopReason.BOUND;
    }
    Measure measure = formulator.measure(unit);
    if (direction * measure.rate(factor, change, change + direction * step) > 0) {
      return measure.steepness()[factor] > 0 && Math.abs(change - measure.kink()[factor]) < step
          ? StopReason.AT_TARGET
          : StopReason.PAST_TARGET;
    }
    double[] along = new double[data.factors()];
    along[factor] = step;
    return direction == data.sign(factor) && !(room(solving, unit, share.planned(), along) > 1)
        ? StopReason.FRONTIER
        : StopReason.ELSEWHERE;
  }

  /**
   * How many steps {@code along} the activity can improve and stay within the unit's reach;
   * negative if it is not.
   */
  private double room(Envelope.Solving solving, int unit, double[] activity, double[] along) {
    Reach reach = formulator.range(unit).reach();
    Program program = new Program(data, reach.stretched(activity), Returns.VARIABLE).near(unit);
    Program.Variable steps = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < along.length; factor++) {
      program.move(factor, steps, data.sign(factor) * reach.stretch()[factor] * along[factor]);
    }
    program.minimise().plus(steps, -1);
    return solving.solve(program) instanceof Optimum optimum
        ? optimum.value(steps)
        : Double.NEGATIVE_INFINITY;
  }
}

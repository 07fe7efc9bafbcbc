package org.deaworkbench.analysis.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.analysis.response.Elasticities;
import org.deaworkbench.analysis.response.History;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.lp.Tolerances;

/** Forecasts each past change in the outputs with only what was known before it. */
public final class Backtester {
  /** A unit whose driver changed by a larger share is taken to have become another unit. */
  public static final double LARGEST_CHANGE = 0.3;

  public static final int LEAST_PERIODS = 3;

  private final History history;
  private final Dataset data;
  private final Returns returns;
  private final Workers workers;
  private final List<DoubleUnaryOperator> transforms;

  private Backtester(History history, Returns returns, Workers workers) {
    this.history = history;
    this.returns = returns;
    this.workers = workers;
    data = history.rows();
    transforms = IntStream.range(0, data.factors()).mapToObj(history::transform).toList();
  }

  /** For each output. The first pair of periods has no history before it, and gives no cases. */
  public static List<Forecasts> run(History history, Returns returns, Workers workers) {
    Backtester backtester = new Backtester(history, returns, workers);
    List<Forecasts> all =
        Arrays.stream(history.rows().factorsWhere(Role.OUTPUT::equals))
            .mapToObj(output -> new Forecasts(output, new ArrayList<>()))
            .toList();
    for (int earlier = 1; earlier + 1 < history.periods(); earlier++) {
      backtester.addPair(earlier, all);
    }
    return all;
  }

  private void addPair(int earlier, List<Forecasts> all) {
    int[] present =
        IntStream.range(0, history.units())
            .filter(unit -> history.rowOf()[earlier][unit] != History.ABSENT)
            .toArray();
    int[] from = Arrays.stream(present).map(unit -> history.rowOf()[earlier][unit]).toArray();
    int[] to = Arrays.stream(present).map(unit -> history.rowOf()[earlier + 1][unit]).toArray();
    ResponseFit table = new ResponseFit(history.between(earlier, earlier));
    ResponseFit changes = new ResponseFit(history.between(0, earlier));
    if (table.all().isEmpty() || changes.all().isEmpty()) {
      return;
    }
    List<Double> frontier =
        Envelope.of(data.of(from), workers)
            .eachUnit(
                workers,
                "Forecasting along the frontier",
                (solving, unit) ->
                    isComparable(from[unit], to[unit])
                        ? alongFrontier(solving, unit, data.activity(to[unit]))
                        : Double.NaN);
    for (Forecasts forecasts : all) {
      Optional<Elasticities> byTable = table.of(forecasts.output());
      Optional<Elasticities> byHistory = changes.of(forecasts.output());
      List<Forecasts.Case> cases = new ArrayList<>();
      for (int unit = 0;
          unit < from.length && byTable.isPresent() && byHistory.isPresent();
          unit++) {
        if (Double.isFinite(frontier.get(unit))) {
          double[] step = step(from[unit], to[unit]);
          cases.add(
              new Forecasts.Case(
                  to[unit],
                  step[forecasts.output()],
                  new double[] {
                    frontier.get(unit), byTable.get().forecast(step), byHistory.get().forecast(step)
                  }));
        }
      }
      cases.removeIf(
          each -> !Double.isFinite(each.actual() + Arrays.stream(each.forecasts()).sum()));
      forecasts.cases().addAll(centred(cases));
    }
  }

  private boolean isComparable(int from, int to) {
    return to != History.ABSENT
        && Arrays.stream(data.factorsWhere(Role::isDriver))
            .allMatch(
                driver ->
                    Math.abs(data.value(to, driver) / data.value(from, driver) - 1)
                        <= LARGEST_CHANGE);
  }

  /** The logarithm of how far the outputs can grow; not finite if they can't be had at all. */
  private double alongFrontier(Envelope.Solving solving, int unit, double[] later) {
    Dataset peers = solving.data();
    int[] outputs = peers.factorsWhere(Role.OUTPUT::equals);
    Arrays.stream(outputs).forEach(output -> later[output] = peers.value(unit, output));
    Reach reach = Reach.of(peers, unit, returns, Reach.frontier(solving, unit, returns), 0);
    Program program = new Program(peers, reach.stretched(later), returns).computed().near(unit);
    Program.Variable growth = program.variable(0, Double.POSITIVE_INFINITY);
    Arrays.stream(outputs).forEach(output -> program.scale(output, growth));
    program.minimise().plus(growth, -1);
    return solving.solve(program) instanceof Optimum optimum
            && optimum.value(growth) > Tolerances.EQUALITY
        ? Math.log(optimum.value(growth))
        : Double.NaN;
  }

  private double[] step(int from, int to) {
    return IntStream.range(0, data.factors())
        .mapToDouble(
            factor ->
                transforms.get(factor).applyAsDouble(data.value(to, factor))
                    - transforms.get(factor).applyAsDouble(data.value(from, factor)))
        .toArray();
  }

  /** What all units had in common, such as the weather, is no plan's doing. */
  private static List<Forecasts.Case> centred(List<Forecasts.Case> cases) {
    double actual = cases.stream().mapToDouble(Forecasts.Case::actual).average().orElse(0);
    double[] means =
        Arrays.stream(Way.values())
            .mapToDouble(
                way -> cases.stream().mapToDouble(each -> each.forecast(way)).average().orElse(0))
            .toArray();
    return cases.stream()
        .map(
            each ->
                new Forecasts.Case(
                    each.row(),
                    each.actual() - actual,
                    IntStream.range(0, means.length)
                        .mapToDouble(way -> each.forecasts()[way] - means[way])
                        .toArray()))
        .toList();
  }
}

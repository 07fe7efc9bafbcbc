package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.TotalsMethod;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;
import org.deaworkbench.analysis.response.Estimate;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.analysis.response.SecondOpinion;
import org.deaworkbench.lp.Tolerances;

/**
 * One way to share out, and what would come of it.
 *
 * @param changes by unit and factor
 * @param totals of the changes, by factor
 * @param losers how many units would end worse off or less productive
 */
public record Prospect(
    Dataset data,
    ResponseFit fit,
    List<double[]> changes,
    double[] totals,
    SecondOpinion opinion,
    Standing standing,
    int losers) {
  public static Prospect of(Planner planner, Plan plan) {
    return of(
        planner,
        plan.units().stream().map(Plan.Share::change).toList(),
        plan.units().stream().map(share -> Optional.of(share.reevaluated())).toList());
  }

  public static Prospect ofDoingNothing(Planner planner) {
    Dataset data = planner.today().data();
    return of(
        planner,
        Collections.nCopies(data.units(), new double[data.factors()]),
        planner.today().assessments().stream().map(unit -> Optional.of(unit.position())).toList());
  }

  static Prospect of(Planner planner, List<double[]> changes, List<Optional<Position>> after) {
    Today today = planner.today();
    List<double[]> planned =
        IntStream.range(0, changes.size())
            .mapToObj(unit -> today.changed(unit, changes.get(unit)))
            .toList();
    long losers =
        IntStream.range(0, changes.size())
            .filter(
                unit ->
                    after
                        .get(unit)
                        .filter(position -> loses(today.position(unit), position))
                        .isPresent())
            .count();
    return new Prospect(
        today.data(),
        planner.fit(),
        changes,
        totals(today.data(), changes),
        new SecondOpinion(today.data(), planner.fit(), planned),
        Standing.of(after.stream().flatMap(Optional::stream).toList()),
        (int) losers);
  }

  /** The change in a factor's total, as a share of today's. */
  public double promised(int factor) {
    double change = totals[factor];
    return Math.abs(change) <= Tolerances.EQUALITY * data.total(factor)
        ? 0
        : change / data.total(factor);
  }

  /**
   * The same by the second opinion. An input is as planned, and a result without a fit has none.
   */
  public Optional<Estimate> expected(int factor) {
    return data.role(factor).isResult()
        ? fit.of(factor).map(unused -> opinion.changeWithRange(factor))
        : Optional.of(Estimate.certain(promised(factor)));
  }

  /** The gain in the goals by the second opinion, if it has one on all of them. */
  public Optional<Estimate> expectedGain(TotalsMethod method) {
    Optional<Estimate> gain = Optional.of(Estimate.certain(0));
    for (int goal : method.goals()) {
      gain =
          gain.flatMap(sum -> expected(goal).map(change -> sum.plus(method.share(goal), change)));
    }
    return gain;
  }

  public double promisedGain(TotalsMethod method) {
    return Arrays.stream(method.goals())
        .mapToDouble(goal -> method.share(goal) * promised(goal))
        .sum();
  }

  public boolean movesDrivers() {
    int[] drivers = data.factorsWhere(role -> role.isDriver());
    return changes.stream()
        .anyMatch(change -> Arrays.stream(drivers).anyMatch(driver -> change[driver] != 0));
  }

  private static double[] totals(Dataset data, List<double[]> changes) {
    DoubleSummaryStatistics[] totals = new DoubleSummaryStatistics[data.factors()];
    Arrays.setAll(totals, factor -> new DoubleSummaryStatistics());
    for (int unit : data.sortedUnits()) {
      double[] change = changes.get(unit);
      for (int factor = 0; factor < totals.length; factor++) {
        totals[factor].accept(change[factor]);
      }
    }
    return Arrays.stream(totals).mapToDouble(DoubleSummaryStatistics::getSum).toArray();
  }

  private static boolean loses(Position now, Position after) {
    return Penalty.isWorse(now.distance(), after.distance())
        || Productivity.isLower(now.productivity(), after.productivity());
  }
}

package org.deaworkbench.core.internal.followup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.response.Deviation;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.FollowUp;

/**
 * The units that are in both a plan and the new values. Its rows are those units, in the plan's
 * order.
 */
final class Progress {
  private final FoundPlan found;
  private final FollowUp followUp;
  private final int[] matched;
  private final List<double[]> before;
  private final List<double[]> planned;
  private final List<double[]> actual;
  private final Map<Integer, List<Deviation>> deviations = new HashMap<>();

  Progress(FoundPlan found, FollowUp followUp) {
    this.found = found;
    this.followUp = followUp;
    Run run = found.run();
    Map<String, Values> byName = new HashMap<>();
    followUp.getActuals().forEach(row -> byName.put(row.getUnit(), Studies.values(row)));
    matched =
        IntStream.range(0, run.units().size())
            .filter(unit -> byName.containsKey(found.data().unitName(unit)))
            .toArray();
    List<List<double[]>> milestones = found.milestones();
    List<double[]> due =
        milestones.get(followUp.getYear() == 0 ? milestones.size() - 1 : followUp.getYear());
    before = Arrays.stream(matched).mapToObj(found.data()::activity).toList();
    planned = Arrays.stream(matched).mapToObj(due::get).toList();
    actual =
        Arrays.stream(matched)
            .mapToObj(
                unit ->
                    run.factors().stream()
                        .mapToDouble(
                            factor ->
                                byName
                                    .get(found.data().unitName(unit))
                                    .get(factor.getId())
                                    .orElseThrow())
                        .toArray())
            .toList();
    ResponseFit fit = found.planner().fit();
    List<DoubleUnaryOperator> transforms =
        IntStream.range(0, found.data().factors()).mapToObj(fit.history()::transform).toList();
    fit.all()
        .forEach(
            each ->
                deviations.put(
                    each.result(),
                    rows().stream()
                        .map(
                            row ->
                                Deviation.of(
                                    each,
                                    transforms,
                                    before.get(row),
                                    planned.get(row),
                                    actual.get(row)))
                        .toList()));
  }

  FoundPlan found() {
    return found;
  }

  FollowUp followUp() {
    return followUp;
  }

  /** Each row's position in the plan. */
  int[] matched() {
    return matched.clone();
  }

  List<Integer> rows() {
    return IntStream.range(0, matched.length).boxed().toList();
  }

  double before(int row, int factor) {
    return before.get(row)[factor];
  }

  double planned(int row, int factor) {
    return planned.get(row)[factor];
  }

  double actual(int row, int factor) {
    return actual.get(row)[factor];
  }

  boolean repeatsTheStart() {
    return rows().stream().allMatch(row -> Arrays.equals(before.get(row), actual.get(row)));
  }

  boolean hasFit(int factor) {
    return deviations.containsKey(factor);
  }

  Deviation deviation(int row, int result) {
    return deviations.get(result).get(row);
  }

  /** Rounded alike for any order of the units. */
  double sum(IntToDoubleFunction ofRow) {
    return IntStream.range(0, matched.length).mapToDouble(ofRow).sorted().sum();
  }

  double totalBefore(int factor) {
    return sum(row -> before(row, factor));
  }

  /** A sum as a share of the factor's total before the plan. */
  double share(int factor, IntToDoubleFunction ofRow) {
    double total = totalBefore(factor);
    double sum = sum(ofRow);
    return Math.abs(sum) <= Tolerances.EQUALITY * total ? 0 : sum / total;
  }

  double plannedChange(int factor) {
    return share(factor, row -> planned(row, factor) - before(row, factor));
  }

  double actualChange(int factor) {
    return share(factor, row -> actual(row, factor) - before(row, factor));
  }

  double part(int result, Cause cause) {
    return share(result, row -> cause.of(deviation(row, result)));
  }

  /** The share of its planned move that a unit made, from -1 to 1; NaN if none was planned. */
  double carriedOut(int row, int factor) {
    double move = planned(row, factor) - before(row, factor);
    return move == 0
        ? Double.NaN
        : Math.max(-1, Math.min(1, (actual(row, factor) - before(row, factor)) / move));
  }

  /** The same for all units, each by the size of its planned move. */
  double carriedOut(int factor) {
    IntToDoubleFunction size = row -> Math.abs(planned(row, factor) - before(row, factor));
    return sum(
            row ->
                size.applyAsDouble(row) > 0 ? size.applyAsDouble(row) * carriedOut(row, factor) : 0)
        / sum(size);
  }
}

package org.deaworkbench.analysis.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;

/**
 * Turns an allocation and the units' measures into {@link Task}s, and their moves back into table
 * order.
 */
final class Tasks {
  private static final double ROUNDING = 1e-10;

  private final Dataset data;
  private final AllocationProblem allocation;
  private final List<Measure> measures;
  private final List<Range> ranges;
  private final List<Choices> units = new ArrayList<>();
  private final double measureSize;

  Tasks(Dataset data, AllocationProblem allocation, List<Measure> measures, int... wholeFactors) {
    this.data = data;
    this.allocation = allocation;
    this.measures = measures;
    ranges = Range.of(data, allocation);
    int[] sorted = data.sortedUnits();
    // A distance is near 1 already; the published measure is in the data's units.
    double meanSize =
        Arrays.stream(sorted)
            .mapToDouble(unit -> measures.get(unit).size(data))
            .average()
            .orElse(0);
    measureSize =
        allocation.method() == AllocationProblem.Method.PUBLISHED && meanSize > 0 ? meanSize : 1;
    for (int unit : sorted) {
      units.add(
          new Choices(
              data,
              unit,
              units.size(),
              ranges.get(unit),
              measures.get(unit),
              measureSize,
              allocation.weights()[unit] * sorted.length,
              factor -> Arrays.binarySearch(wholeFactors, factor) >= 0));
    }
  }

  AllocationProblem allocation() {
    return allocation;
  }

  Measure measure(int unit) {
    return measures.get(unit);
  }

  Range range(int unit) {
    return ranges.get(unit);
  }

  /** What a cost of 1 under the aims HARM and OBJECTIVE is in the plan's own figures. */
  double costUnit() {
    return measureSize / data.units();
  }

  /** The task in which no unit may end worse off. */
  Task harmless() {
    return new Task(
        units,
        Coupling.ofBudgets(allocation.budgets()),
        true,
        List.of(Aim.OBJECTIVE, Aim.CHANGE, Aim.TIE));
  }

  /** The task in which units may lose: as little as possible, unless protection is off. */
  Task allowingHarm() {
    if (allocation.method() == AllocationProblem.Method.LOZANO_VILLA) {
      return new Task(
          units,
          Coupling.ofLozanoVilla(data),
          false,
          List.of(Aim.INPUT_SHARE, Aim.TOTAL_SLACK, Aim.CHANGE, Aim.TIE));
    }
    List<Aim> aims = List.of(Aim.HARM, Aim.OBJECTIVE, Aim.CHANGE, Aim.TIE);
    return new Task(
        units,
        Coupling.ofBudgets(allocation.budgets()),
        false,
        isProtected() ? aims : aims.subList(1, aims.size()));
  }

  boolean isProtected() {
    return allocation.protection() != AllocationProblem.Protection.OFF
        && allocation.method() != AllocationProblem.Method.LOZANO_VILLA;
  }

  /**
   * Gives units that are alike in every way the mean of their moves, which is as good as any split.
   */
  List<Move> evenedOut(List<Move> moves) {
    List<Move> even = new ArrayList<>();
    for (int from = 0; from < moves.size(); ) {
      int to = from + 1;
      while (to < moves.size() && areAlike(units.get(from).unit(), units.get(to).unit())) {
        to++;
      }
      List<Move> twins = moves.subList(from, to);
      even.addAll(
          Collections.nCopies(
              twins.size(),
              twins.size() == 1
                  ? twins.get(0)
                  : new Move(mean(twins, Move::change), mean(twins, Move::support))));
      from = to;
    }
    return even;
  }

  /**
   * The moves by unit, with each change that is within rounding of a natural stop set exactly on
   * it.
   */
  List<Move> byUnit(List<Move> moves) {
    Move[] byUnit = new Move[moves.size()];
    for (int i = 0; i < byUnit.length; i++) {
      int unit = units.get(i).unit();
      double[] change = moves.get(i).change().clone();
      for (int factor = 0; factor < change.length; factor++) {
        double rounding =
            ROUNDING
                * (data.value(unit, factor) > 0 ? data.value(unit, factor) : data.scale(factor));
        for (double stop :
            new double[] {
              measure(unit).kink()[factor],
              0,
              range(unit).lower()[factor],
              range(unit).upper()[factor]
            }) {
          // A whole number stays whole.
          boolean near =
              Math.abs(change[factor] - stop) <= rounding
                  && change[factor] != Math.rint(change[factor]);
          change[factor] = near ? stop : change[factor];
        }
      }
      byUnit[unit] = new Move(change, moves.get(i).support());
    }
    return List.of(byUnit);
  }

  private boolean areAlike(int a, int b) {
    return Arrays.equals(data.activity(a), data.activity(b))
        && allocation.weights()[a] == allocation.weights()[b]
        && Arrays.equals(range(a).lower(), range(b).lower())
        && Arrays.equals(range(a).upper(), range(b).upper());
  }

  private double[] mean(List<Move> moves, Function<Move, double[]> part) {
    double[] mean = new double[data.factors()];
    Arrays.setAll(
        mean,
        factor ->
            moves.stream().mapToDouble(move -> part.apply(move)[factor]).sum() / moves.size());
    return mean;
  }
}

package org.deaworkbench.analysis.allocation.search;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.lp.Tolerances;

/**
 * An allocation as its solvers see it.
 *
 * @param units in sorted order
 * @param safeguards LOSS and HARM, where they count. One that is not among the aims is forbidden.
 * @param aims minimised in turn, once the budgets are met
 */
public record Formulation(
    List<UnitBlock> units, Coupling coupling, List<Aim> safeguards, List<Aim> aims) {
  /** The formulation of only meeting the budgets, with this row the first to give way. */
  Formulation yielding(int row) {
    return new Formulation(
        units,
        new Coupling(coupling.rows(), coupling.shared(), OptionalInt.of(row)),
        safeguards.stream().filter(safeguard -> !aims.contains(safeguard)).toList(),
        List.of());
  }

  /**
   * The aims down to the objective, for one unit in {@code every} and their share of the budgets.
   */
  Formulation sample(int every) {
    List<UnitBlock> some =
        IntStream.iterate(every / 2, i -> i < units.size(), i -> i + every)
            .mapToObj(units::get)
            .toList();
    return new Formulation(
        some,
        coupling.scaled((double) some.size() / units.size()),
        safeguards,
        aims.subList(0, aims.indexOf(Aim.OBJECTIVE) + 1));
  }

  boolean followsResponse() {
    return units.stream().anyMatch(unit -> !unit.reach().response().isEmpty());
  }

  /**
   * The least by which two plans' objectives can differ, where it counts only whole changes and
   * each alike; otherwise 0.
   */
  public double objectiveStep(IntPredicate isWhole) {
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (UnitBlock unit : units) {
      for (Segment segment : unit.segments()) {
        double cost = Math.abs(unit.cost(Aim.OBJECTIVE, segment));
        if (cost > 0) {
          costs.accept(isWhole.test(segment.factor()) ? cost : 0);
        }
      }
    }
    boolean alike =
        costs.getCount() > 0
            && costs.getMax() <= costs.getMin() * (1 + Tolerances.BACKWARD_ERROR)
            && coupling.shared().stream().allMatch(shared -> shared.cost(Aim.OBJECTIVE) == 0);
    return alike ? costs.getMin() : 0;
  }

  /** The most by which a unit may breach the safeguard. */
  double mostBreach(Aim safeguard) {
    return aims.contains(safeguard) ? Double.POSITIVE_INFINITY : 0;
  }

  /** The change in each row's total, for moves that are in the units' order. */
  double[] totals(List<Move> moves) {
    return coupling.rows().stream()
        .mapToDouble(
            total ->
                IntStream.range(0, moves.size())
                    .mapToDouble(i -> total.part(units.get(i).group(), moves.get(i).change()))
                    .sum())
        .toArray();
  }
}

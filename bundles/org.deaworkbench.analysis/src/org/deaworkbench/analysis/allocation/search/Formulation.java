package org.deaworkbench.analysis.allocation.search;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.problem.Move;

/**
 * An allocation as its solvers see it.
 *
 * @param units in sorted order
 * @param safeguards LOSS and HARM, where they count. One that is not among the aims is forbidden.
 * @param aims minimised in turn, once the budgets are met
 */
public record Formulation(
    List<Choices> units, Coupling coupling, List<Aim> safeguards, List<Aim> aims) {
  /** The formulation of only meeting the budgets, with this factor's the first to give way. */
  Formulation yielding(int factor) {
    return new Formulation(
        units,
        new Coupling(coupling.factors(), coupling.shared(), OptionalInt.of(factor)),
        safeguards.stream().filter(safeguard -> !aims.contains(safeguard)).toList(),
        List.of());
  }

  /** The most by which a unit may breach the safeguard. */
  double mostBreach(Aim safeguard) {
    return aims.contains(safeguard) ? Double.POSITIVE_INFINITY : 0;
  }

  /** What the aim charges for moves that are in the formulation's order. */
  public double cost(Aim aim, List<Move> moves) {
    return IntStream.range(0, moves.size())
        .mapToDouble(i -> units.get(i).cost(aim, moves.get(i).change()))
        .sum();
  }
}

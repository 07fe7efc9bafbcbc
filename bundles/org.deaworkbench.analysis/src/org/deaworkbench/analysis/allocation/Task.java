package org.deaworkbench.analysis.allocation;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * An allocation as its solvers see it.
 *
 * @param units in sorted order
 * @param harmless whether no unit may end worse off
 * @param aims minimised in turn, once the budgets are met
 */
record Task(List<Choices> units, Coupling coupling, boolean harmless, List<Aim> aims) {
  /** The task of only meeting the budgets, with this factor's the first to give way. */
  Task yielding(int factor) {
    return new Task(
        units,
        new Coupling(coupling.factors(), coupling.leeways(), OptionalInt.of(factor)),
        harmless,
        List.of());
  }

  boolean countsHarm() {
    return harmless || aims.contains(Aim.HARM);
  }

  /** What the aim charges for moves that are in the task's order. */
  double cost(Aim aim, List<Move> moves) {
    return IntStream.range(0, moves.size())
        .mapToDouble(i -> units.get(i).cost(aim, moves.get(i).change()))
        .sum();
  }
}

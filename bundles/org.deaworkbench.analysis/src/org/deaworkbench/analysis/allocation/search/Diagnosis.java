package org.deaworkbench.analysis.allocation.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Range;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;

/** Finds out why a search gave no plan. */
final class Diagnosis {

  private final Today today;
  private final Dataset data;
  private final Formulator formulator;

  Diagnosis(Today today, Formulator formulator) {
    this.today = today;
    this.formulator = formulator;
    data = today.data();
  }

  /** Blames the factors whose bounds demand that the unit does better than it does now. */
  Obstacle unattainable(int unit) {
    Range range = formulator.range(unit);
    return new Obstacle.Unattainable(
        unit,
        IntStream.range(0, data.factors())
            .filter(
                factor ->
                    (data.sign(factor) > 0 ? range.lower()[factor] > 0 : range.upper()[factor] < 0)
                        || forcesAResult(range, factor))
            .boxed()
            .toList());
  }

  /** More of a driver brings more emissions, and less of an undesirable input less output. */
  private boolean forcesAResult(Range range, int factor) {
    return formulator.allocation().premises().followed().stream()
        .anyMatch(
            fit ->
                fit.drivers()[factor] > 0
                    && (data.sign(fit.result()) > 0
                        ? range.upper()[factor] < 0
                        : range.lower()[factor] > 0));
  }

  /** The units that a plan really hurts, in a way that the safeguards count. */
  List<Integer> losers(SearchOutcome.Found plan) {
    List<Move> moves = formulator.byUnit(formulator.evenedOut(plan.moves()));
    List<Aim> safeguards = formulator.safeguards();
    List<Boolean> hurt =
        today
            .envelope()
            .eachUnit(
                today.workers(),
                "Finding who loses",
                (solving, unit) -> {
                  double[] change = moves.get(unit).change();
                  Penalty penalty = formulator.penalty(unit);
                  Position now = today.position(unit);
                  return safeguards.contains(Aim.HARM)
                          && Penalty.isWorse(penalty.before(), penalty.after(change))
                      || safeguards.contains(Aim.LOSS)
                          && Productivity.isLower(
                              now.productivity(),
                              Productivity.of(
                                  solving, unit, today.changed(unit, change), now.peers()));
                });
    return IntStream.range(0, data.units()).filter(hurt::get).boxed().toList();
  }

  /** The nearest totals may shift several budgets a little where one alone is at fault. */
  List<Obstacle.Miss> fewestMisses(Formulation formulation, SearchOutcome outcome) {
    List<Obstacle.Miss> together = misses(outcome);
    return together.size() < 2
        ? together
        : together.stream()
            .sorted(Comparator.comparingDouble(this::size).reversed())
            .map(
                miss ->
                    formulation.yielding(formulator.allocation().budgets().indexOf(miss.budget())))
            .map(
                yielding ->
                    misses(new Decomposition(today.envelope(), today.workers(), yielding).solve()))
            .filter(alone -> alone.size() == 1)
            .findFirst()
            .orElse(together);
  }

  private List<Obstacle.Miss> misses(SearchOutcome outcome) {
    List<BudgetRange> budgets = formulator.allocation().budgets();
    return outcome instanceof SearchOutcome.BudgetsMissed nearest
        ? IntStream.range(0, budgets.size())
            .mapToObj(row -> new Obstacle.Miss(budgets.get(row), nearest.totals()[row]))
            .filter(miss -> !miss.budget().soft() && size(miss) > MasterProblem.PLAN_ERROR)
            .toList()
        : List.of();
  }

  private double size(Obstacle.Miss miss) {
    return miss.budget().miss(miss.nearest()) / miss.budget().total().scale(data);
  }
}

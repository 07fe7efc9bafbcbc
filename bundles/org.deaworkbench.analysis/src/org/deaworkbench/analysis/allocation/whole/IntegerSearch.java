package org.deaworkbench.analysis.allocation.whole;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Chords;
import org.deaworkbench.analysis.allocation.search.Formulation;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.SingleProgram;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * The mixed-integer program, solved for one aim after another for as long as time allows. Under the
 * fitted response it is an outer approximation, which gets more chords whenever its answer breaks
 * one.
 */
final class IntegerSearch {
  private static final Duration LEAST_FOR_TIES = Duration.ofSeconds(2);

  private final Worker worker;
  private final Formulator formulator;
  private final Formulation formulation;
  private final Today today;
  private final Relaxation relaxation;
  private final Chords chords;

  /** What each aim that has been pursued may cost. */
  private final List<Double> held = new ArrayList<>();

  private final TimeLimit deadline;
  private final Gap gap;
  private SingleProgram program;
  private Optional<List<Move>> best;
  private boolean infeasible;

  /** What the search proves is noted in {@code gap}. */
  IntegerSearch(
      Today today,
      Relaxation relaxation,
      List<Move> relaxed,
      TimeLimit deadline,
      Optional<List<Move>> first,
      Gap gap) {
    this.today = today;
    this.relaxation = relaxation;
    formulator = relaxation.formulator();
    this.deadline = deadline;
    this.gap = gap;
    worker = today.workers().own();
    formulation = formulator.isStrict() ? formulator.harmless() : formulator.allowingHarm();
    chords =
        new Chords(today.data(), formulation, true)
            .near(relaxed.stream().map(Move::change).toList());
    program = newProgram();
    best = first;
  }

  Optional<List<Move>> run() {
    for (int position = 0;
        position < formulation.aims().size() && !deadline.hasPassed();
        position++) {
      Aim aim = formulation.aims().get(position);
      program.pursue(position);
      boolean kept =
          aim.isBreach()
              && best.isPresent()
              && formulator.cost(aim, best.get()) < Tolerances.EQUALITY;
      if (!kept && !improve(position, aim)) {
        break;
      }
      double reached = formulator.cost(aim, best.orElseThrow()) - program.constant(position);
      held.add(reached + Tolerances.EQUALITY * (1 + Math.abs(reached)));
      program.hold(position, held.get(position));
    }
    return best;
  }

  boolean provedThatNoneExists() {
    return infeasible;
  }

  private SingleProgram newProgram() {
    SingleProgram fresh =
        new SingleProgram(
            today.data(),
            today.tightEnvelope().spanningUnits(),
            formulation,
            formulator.allocation().wholeFactors(),
            chords);
    IntStream.range(0, held.size()).forEach(position -> fresh.hold(position, held.get(position)));
    return fresh;
  }

  /** Says whether the aim's optimum is proven. */
  private boolean improve(int position, Aim aim) {
    Duration forTies =
        Collections.min(
            List.of(
                deadline.remaining(), Collections.max(List.of(LEAST_FOR_TIES, deadline.spent()))));
    TimeLimit limit =
        new TimeLimit(aim.compareTo(Aim.OBJECTIVE) > 0 ? forTies : deadline.remaining());
    do {
      Optional<Solution> found = solve(limit.remaining());
      if (found.isEmpty()) {
        return false;
      }
      Solution solution = found.get();
      List<Move> moves = program.moves(solution);
      boolean sound = !chords.addBroken(moves);
      (sound
              ? Optional.of(moves)
              : relaxation.withWholeChangesOf(moves).filter(this::keepsEarlierAims))
          .filter(
              offer ->
                  best.isEmpty()
                      || formulator.cost(aim, offer)
                          < formulator.cost(aim, best.get()) - Tolerances.EQUALITY)
          .ifPresent(offer -> best = Optional.of(offer));
      boolean optimal = solution.status() == Status.OPTIMAL;
      boolean proven =
          optimal
              && best.isPresent()
              && (sound
                  || formulator.cost(aim, best.get())
                      <= formulator.cost(aim, moves) + Tolerances.SIGNIFICANCE);
      if (!sound) {
        best.ifPresent(offer -> chords.near(offer.stream().map(Move::change).toList()));
        program = newProgram();
        program.pursue(position);
      }
      if (proven) {
        gap.settle(aim, formulator.cost(aim, best.get()));
        return true;
      }
      gap.bound(
          aim, (optimal ? solution.objective() : solution.bound()) + program.constant(position));
      if (!optimal) {
        return false;
      }
    } while (!limit.hasPassed());
    return false;
  }

  private boolean keepsEarlierAims(List<Move> moves) {
    return IntStream.range(0, held.size())
        .allMatch(
            position ->
                formulator.cost(formulation.aims().get(position), moves)
                        - program.constant(position)
                    <= held.get(position) + Tolerances.SIGNIFICANCE);
  }

  /** The program's answer, if it has values. */
  private Optional<Solution> solve(Duration time) {
    best.ifPresent(program::suggest);
    Solution solution;
    try {
      solution = worker.solve(program.lp, time.isNegative() ? Duration.ZERO : time);
    } catch (SolverException e) {
      if (best.isEmpty()) {
        throw e;
      }
      // The plan in hand is sound, and its gap says that it is not proven the best.
      return Optional.empty();
    }
    infeasible = solution.status() == Status.INFEASIBLE && best.isEmpty();
    return Optional.of(solution).filter(answer -> answer.status().hasValues());
  }
}

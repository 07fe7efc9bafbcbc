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
import org.deaworkbench.lp.integer.BranchAndPrice;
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
  private static final Duration FIRST_TRY = Duration.ofSeconds(2);

  /** Beyond so many pairs of a unit and a peer, a backend does not get past the relaxation. */
  private static final long LARGEST_PROGRAM = 60_000;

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
  private final boolean isLarge;
  private SingleProgram program;
  private Optional<List<Move>> best;
  private boolean infeasible;
  private Optional<SolverException> failure = Optional.empty();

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
    isLarge = pairs(today) > LARGEST_PROGRAM;
    program = newProgram();
    best = first;
  }

  static long pairs(Today today) {
    return (long) today.tightEnvelope().spanningUnits().length * today.data().units();
  }

  Optional<List<Move>> run() {
    for (int position = 0;
        position < formulation.aims().size() && !deadline.hasPassed();
        position++) {
      Aim aim = formulation.aims().get(position);
      program.pursue(position);
      boolean proven = isEnded(aim) || improve(position, aim);
      if (!proven && (best.isEmpty() || !aim.isBreach())) {
        break;
      }
      double reached = formulator.cost(aim, best.orElseThrow()) - program.constant(position);
      held.add(reached + Tolerances.EQUALITY * (1 + Math.abs(reached)));
      program.hold(position, held.get(position));
    }
    if (best.isEmpty() && failure.isPresent()) {
      throw failure.get();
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

  /**
   * Pricing whole moves pays with several whole factors. With one, the backend is often done at
   * once.
   */
  private boolean improve(int position, Aim aim) {
    TimeLimit limit = new TimeLimit(timeFor(aim));
    if (isLarge) {
      return aim.isBreach() && improveByUnits(position, aim, limit.remaining());
    }
    boolean single = formulator.allocation().wholeFactors().length == 1;
    return single
            && improveAsOne(
                position,
                aim,
                new TimeLimit(Collections.min(List.of(FIRST_TRY, limit.remaining()))))
        || !infeasible
            && improveByUnits(
                position, aim, limit.remaining().multipliedBy(single ? 1 : 3).dividedBy(4))
        || !infeasible && !limit.hasPassed() && improveAsOne(position, aim, limit);
  }

  /** A breach leaves half of the time to the objective, and the ties take little of it. */
  private Duration timeFor(Aim aim) {
    if (aim.compareTo(Aim.OBJECTIVE) > 0) {
      return Collections.min(
          List.of(
              deadline.remaining(), Collections.max(List.of(LEAST_FOR_TIES, deadline.spent()))));
    }
    return aim.isBreach() && !isLarge && best.isPresent()
        ? deadline.remaining().dividedBy(2)
        : deadline.remaining();
  }

  /** Says whether the aim's optimum is proven. */
  private boolean improveByUnits(int position, Aim aim, Duration time) {
    best.ifPresent(program::suggest);
    double constant = program.constant(position);
    double step =
        aim == Aim.OBJECTIVE ? formulation.objectiveStep(formulator.allocation()::isWhole) : 0;
    BranchAndPrice search = program.byUnits(step, worker.within(time));
    search.solve(cost(aim) - constant).ifPresent(found -> consider(position, program.moves(found)));
    worker.stopIfCancelled();
    gap.bound(aim, search.bound() + constant);
    infeasible = best.isEmpty() && search.bound() == Double.POSITIVE_INFINITY;
    return settleIf(
        best.isPresent()
            && (isEnded(aim) || search.bound() + constant >= cost(aim) - Tolerances.EQUALITY),
        aim);
  }

  /** Says whether the aim's optimum is proven. */
  private boolean improveAsOne(int position, Aim aim, TimeLimit limit) {
    do {
      Optional<Solution> found = solve(limit.remaining());
      if (found.isEmpty()) {
        return false;
      }
      Solution solution = found.get();
      List<Move> moves = program.moves(solution);
      boolean sound = consider(position, moves);
      boolean optimal = solution.status() == Status.OPTIMAL;
      gap.bound(aim, solution.bound() + program.constant(position));
      if (!optimal
          || settleIf(
              best.isPresent()
                  && (sound || cost(aim) <= formulator.cost(aim, moves) + Tolerances.SIGNIFICANCE),
              aim)) {
        return optimal;
      }
    } while (!limit.hasPassed());
    return false;
  }

  /**
   * Keeps the moves if they are better. Says false if they broke a chord, which the program then
   * gets.
   */
  private boolean consider(int position, List<Move> moves) {
    Aim aim = formulation.aims().get(position);
    boolean sound = !chords.addBroken(moves);
    (sound
            ? Optional.of(moves)
            : relaxation.withWholeChangesOf(moves).filter(this::keepsEarlierAims))
        .filter(offer -> formulator.cost(aim, offer) < cost(aim) - Tolerances.EQUALITY)
        .ifPresent(offer -> best = Optional.of(offer));
    if (!sound) {
      best.ifPresent(offer -> chords.near(offer.stream().map(Move::change).toList()));
      program = newProgram();
      program.pursue(position);
    }
    return sound;
  }

  private boolean settleIf(boolean proven, Aim aim) {
    if (proven) {
      gap.settle(aim, cost(aim));
    }
    return proven;
  }

  private double cost(Aim aim) {
    return best.isPresent() ? formulator.cost(aim, best.get()) : Double.POSITIVE_INFINITY;
  }

  private boolean isEnded(Aim aim) {
    return aim.isBreach() && cost(aim) < Tolerances.EQUALITY;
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
      today.workers().incidents().integerSearchFailed(e);
      failure = Optional.of(e);
      return Optional.empty();
    }
    infeasible = solution.status() == Status.INFEASIBLE && best.isEmpty();
    return Optional.of(solution).filter(answer -> answer.status().hasValues());
  }
}

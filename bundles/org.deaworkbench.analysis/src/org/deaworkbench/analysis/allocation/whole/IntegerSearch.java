package org.deaworkbench.analysis.allocation.whole;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Formulation;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.SingleProgram;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/** The mixed-integer program, solved for one aim after another for as long as time allows. */
final class IntegerSearch {
  private static final Duration LEAST_FOR_TIES = Duration.ofSeconds(2);

  private final Worker worker;
  private final Formulator formulator;
  private final Formulation formulation;
  private final SingleProgram program;
  private final Deadline deadline;
  private final Gap gap;
  private Optional<List<Move>> best;
  private boolean infeasible;

  /** What the search proves is noted in {@code gap}. */
  IntegerSearch(
      Today today, Formulator formulator, Deadline deadline, Optional<List<Move>> first, Gap gap) {
    this.formulator = formulator;
    this.deadline = deadline;
    this.gap = gap;
    worker = today.workers().own();
    formulation = formulator.isStrict() ? formulator.harmless() : formulator.allowingHarm();
    program =
        new SingleProgram(
            today.data(),
            today.tightEnvelope().spanningUnits(),
            formulation,
            formulator.allocation().wholeFactors());
    best = first;
  }

  Optional<List<Move>> run() {
    for (int position = 0;
        position < formulation.aims().size() && !deadline.hasPassed();
        position++) {
      Aim aim = formulation.aims().get(position);
      program.pursue(position);
      boolean kept =
          aim.isBreach() && best.isPresent() && formulator.cost(aim, best.get()) < Optimum.NOISE;
      if (!kept && !improve(position, aim)) {
        break;
      }
      double reached = formulator.cost(aim, best.orElseThrow()) - program.constant(position);
      program.hold(position, reached + Optimum.NOISE * (1 + Math.abs(reached)));
    }
    return best;
  }

  boolean provedThatNoneExists() {
    return infeasible;
  }

  /** Says whether the aim's optimum is proven. */
  private boolean improve(int position, Aim aim) {
    Duration forTies =
        Collections.min(
            List.of(
                deadline.remaining(), Collections.max(List.of(LEAST_FOR_TIES, deadline.spent()))));
    best.ifPresent(program::suggest);
    Solution solution;
    try {
      solution =
          worker.solve(
              program.lp, aim.compareTo(Aim.OBJECTIVE) > 0 ? forTies : deadline.remaining());
    } catch (SolverException e) {
      if (best.isEmpty()) {
        throw e;
      }
      // The plan in hand is sound, and its gap says that it is not proven the best.
      return false;
    }
    infeasible = solution.status() == Status.INFEASIBLE && best.isEmpty();
    if (!solution.status().hasValues()) {
      return false;
    }
    List<Move> moves = program.moves(solution);
    if (best.isEmpty()
        || formulator.cost(aim, moves) < formulator.cost(aim, best.get()) - Optimum.NOISE) {
      best = Optional.of(moves);
    }
    if (solution.status() == Status.OPTIMAL) {
      gap.settle(aim, formulator.cost(aim, best.get()));
    } else {
      gap.bound(aim, solution.bound() + program.constant(position));
    }
    return solution.status() == Status.OPTIMAL;
  }
}

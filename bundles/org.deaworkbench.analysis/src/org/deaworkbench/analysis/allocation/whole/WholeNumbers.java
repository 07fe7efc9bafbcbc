package org.deaworkbench.analysis.allocation.whole;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.WholeBounds;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Formulation;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.allocation.search.Objective;
import org.deaworkbench.analysis.allocation.search.Search;
import org.deaworkbench.analysis.allocation.search.SingleProgram;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/**
 * Finds a plan in which some factors change by whole numbers. Repeated rounding gives a first plan
 * at any size; then the mixed-integer program looks for the best, aim by aim, for as long as time
 * allows.
 */
public final class WholeNumbers {
  /**
   * Moves in the formulation's order, and how far their objective may be above the best possible.
   */
  public record Found(List<Move> moves, double gap) {}

  private static final double ROUNDING = 1e-7;
  private static final int MOST_ROUNDINGS = 60;

  /** Beyond this many weights, the solvers don't get past the relaxation in any useful time. */
  private static final long LARGEST_PROGRAM = 60_000;

  private static final Duration LEAST_FOR_TIES = Duration.ofSeconds(2);

  private final Today today;
  private final Dataset data;
  private final Objective objective;
  private final long start = System.nanoTime();
  private final Duration limit;
  private int[] factors;

  public WholeNumbers(Today today, Objective objective, Duration limit) {
    this.today = today;
    this.objective = objective;
    this.limit = limit;
    data = today.data();
  }

  public Found solve(AllocationProblem problem) {
    factors = problem.wholeFactors();
    Formulator formulator = new Formulator(today, WholeBounds.narrow(data, problem), objective);
    List<Move> relaxed = new Search(today).best(formulator).moves();

    Formulation formulation =
        formulator.isStrict() ? formulator.harmless() : formulator.allowingHarm();
    Optional<List<Move>> best = rounded(formulator, relaxed);
    double bound = formulator.cost(Aim.OBJECTIVE, relaxed);
    boolean proven = false;
    int[] peers = today.tightEnvelope().spanningUnits();
    if ((long) peers.length * data.units() <= LARGEST_PROGRAM) {
      IntegerSearch search =
          new IntegerSearch(
              formulator,
              formulation,
              new SingleProgram(data, peers, formulation, factors),
              best,
              bound);
      search.run();
      best = search.best;
      bound = search.bound;
      proven = search.infeasible;
    }
    if (best.isEmpty()) {
      throw new NoPlan(new Obstacle.NotWhole(proven));
    }
    List<Move> moves = polished(formulator.allocation().copy(), best.get());
    double gap = formulator.cost(Aim.OBJECTIVE, moves) - bound;
    return new Found(moves, gap < ROUNDING ? 0 : gap * formulator.costUnit(Aim.OBJECTIVE));
  }

  /**
   * Pins the whole changes and plans the rest again, which settles its ties as in any other plan.
   */
  private List<Move> polished(AllocationProblem pinned, List<Move> moves) {
    int[] sorted = data.sortedUnits();
    for (int i = 0; i < sorted.length; i++) {
      for (int factor : factors) {
        pinned.lower()[sorted[i]][factor] = moves.get(i).change()[factor];
        pinned.upper()[sorted[i]][factor] = moves.get(i).change()[factor];
      }
    }
    return new Search(today).best(new Formulator(today, pinned, objective)).moves();
  }

  /**
   * Cuts each fractional change back towards 0, and lets the rest flow to other units, until none
   * is left.
   */
  private Optional<List<Move>> rounded(Formulator formulator, List<Move> relaxed) {
    AllocationProblem cut = formulator.allocation().copy();
    int[] sorted = data.sortedUnits();
    List<Move> moves = relaxed;
    for (int round = 0; round < MOST_ROUNDINGS && !remaining().isNegative(); round++) {
      boolean fractional = false;
      for (int i = 0; i < sorted.length; i++) {
        for (int factor : factors) {
          double change = moves.get(i).change()[factor];
          if (Math.abs(change - Math.rint(change)) > ROUNDING) {
            fractional = true;
            (change > 0 ? cut.upper() : cut.lower())[sorted[i]][factor] = (long) change;
          }
        }
      }
      if (!fractional) {
        moves.forEach(
            move ->
                Arrays.stream(factors)
                    .forEach(
                        factor -> move.change()[factor] = Math.rint(move.change()[factor]) + 0.0));
        return Optional.of(moves);
      }
      try {
        moves = new Search(today).best(new Formulator(today, cut, objective)).moves();
      } catch (NoPlan e) {
        break;
      }
    }
    return Optional.empty();
  }

  private Duration remaining() {
    return limit.minusNanos(System.nanoTime() - start);
  }

  /** The mixed-integer program, solved for one aim after another. */
  private final class IntegerSearch {
    private final Formulation formulation;
    private final SingleProgram program;
    private final Formulator formulator;
    private Optional<List<Move>> best;
    private double bound;
    private boolean infeasible;

    IntegerSearch(
        Formulator formulator,
        Formulation formulation,
        SingleProgram program,
        Optional<List<Move>> first,
        double bound) {
      this.formulation = formulation;
      this.program = program;
      this.formulator = formulator;
      this.best = first;
      this.bound = bound;
    }

    void run() {
      for (int position = 0;
          position < formulation.aims().size() && !remaining().isNegative();
          position++) {
        Aim aim = formulation.aims().get(position);
        program.pursue(position);
        boolean harmless =
            aim.isBreach() && best.isPresent() && formulator.cost(aim, best.get()) < Optimum.NOISE;
        if (!harmless && !improve(position, aim)) {
          return;
        }
        double reached = formulator.cost(aim, best.orElseThrow()) - program.constant(position);
        program.hold(position, reached + Optimum.NOISE * (1 + Math.abs(reached)));
      }
    }

    /** Says whether the aim's optimum is proven. */
    private boolean improve(int position, Aim aim) {
      Duration spent = limit.minus(remaining());
      Duration forTies =
          Collections.min(List.of(remaining(), Collections.max(List.of(LEAST_FOR_TIES, spent))));
      Solution solution =
          today
              .workers()
              .own()
              .solve(program.lp, aim.compareTo(Aim.OBJECTIVE) > 0 ? forTies : remaining());
      infeasible = solution.status() == Status.INFEASIBLE && best.isEmpty();
      if (!solution.status().hasValues()) {
        return false;
      }
      List<Move> moves = program.moves(solution);
      if (best.isEmpty()
          || formulator.cost(aim, moves) < formulator.cost(aim, best.get()) - Optimum.NOISE) {
        best = Optional.of(moves);
      }
      if (aim == Aim.OBJECTIVE) {
        bound =
            solution.status() == Status.OPTIMAL
                ? formulator.cost(aim, best.get())
                : Math.max(bound, solution.bound() + program.constant(position));
      }
      return solution.status() == Status.OPTIMAL;
    }
  }
}

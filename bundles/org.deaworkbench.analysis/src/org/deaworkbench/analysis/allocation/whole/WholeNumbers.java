package org.deaworkbench.analysis.allocation.whole;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.analysis.allocation.search.Objective;

/**
 * Finds a plan in which some factors change by whole numbers. A quick rounding gives a first plan,
 * which is kept whatever happens. For as long as time allows, a slower rounding and then the
 * mixed-integer program look for the best.
 */
public final class WholeNumbers {
  /** Moves in the units' sorted order, and their {@link Gap}. */
  public record Found(List<Move> moves, double gap) {}

  private static final int MOST_CUTS = 60;

  /** With more pairs of a unit and a peer, the program would not fit into the usual memory. */
  private static final long MOST_PAIRS = 1_000_000;

  private final Today today;
  private final TimeLimit deadline;
  private final Relaxation relaxation;
  private final int[] sorted;
  private final int[] factors;

  public WholeNumbers(Today today, AllocationProblem problem, Objective objective, Duration limit) {
    this.today = today;
    deadline = new TimeLimit(limit);
    relaxation = new Relaxation(today, problem, objective);
    sorted = today.data().sortedUnits();
    factors = problem.wholeFactors();
  }

  public Found solve() {

    List<Move> relaxed = relaxation.solve(relaxation.problem());
    Optional<List<Move>> quick = new QuickRounding(relaxation, relaxed).find();
    // Stored studies rely on the plan that cutting back gives, so only newer aims can set it aside.
    Optional<List<Move>> best =
        cutBack(relaxed)
            .filter(
                slow ->
                    quick.isEmpty()
                        || !relaxation.isBetter(
                            quick.get(), slow, aim -> aim == Aim.MISS || aim == Aim.LOSS))
            .or(() -> quick);
    Gap gap = new Gap(relaxation, relaxed);
    boolean proven = false;
    if (!deadline.hasPassed() && IntegerSearch.pairs(today) <= MOST_PAIRS) {
      IntegerSearch search = new IntegerSearch(today, relaxation, relaxed, deadline, best, gap);
      best = search.run();

      proven = search.provedThatNoneExists();
    }
    if (best.isEmpty()) {
      throw new NoPlan(new Obstacle.NotWhole(proven));
    }
    // Planning the rest again settles its ties as in any other plan.
    List<Move> moves = relaxation.withWholeChangesOf(best.get()).orElse(best.get());
    return new Found(moves, gap.of(moves));
  }

  /**
   * Cuts each fractional change back towards 0, and lets the rest flow to other units, until none
   * is left.
   */
  private Optional<List<Move>> cutBack(List<Move> relaxed) {
    AllocationProblem cut = relaxation.problem().copy();
    Optional<List<Move>> moves = Optional.of(relaxed);
    for (int round = 0; round < MOST_CUTS && moves.isPresent() && !deadline.hasPassed(); round++) {
      if (relaxation.ifWhole(moves.get()).isPresent()) {
        return moves;
      }
      for (int i = 0; i < sorted.length; i++) {
        for (int factor : factors) {
          double change = moves.get().get(i).change()[factor];
          if (Relaxation.isFractional(change)) {
            (change > 0 ? cut.upper() : cut.lower())[sorted[i]][factor] = (long) change;
          }
        }
      }
      moves = relaxation.attempt(cut);
    }
    return Optional.empty();
  }
}

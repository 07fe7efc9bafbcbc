package org.deaworkbench.analysis.allocation.whole;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.search.Aim;
import org.deaworkbench.lp.Tolerances;

/**
 * Gets a first plan in whole numbers from a few programs, at any size. Each change goes to a whole
 * neighbour that its unit can take, up or down so that the errors cancel. Where they don't, the
 * choices become bounds, and the other units make up the rest.
 */
final class QuickRounding {
  private static final int MOST_ROUNDS = 40;
  private static final int ROUNDS_TO_IMPROVE = 8;
  private static final int ALL = Integer.MAX_VALUE;

  private final Relaxation relaxation;
  private final int[] sorted;
  private AllocationProblem bounds;
  private List<Move> moves;
  private Optional<List<Move>> best = Optional.empty();

  QuickRounding(Relaxation relaxation, List<Move> relaxed) {
    this.relaxation = relaxation;
    sorted = relaxation.data().sortedUnits();
    bounds = relaxation.problem();
    moves = relaxed;
  }

  /** Heeds no time limit, since without it there might be no plan to give. */
  Optional<List<Move>> find() {
    List<Move> relaxed = moves;
    for (int round = 0; round < (best.isEmpty() ? MOST_ROUNDS : ROUNDS_TO_IMPROVE); round++) {
      if (relaxation.ifWhole(moves).isPresent()) {
        offer(moves);
        break;
      }
      AllocationProblem careful = rounded(true);
      relaxation.attempt(careful).ifPresent(this::offer);
      if (best.isPresent() && !relaxation.isBetter(relaxed, best.get(), Aim::isBreach)) {
        break;
      }
      if (!narrowTo(careful, ALL) && !narrowTo(rounded(false), ALL) && !branch(careful)) {
        break;
      }
    }
    return best;
  }

  private void offer(List<Move> found) {
    if (best.isEmpty() || relaxation.isBetter(found, best.get(), aim -> true)) {
      best = Optional.of(found);
    }
  }

  /**
   * Pins every whole change. If {@code careful}, a side that does no harm comes before one that
   * does.
   */
  private AllocationProblem rounded(boolean careful) {
    AllocationProblem pinned = bounds.copy();
    for (int factor : bounds.wholeFactors()) {
      int[] down = merits(pinned, factor, -1, careful);
      int[] up = merits(pinned, factor, 1, careful);
      // Group by group, so that each group's total is kept as well as the sum of them.
      List<Integer> order =
          IntStream.range(0, sorted.length)
              .boxed()
              .sorted(Comparator.comparingInt(i -> -bounds.groups()[sorted[i]]))
              .toList();
      double owed =
          order.stream()
              .filter(i -> up[i] != down[i])
              .mapToDouble(i -> change(i, factor) - neighbour(i, factor, up[i] - down[i]))
              .sum();
      for (int i : order) {
        double chosen = neighbour(i, factor, up[i] - down[i]);
        if (up[i] == down[i]) {
          chosen =
              neighbour(
                  i,
                  factor,
                  change(i, factor) + owed - neighbour(i, factor, -1)
                          > 0.5 + Tolerances.SIGNIFICANCE
                      ? 1
                      : -1);
          owed += change(i, factor) - chosen;
        }
        pinned.pin(sorted[i], factor, chosen);
      }
    }
    return pinned;
  }

  /**
   * For each unit's neighbour on one side: 0 if it can't take it, 1 if it can, 2 if without harm.
   */
  private int[] merits(AllocationProblem pinned, int factor, int side, boolean careful) {
    AllocationProblem trial = pinned.copy();
    IntStream.range(0, sorted.length)
        .forEach(i -> trial.pin(sorted[i], factor, neighbour(i, factor, side)));
    List<Boolean> possible = relaxation.unitsWithAMove(trial, false);
    List<Boolean> harmless = careful ? relaxation.unitsWithAMove(trial, true) : possible;
    return IntStream.range(0, sorted.length)
        .map(i -> harmless.get(i) ? 2 : possible.get(i) ? 1 : 0)
        .toArray();
  }

  /** When the budgets are too tight for all the choices at once: fewer, and at last one other. */
  private boolean branch(AllocationProblem pinned) {
    for (int most = sorted.length / 4; most > 1; most /= 4) {
      if (narrowTo(pinned, most)) {
        return true;
      }
    }
    AllocationProblem opposite = pinned.copy();
    for (int i = 0; i < sorted.length; i++) {
      for (int factor : bounds.wholeFactors()) {
        opposite.pin(
            sorted[i],
            factor,
            neighbour(i, factor, pinned.lower()[sorted[i]][factor] > change(i, factor) ? -1 : 1));
      }
    }
    return narrowTo(pinned, 1) || narrowTo(opposite, 1);
  }

  /**
   * Bounds up to {@code most} fractional changes to the side of their pins, if that leaves a plan.
   */
  private boolean narrowTo(AllocationProblem pinned, int most) {
    AllocationProblem narrower = bounds.copy();
    int left = most;
    for (int i = 0; i < sorted.length; i++) {
      for (int factor : bounds.wholeFactors()) {
        double pin = pinned.lower()[sorted[i]][factor];
        if (Relaxation.isFractional(change(i, factor)) && left-- > 0) {
          (pin > change(i, factor) ? narrower.lower() : narrower.upper())[sorted[i]][factor] = pin;
        }
      }
    }
    Optional<List<Move>> found = relaxation.attempt(narrower);
    if (found.isPresent()) {
      bounds = narrower;
      moves = found.get();
    }
    return found.isPresent();
  }

  private double change(int rank, int factor) {
    return moves.get(rank).change()[factor];
  }

  private double neighbour(int rank, int factor, int side) {
    double change = change(rank, factor);
    return (side > 0
            ? Math.ceil(change - Tolerances.SIGNIFICANCE)
            : Math.floor(change + Tolerances.SIGNIFICANCE))
        + 0.0;
  }
}

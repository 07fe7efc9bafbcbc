package org.deaworkbench.analysis.allocation.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Formulator;
import org.deaworkbench.analysis.envelopment.Envelope;

/**
 * Searches for the plan of model (9) by column generation with random pricing. In each generation
 * every unit tries moves at the budgets' prices, and the master sets the prices anew. It is seeded
 * by the units' sorted order, so that only the data steer it.
 */
public final class SamplingSearch {
  private static final int GENERATIONS = 16;

  /** The first generations only gather trials, since their prices are still far from right. */
  private static final int FIRST_BRANCHING = 7;

  private static final int BRANCHING_INTERVAL = 3;

  private static final int TRIALS_IN_ALL = 36_000;
  private static final int MOST_TRIALS_OF_A_UNIT = 900;
  private static final int LEAST_TRIALS_OF_A_UNIT = 2 * GENERATIONS;
  private static final int MOST_BRANCHINGS = 60;
  private static final int LEAST_BRANCHINGS = 12;
  private static final long SEED = 2017;

  private final Today today;
  private final Dataset data;
  private final Envelope envelope;
  private final AllocationProblem problem;
  private final List<UnitTrials> units = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(SEED);

  /** With {@code hasGoals}, the formulator's penalties count in place of the distances. */
  public SamplingSearch(Today today, Formulator formulator, boolean hasGoals) {
    this.today = today;
    data = today.data();
    envelope = today.envelope().onOwnEngines();
    problem = formulator.allocation();
    int[] sorted = data.sortedUnits();
    for (int from = 0, to = 1; from < sorted.length; to++) {
      if (to == sorted.length
          || problem.wholeFactors().length > 0
          || !formulator.areAlike(sorted[from], sorted[to])) {
        units.add(new UnitTrials(today, formulator, hasGoals, sorted[from], to - from));
        from = to;
      }
    }
  }

  /**
   * The moves, in the units' sorted order, of a plan that misses no budget by more than the one in
   * hand. Empty if none seems better.
   *
   * @param other a further plan whose moves are worth knowing
   * @param effort the share of the usual number of trials
   */
  public Optional<List<Move>> improve(Plan inHand, Plan other, double effort) {
    List<BudgetRange> budgets =
        problem.budgets().stream().map(budget -> widened(budget, inHand)).toList();
    List<Trial> first =
        units.stream().map(unit -> unit.learn(inHand.units().get(unit.unit))).toList();
    units.forEach(unit -> unit.learn(other.units().get(unit.unit)));
    units.forEach(UnitTrials::learnStaying);
    List<Region> bounds = units.stream().map(unit -> unit.bounds).toList();
    double trials = effort * Math.min(MOST_TRIALS_OF_A_UNIT, TRIALS_IN_ALL / units.size());
    int count = (int) Math.max(LEAST_TRIALS_OF_A_UNIT, trials) / GENERATIONS;
    int branchings =
        (int) Math.max(LEAST_BRANCHINGS, MOST_BRANCHINGS * trials / MOST_TRIALS_OF_A_UNIT);
    List<Trial> best = first;
    for (int generation = 0; generation <= GENERATIONS; generation++) {
      Merit merit = Merit.after(best);
      TrialMaster master =
          new TrialMaster(
              data, units, budgets, merit, today.workers().own().certifiedSolver(Strategy.FAST));
      Optional<TrialMaster.Solution> root = master.solve(bounds, master.columns(best));
      if (root.isEmpty()) {
        break;
      }
      if (generation < GENERATIONS) {
        sample(master, merit, root.get().duals(), count, (double) generation / GENERATIONS);
      }
      if (isTimeToBranch(generation) || promisesFewerLosers(root.get(), merit)) {
        best =
            new TrialBranching(units, master, merit, envelope.on(today.workers().own()), random)
                .improve(best, root.get(), branchings);
      }
    }
    return best == first ? Optional.empty() : Optional.of(moves(best));
  }

  private static boolean isTimeToBranch(int generation) {
    return generation >= FIRST_BRANCHING && (GENERATIONS - generation) % BRANCHING_INTERVAL == 0;
  }

  /** The sooner a plan without losers is in hand, the more trials go to its distance or goals. */
  private static boolean promisesFewerLosers(TrialMaster.Solution root, Merit merit) {
    return Merit.after(
            root.mixes().stream()
                .flatMap(mix -> mix.parts().stream())
                .map(Mix.Part::trial)
                .toList())
        .isStricterThan(merit);
  }

  /** The draws move in from the whole region to short steps as the search goes on. */
  private void sample(TrialMaster master, Merit merit, double[] duals, int count, double progress) {
    long[] seeds = random.longs(units.size()).toArray();
    envelope.each(
        today.workers(),
        "Trying moves",
        similarityOrder(),
        (solving, place) -> {
          UnitTrials unit = units.get(place);
          new MoveSampler(unit, unit.bounds, merit, master.prices(unit, duals), seeds[place])
              .sample(
                  solving,
                  count,
                  0.7 * (1 - progress) * (1 - progress),
                  Math.pow(10, -1 - 2 * progress));
          return unit;
        });
  }

  private int[] similarityOrder() {
    int[] places = new int[data.units()];
    Arrays.fill(places, -1);
    IntStream.range(0, units.size()).forEach(place -> places[units.get(place).unit] = place);
    return Arrays.stream(today.envelope().similarityOrder())
        .map(unit -> places[unit])
        .filter(place -> place >= 0)
        .toArray();
  }

  private BudgetRange widened(BudgetRange budget, Plan plan) {
    double change = problem.change(data, budget.total(), unit -> plan.units().get(unit).change());
    return budget.between(Math.min(budget.least(), change), Math.max(budget.most(), change));
  }

  private List<Move> moves(List<Trial> plan) {
    return IntStream.range(0, units.size())
        .boxed()
        .flatMap(
            place -> Collections.nCopies(units.get(place).copies, plan.get(place).move()).stream())
        .toList();
  }
}

package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.SolverException;

/**
 * Solves a {@link Formulation} by Dantzig-Wolfe decomposition. Only the budgets tie the units
 * together, so the {@link MasterProblem} sets a price on each, every {@link PricingSubproblem}
 * proposes its best move, and this repeats until no unit has a better one: a proof that the plan is
 * optimal.
 *
 * <p>An aim's final prices stay in force for the later aims, which keeps them among its optima. A
 * unit that those prices leave only one move drops out, so the later aims concern few units.
 */
final class Decomposition {
  private static final int MOST_ROUNDS = 2000;
  private static final int SAMPLED_FROM = 2000;
  private static final int SAMPLED_EVERY = 8;
  private static final int LEAST_SAMPLED_FOR_A_ROW = 20;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean GUESSES_PRICES = !Boolean.getBoolean("dea.without.boxstep");

  private final Envelope envelope;
  private final Workers workers;
  private final Dataset data;
  private final Formulation formulation;
  private final List<PricingSubproblem> subproblems = new ArrayList<>();
  private final List<PricingSubproblem.Prices> priceLevels = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final double[] spans;
  private final int groups;

  /** Likely prices of one aim, with the hope that the aims above it have none. */
  private record Guess(Aim aim, double[] prices) {}

  /** The prices at an aim's optimum, and for a breach whether that is 0. */
  private record Pursuit(boolean met, double[] prices) {}

  /** First a like problem's prices or a sample's, if any, and then its own. */
  private Optional<Guess> likely = Optional.empty();

  private Optional<SearchOutcome> ofSample = Optional.empty();

  Decomposition(Envelope envelope, Workers workers, Formulation formulation) {
    this.envelope = envelope;
    this.workers = workers;
    this.formulation = formulation;
    data = envelope.data();
    List<Total> rows = formulation.coupling().rows();
    spans = new double[rows.size()];
    groups = 1 + formulation.units().stream().mapToInt(UnitBlock::group).max().orElse(0);
    double[][] lengths = new double[groups][data.factors()];
    for (UnitBlock block : formulation.units()) {
      subproblems.add(new PricingSubproblem(data, block, formulation));
      for (Segment segment : block.segments()) {
        lengths[block.group()][segment.factor()] += segment.length();
      }
    }
    Arrays.setAll(spans, row -> rows.get(row).sum(lengths));
  }

  /** Starts from where a problem with the same units ended, if it had a plan. */
  void warmStartFrom(Decomposition earlier) {
    for (int i = 0; i < earlier.moves.size(); i++) {
      subproblems.get(i).warmStartFrom(earlier.subproblems.get(i), earlier.moves.get(i));
    }
    likely =
        earlier.likely.filter(
            guess ->
                formulation.aims().contains(guess.aim())
                    && formulation.coupling().isLike(earlier.formulation.coupling()));
  }

  /** Has each unit make a first proposal, and says which have one. */
  List<Boolean> proposeFirst() {
    return proposeFirst(zeroPrices(Aim.VIOLATION));
  }

  private List<Boolean> proposeFirst(PricingSubproblem.Prices level) {
    List<PricingSubproblem.Prices> all = levelsThen(level);
    return solveEach(
        "Checking bounds",
        subproblems,
        (solving, i) -> subproblems.get(i).proposeFirst(solving, all));
  }

  /** A pricing subproblem is no program of its own to export. */
  private List<Boolean> solveEach(
      String step, List<PricingSubproblem> chosen, Envelope.ItemSolving<Boolean> work) {
    int[] positions = new int[data.units()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < chosen.size(); i++) {
      positions[chosen.get(i).unit()] = i;
    }
    int[] order = new int[chosen.size()];
    int count = 0;
    for (int unit : envelope.similarityOrder()) {
      if (positions[unit] >= 0) {
        order[count++] = positions[unit];
      }
    }
    return workers.withoutExport(() -> envelope.each(workers, step, order, work));
  }

  /** Whether a sample of the units can't meet its share of the budgets, which is no proof. */
  boolean sampleMissesBudgets() {
    guess();
    return ofSample.filter(SearchOutcome.BudgetsMissed.class::isInstance).isPresent();
  }

  SearchOutcome solve() {
    Optional<Guess> guess = guess();
    // With a guess goes the hope that no budget forces an earlier breach. A plan at such prices
    // proves it.
    List<Aim> unforced =
        guess
            .map(known -> formulation.aims().subList(0, formulation.aims().indexOf(known.aim())))
            .orElse(List.of());
    unforced.forEach(aim -> priceLevels.add(zeroPrices(aim)));
    List<Boolean> feasible =
        guess.isPresent()
            ? proposeFirst(pricesOf(guess.get().aim(), guess.get().prices()))
            : proposeFirst();
    if (feasible.contains(false)) {
      return new SearchOutcome.InfeasibleUnit(
          formulation.units().get(feasible.indexOf(false)).unit());
    }
    subproblems.forEach(subproblem -> moves.add(subproblem.proposals().get(0)));
    SharedValues shared = new SharedValues(data, formulation.coupling(), formulation.totals(moves));
    List<Integer> open =
        IntStream.range(0, subproblems.size())
            .filter(i -> !formulation.units().get(i).segments().isEmpty())
            .boxed()
            .toList();
    Map<Aim, double[]> prices = new EnumMap<>(Aim.class);
    Optional<double[]> near = guess.flatMap(guessed -> pursueNear(guessed, open, shared));
    priceLevels.clear();
    if (near.isPresent()) {
      unforced.forEach(aim -> prices.put(aim, new double[spans.length]));
      prices.put(guess.orElseThrow().aim(), near.get());
    } else {
      Pursuit budgets = pursue(Aim.VIOLATION, open, shared);
      if (!budgets.met()) {
        return new SearchOutcome.BudgetsMissed(formulation.totals(moves), budgets.prices());
      }
    }
    pursueTheRest(prices, open, shared);
    // Rounds under the fitted response are dear enough to guess at a breach's prices too.
    likely =
        formulation.aims().stream()
            .filter(aim -> aim == Aim.OBJECTIVE || !areZero(prices.get(aim)))
            .findFirst()
            .filter(aim -> aim == Aim.OBJECTIVE || formulation.followsResponse())
            .map(aim -> new Guess(aim, prices.get(aim)));
    return new SearchOutcome.Found(moves, prices);
  }

  /** Adds the prices of each aim that has none yet. */
  private void pursueTheRest(
      Map<Aim, double[]> prices, List<Integer> movable, SharedValues shared) {
    List<Integer> open = movable;
    for (Aim aim : formulation.aims()) {
      if (!prices.containsKey(aim)) {
        prices.put(aim, pursue(aim, open, shared).prices());
      }
      priceLevels.add(pricesOf(aim, prices.get(aim)));
      // A breach that was ended at once had no last round of pricing, which says who is settled.
      if (!aim.isBreach() || !areZero(prices.get(aim))) {
        open = open.stream().filter(i -> !subproblems.get(i).isSettled()).toList();
      }
    }
  }

  private static boolean areZero(double[] prices) {
    return Arrays.stream(prices).allMatch(price -> price == 0);
  }

  /** Prices that are near the final ones spare the first rounds, which are the dearest. */
  private Optional<Guess> guess() {
    if (!GUESSES_PRICES
        || !formulation.aims().contains(Aim.OBJECTIVE)
        || formulation.aims().contains(Aim.MISS)) {
      return Optional.empty();
    }
    if (likely.isEmpty()
        && ofSample.isEmpty()
        && subproblems.size()
            >= Math.max(SAMPLED_FROM, SAMPLED_EVERY * LEAST_SAMPLED_FOR_A_ROW * spans.length)) {
      Decomposition sample =
          new Decomposition(envelope, workers, formulation.sample(SAMPLED_EVERY));
      ofSample = Optional.of(sample.solve());
      likely = sample.likely;
    }
    return likely;
  }

  /**
   * Meets the budgets and the guess's aim at once; empty, with nothing moved, if the guess is far
   * off.
   */
  private Optional<double[]> pursueNear(Guess guess, List<Integer> open, SharedValues shared) {
    Aim aim = guess.aim();
    PriceBox box = new PriceBox(data, formulation.coupling().rows(), guess.prices());
    shared.stabilise(Optional.of(box));
    List<PricingSubproblem> active = restart(aim, open);
    MasterProblem master = new MasterProblem(data, active, shared, aim, spans);
    Optional<double[]> found = Optional.empty();
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double[] prices = master.solve(workers.own(), rowPrices -> pricesOf(aim, rowPrices));
      boolean converged = !price(active, pricesOf(aim, prices), round);
      double[] artificials = shared.violations(master.sharedValues());
      if (converged && box.isUnused(artificials)) {
        adopt(master.settle(false), open);
        shared.holdViolations();
        found = Optional.of(prices);
      }
      if (found.isPresent() || !box.widen(artificials, converged)) {
        break;
      }
      master.updateSharedCosts();
    }
    shared.stabilise(Optional.empty());
    return found;
  }

  private List<PricingSubproblem> restart(Aim aim, List<Integer> open) {
    open.forEach(i -> subproblems.get(i).restart(moves.get(i), aim));
    return open.stream().map(subproblems::get).toList();
  }

  private void adopt(List<Move> settled, List<Integer> open) {
    IntStream.range(0, open.size()).forEach(i -> moves.set(open.get(i), settled.get(i)));
  }

  /** Moves the open units to the aim's optimum. */
  private Pursuit pursue(Aim aim, List<Integer> open, SharedValues shared) {
    List<PricingSubproblem> active = restart(aim, open);
    MasterProblem master = new MasterProblem(data, active, shared, aim, spans);
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double[] prices = master.solve(workers.own(), rowPrices -> pricesOf(aim, rowPrices));
      boolean met =
          aim.isBreach()
              && master.cost()
                  <= (aim == Aim.VIOLATION
                      ? MasterProblem.PLAN_ERROR * data.units()
                      : Tolerances.EQUALITY);
      if (met || !price(active, pricesOf(aim, prices), round)) {
        adopt(master.settle(met), open);
        // Prices of 0 prove that a breach is met too, and have no rounding to mislead the later
        // aims.
        return new Pursuit(met, met ? new double[prices.length] : prices);
      }
    }
    throw new SolverException("The plan did not converge. Try another solver.");
  }

  private List<PricingSubproblem.Prices> levelsThen(PricingSubproblem.Prices last) {
    List<PricingSubproblem.Prices> all = new ArrayList<>(priceLevels);
    all.add(last);
    return all;
  }

  private PricingSubproblem.Prices zeroPrices(Aim aim) {
    return pricesOf(aim, new double[spans.length]);
  }

  private PricingSubproblem.Prices pricesOf(Aim aim, double[] rowPrices) {
    return formulation.coupling().prices(aim, rowPrices, groups, data.factors());
  }

  private boolean price(List<PricingSubproblem> active, PricingSubproblem.Prices level, int round) {
    List<PricingSubproblem.Prices> all = levelsThen(level);
    String step =
        (level.aim() == Aim.VIOLATION ? "Meeting the budgets" : "Improving the plan")
            + ", round "
            + round;
    return solveEach(step, active, (solving, i) -> active.get(i).propose(solving, all))
        .contains(true);
  }
}

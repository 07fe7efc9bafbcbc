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
import org.deaworkbench.solver.SolverException;

/**
 * Solves a {@link Formulation} by Dantzig-Wolfe decomposition. Only the budgets tie the units
 * together, so the {@link Master} sets a price on each, every {@link Bidder} answers with its best
 * move, and this repeats until no unit has a better one: a proof that the plan is optimal.
 *
 * <p>An aim's final prices stay in force for the later aims, which keeps them among its optima. A
 * unit that those prices leave only one move drops out, so the later aims concern few units.
 */
final class Decomposition {
  private static final double MET = 1e-10;
  private static final double NO_BREACH = 1e-9;
  private static final int MOST_ROUNDS = 2000;
  private static final int SAMPLED_FROM = 2000;
  private static final int SAMPLED_EVERY = 8;
  private static final int LEAST_SAMPLED_FOR_A_ROW = 20;

  private final Envelope envelope;
  private final Workers workers;
  private final Dataset data;
  private final Formulation formulation;
  private final List<Bidder> bidders = new ArrayList<>();
  private final List<Bidder.Market> markets = new ArrayList<>();
  private final List<Move> moves = new ArrayList<>();
  private final double[] spans;
  private final int groups;

  /** Likely prices of one aim, with the hope that the aims above it have none. */
  private record Guess(Aim aim, double[] prices) {}

  /** First a like problem's prices or a sample's, if any, and then its own. */
  private Optional<Guess> likely = Optional.empty();

  private Optional<Draft> ofSample = Optional.empty();

  Decomposition(Envelope envelope, Workers workers, Formulation formulation) {
    this.envelope = envelope;
    this.workers = workers;
    this.formulation = formulation;
    data = envelope.data();
    List<Total> rows = formulation.coupling().rows();
    spans = new double[rows.size()];
    groups = 1 + formulation.units().stream().mapToInt(Choices::group).max().orElse(0);
    double[][] lengths = new double[groups][data.factors()];
    for (Choices choices : formulation.units()) {
      bidders.add(new Bidder(data, choices, formulation));
      for (Segment segment : choices.segments()) {
        lengths[choices.group()][segment.factor()] += segment.length();
      }
    }
    Arrays.setAll(spans, row -> rows.get(row).sum(lengths));
  }

  /** Starts from where a problem with the same units ended, if it had a plan. */
  void recall(Decomposition earlier) {
    for (int i = 0; i < earlier.moves.size(); i++) {
      bidders.get(i).recall(earlier.bidders.get(i), earlier.moves.get(i));
    }
    likely =
        earlier.likely.filter(
            guess ->
                formulation.aims().contains(guess.aim())
                    && formulation.coupling().isLike(earlier.formulation.coupling()));
  }

  /** Has each unit make a first offer, and says which have one. */
  List<Boolean> open() {
    return open(free(Aim.VIOLATION));
  }

  private List<Boolean> open(Bidder.Market market) {
    List<Bidder.Market> all = marketsThen(market);
    return ask("Checking bounds", bidders, (solving, i) -> bidders.get(i).open(solving, all));
  }

  /** A bid is no program of its own to export. */
  private List<Boolean> ask(
      String step, List<Bidder> asked, Envelope.ItemSolving<Boolean> question) {
    int[] positions = new int[data.units()];
    Arrays.fill(positions, -1);
    for (int i = 0; i < asked.size(); i++) {
      positions[asked.get(i).unit()] = i;
    }
    int[] tour = new int[asked.size()];
    int count = 0;
    for (int unit : envelope.tour()) {
      if (positions[unit] >= 0) {
        tour[count++] = positions[unit];
      }
    }
    return workers.withoutExport(() -> envelope.each(workers, step, tour, question));
  }

  /** Whether a sample of the units can't meet its share of the budgets, which is no proof. */
  boolean looksShort() {
    guess();
    return ofSample.filter(Draft.Short.class::isInstance).isPresent();
  }

  Draft solve() {
    Optional<Guess> guess = guess();
    // With a guess goes the hope that no budget forces an earlier breach. A plan at such prices
    // proves it.
    List<Aim> unforced =
        guess
            .map(known -> formulation.aims().subList(0, formulation.aims().indexOf(known.aim())))
            .orElse(List.of());
    unforced.forEach(aim -> markets.add(free(aim)));
    List<Boolean> opened =
        guess.isPresent() ? open(market(guess.get().aim(), guess.get().prices())) : open();
    if (opened.contains(false)) {
      return new Draft.Stuck(formulation.units().get(opened.indexOf(false)).unit());
    }
    bidders.forEach(bidder -> moves.add(bidder.offers().get(0)));
    SharedValues shared = new SharedValues(data, formulation.coupling(), formulation.totals(moves));
    List<Integer> open =
        IntStream.range(0, bidders.size())
            .filter(i -> !formulation.units().get(i).segments().isEmpty())
            .boxed()
            .toList();
    Map<Aim, double[]> prices = new EnumMap<>(Aim.class);
    Optional<double[]> near = guess.flatMap(guessed -> pursueNear(guessed, open, shared));
    markets.clear();
    if (near.isPresent()) {
      unforced.forEach(aim -> prices.put(aim, new double[spans.length]));
      prices.put(guess.orElseThrow().aim(), near.get());
    } else if (pursue(Aim.VIOLATION, open, shared).isEmpty()) {
      return new Draft.Short(formulation.totals(moves));
    }
    pursueTheRest(prices, open, shared);
    // Rounds under the fitted response are dear enough to guess at a breach's prices too.
    likely =
        formulation.aims().stream()
            .filter(aim -> aim == Aim.OBJECTIVE || !areZero(prices.get(aim)))
            .findFirst()
            .filter(aim -> aim == Aim.OBJECTIVE || formulation.followsResponse())
            .map(aim -> new Guess(aim, prices.get(aim)));
    return new Draft.Found(moves, prices);
  }

  /** Adds the prices of each aim that has none yet. */
  private void pursueTheRest(
      Map<Aim, double[]> prices, List<Integer> movable, SharedValues shared) {
    List<Integer> open = movable;
    for (Aim aim : formulation.aims()) {
      if (!prices.containsKey(aim)) {
        prices.put(aim, pursue(aim, open, shared).orElseThrow());
      }
      markets.add(market(aim, prices.get(aim)));
      // A breach that was ended at once had no last round of bids, which says who is settled.
      if (!aim.isBreach() || !areZero(prices.get(aim))) {
        open = open.stream().filter(i -> !bidders.get(i).isSettled()).toList();
      }
    }
  }

  private static boolean areZero(double[] prices) {
    return Arrays.stream(prices).allMatch(price -> price == 0);
  }

  /** Prices that are near the final ones spare the first rounds, which are the dearest. */
  private Optional<Guess> guess() {
    if (!formulation.aims().contains(Aim.OBJECTIVE) || formulation.aims().contains(Aim.MISS)) {
      return Optional.empty();
    }
    if (likely.isEmpty()
        && ofSample.isEmpty()
        && bidders.size()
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
    shared.trade(Optional.of(box));
    List<Bidder> bidding = restart(aim, open);
    Master master = new Master(data, bidding, shared, aim, spans);
    Optional<double[]> found = Optional.empty();
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double[] prices = master.solve(workers.own(), rowPrices -> market(aim, rowPrices));
      boolean bidsEnded = !collectBids(bidding, market(aim, prices), round);
      double[] trades = shared.violations(master.sharedValues());
      if (bidsEnded && box.isUnused(trades)) {
        adopt(master.settle(false), open);
        shared.holdViolations();
        found = Optional.of(prices);
      }
      if (found.isPresent() || !box.widen(trades, bidsEnded)) {
        break;
      }
      master.recost();
    }
    shared.trade(Optional.empty());
    return found;
  }

  private List<Bidder> restart(Aim aim, List<Integer> open) {
    open.forEach(i -> bidders.get(i).restart(moves.get(i), aim));
    return open.stream().map(bidders::get).toList();
  }

  private void adopt(List<Move> settled, List<Integer> open) {
    IntStream.range(0, open.size()).forEach(i -> moves.set(open.get(i), settled.get(i)));
  }

  /**
   * Moves the open units to the aim's optimum and returns its prices; empty if budgets are missed.
   */
  private Optional<double[]> pursue(Aim aim, List<Integer> open, SharedValues shared) {
    List<Bidder> bidding = restart(aim, open);
    Master master = new Master(data, bidding, shared, aim, spans);
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      double[] prices = master.solve(workers.own(), rowPrices -> market(aim, rowPrices));
      boolean met =
          aim.isBreach()
              && master.cost() <= (aim == Aim.VIOLATION ? MET * data.units() : NO_BREACH);
      if (met || !collectBids(bidding, market(aim, prices), round)) {
        adopt(master.settle(met), open);
        if (met) {
          // Prices of 0 prove this optimum too, and have no rounding to mislead the later aims.
          return Optional.of(new double[prices.length]);
        }
        return aim == Aim.VIOLATION ? Optional.empty() : Optional.of(prices);
      }
    }
    throw new SolverException("The plan did not converge. Try another solver.");
  }

  private List<Bidder.Market> marketsThen(Bidder.Market last) {
    List<Bidder.Market> all = new ArrayList<>(markets);
    all.add(last);
    return all;
  }

  private Bidder.Market free(Aim aim) {
    return market(aim, new double[spans.length]);
  }

  private Bidder.Market market(Aim aim, double[] rowPrices) {
    return new Bidder.Market(
        aim,
        IntStream.range(0, groups)
            .mapToObj(
                group -> formulation.coupling().factorPrices(rowPrices, group, data.factors()))
            .toArray(double[][]::new));
  }

  private boolean collectBids(List<Bidder> bidding, Bidder.Market market, int round) {
    List<Bidder.Market> all = marketsThen(market);
    String step =
        (market.aim() == Aim.VIOLATION ? "Meeting the budgets" : "Improving the plan")
            + ", round "
            + round;
    return ask(step, bidding, (solving, i) -> bidding.get(i).bid(solving, all)).contains(true);
  }
}

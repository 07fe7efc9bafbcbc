package org.deaworkbench.analysis.allocation.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Facet;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.solver.SolverException;

/**
 * One unit's side of the decomposition: the moves it has offered, and its best move at given
 * prices.
 */
final class Bidder {
  /** An aim, and for each group the price at which each factor's change is credited under it. */
  record Market(Aim aim, double[][] prices) {}

  private static final double IMPROVES = 1e-10;
  private static final int REMEMBERED_PEERS = 3;

  private final Dataset data;
  private final Choices choices;
  private final Formulation formulation;
  private final int group;
  private final Offers offers;
  private final Optional<FittedPricing> fitted;
  private final List<Peers> recentPeers = new ArrayList<>();

  /** Attainable activities that are known apart from the offers. */
  private final List<double[]> supports = new ArrayList<>(2);

  private Aim aim = Aim.VIOLATION;
  private boolean settled;
  private Optional<Facet> lastOptimum = Optional.empty();

  Bidder(Dataset data, Choices choices, Formulation formulation) {
    this.data = data;
    this.choices = choices;
    this.formulation = formulation;
    group = choices.group();
    offers = new Offers(data);
    fitted =
        choices.reach().response().isEmpty()
            ? Optional.empty()
            : Optional.of(new FittedPricing(data, choices, formulation));
    supports.add(choices.reach().proof().mix(data));
  }

  /** Starts from where the same unit ended in a like problem. */
  void recall(Bidder earlier, Move move) {
    lastOptimum = earlier.lastOptimum;
    recentPeers.addAll(earlier.recentPeers);
    supports.add(move.support());
  }

  /** Makes a first offer, and says whether the unit has any. */
  boolean open(Envelope.Solving solving, List<Market> markets) {
    Optional<Move> move = bestMove(solving, markets);
    move.ifPresent(this::add);
    return move.isPresent();
  }

  /** Forgets the offers but for {@code current}, and costs them by a new aim from now on. */
  void restart(Move current, Aim next) {
    aim = next;
    offers.clear();
    add(current);
  }

  /** Whether the markets of the last bid leave the unit a single best move. */
  boolean isSettled() {
    return fitted.isPresent() ? fitted.get().isSettled() : settled;
  }

  int unit() {
    return choices.unit();
  }

  int group() {
    return group;
  }

  Offers offers() {
    return offers;
  }

  /** Offers the best move under the markets, taken in turn, if it beats every earlier offer. */
  boolean bid(Envelope.Solving solving, List<Market> markets) {
    Move move =
        bestMove(solving, markets)
            .orElseThrow(
                () -> new SolverException("The solver lost a feasible move. Try another solver."));
    double[] prices = markets.get(markets.size() - 1).prices()[group()];
    double cost = choices.cost(aim, move.change());
    double credit = Offers.credit(move, prices);
    boolean better =
        cost - credit
            < offers.net(offers.best(prices), prices)
                - IMPROVES * (1 + Math.abs(cost) + Math.abs(credit));
    if (better) {
      add(move);
    }
    return better;
  }

  private void add(Move move) {
    offers.add(move, choices.cost(aim, move.change()));
  }

  private Optional<Move> bestMove(Envelope.Solving solving, List<Market> markets) {
    return fitted.isPresent()
        ? fitted.get().bestMove(solving, markets)
        : withinBounds(markets).or(() -> solved(solving, markets));
  }

  /**
   * The best move within the bounds alone, if it is already known to be attainable and harmless.
   */
  private Optional<Move> withinBounds(List<Market> markets) {
    double[] change = choices.start();
    settled = true;
    for (Segment segment : choices.segments()) {
      double net = 0;
      for (int i = 0; i < markets.size() && net == 0; i++) {
        net = choices.netCost(markets.get(i), segment);
      }
      settled &= net != 0;
      change[segment.factor()] += net < 0 ? segment.direction() * segment.length() : 0;
    }
    for (Aim safeguard : formulation.safeguards()) {
      if (choices.rise(safeguard, change) > 0) {
        return Optional.empty();
      }
    }
    double[] own = data.activity(choices.unit());
    for (int i = offers.count() + supports.size() - 1; i >= 0; i--) {
      double[] support =
          i < offers.count() ? offers.get(i).support() : supports.get(i - offers.count());
      if (covers(support, own, change)) {
        return Optional.of(new Move(change, support));
      }
    }
    return Optional.empty();
  }

  private boolean covers(double[] support, double[] own, double[] change) {
    for (int factor = 0; factor < own.length; factor++) {
      double planned = choices.reach().stretch()[factor] * (own[factor] + change[factor]);
      if (data.sign(factor) * (support[factor] - planned) < -1e-13 * planned) {
        return false;
      }
    }
    return true;
  }

  private Optional<Move> solved(Envelope.Solving solving, List<Market> markets) {
    List<Segment> segments = choices.segments();
    double[] change = choices.start();
    double[] stretch = choices.reach().stretch();
    Program program =
        new Program(
                data,
                choices.reach().stretched(data.activity(choices.unit())),
                choices.reach().returns())
            .computed()
            .near(choices.unit())
            .near(recentPeers.isEmpty() ? List.of(choices.reach().proof()) : recentPeers);
    for (int factor = 0; factor < change.length; factor++) {
      program.require(
          factor, stretch[factor] * (data.value(choices.unit(), factor) + change[factor]));
    }
    List<Program.Variable> taken = new ArrayList<>();
    // Each variable counts in the unit's own size, which keeps it near 1 even where it is in no
    // row.
    double[] sizes = new double[segments.size()];
    for (Segment segment : segments) {
      double size = choices.size(segment.factor());
      sizes[taken.size()] = size;
      taken.add(program.variable(0, segment.length() / size));
      program.move(
          segment.factor(),
          taken.get(taken.size() - 1),
          stretch[segment.factor()] * segment.direction() * size);
    }
    Map<Aim, Program.Variable> breaches = new EnumMap<>(Aim.class);
    for (Aim safeguard : formulation.safeguards()) {
      int row = program.row(-choices.rise(safeguard, change));
      breaches.put(safeguard, program.variable(0, formulation.mostBreach(safeguard)));
      program.put(row, breaches.get(safeguard), -1);
      program.put(row, program.variable(0, Double.POSITIVE_INFINITY), 1);
      for (int i = 0; i < segments.size(); i++) {
        program.put(row, taken.get(i), choices.rise(safeguard, segments.get(i)) * sizes[i]);
      }
    }
    for (Market market : markets) {
      Program.Goal goal = program.minimise();
      breaches.forEach(
          (safeguard, breach) -> goal.plus(breach, choices.breachCost(market.aim(), safeguard)));
      for (int i = 0; i < segments.size(); i++) {
        goal.plus(taken.get(i), choices.netCost(market, segments.get(i)) * sizes[i]);
      }
    }
    program.watch(taken);
    lastOptimum.ifPresent(program::after);
    if (!(solving.solve(program) instanceof Optimum optimum)) {
      return Optional.empty();
    }
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      double share = optimum.value(taken.get(i));
      change[segment.factor()] +=
          segment.direction()
              * (share == segment.length() / sizes[i] ? segment.length() : share * sizes[i]);
    }
    settled = optimum.isUnique();
    lastOptimum = Optional.of(optimum.facet());
    Peers peers = optimum.peers();
    if (recentPeers.size() == REMEMBERED_PEERS) {
      recentPeers.remove(0);
    }
    recentPeers.add(peers);
    return Optional.of(new Move(change, choices.reach().support(data, peers)));
  }
}

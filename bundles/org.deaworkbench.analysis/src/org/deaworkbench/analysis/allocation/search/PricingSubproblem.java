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
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.SolverException;

/** One unit's best move at given prices, and the moves that it has proposed to the master. */
final class PricingSubproblem {
  /** An aim, and for each group the price at which each factor's change is credited under it. */
  record Prices(Aim aim, double[][] byGroup) {}

  private static final int REMEMBERED_PEERS = 3;

  private final Dataset data;
  private final UnitBlock block;
  private final Formulation formulation;
  private final int group;
  private final Proposals proposals;
  private final Optional<FittedPricing> fitted;
  private final List<Peers> recentPeers = new ArrayList<>();

  /** Attainable activities that are known apart from the proposals. */
  private final List<double[]> supports = new ArrayList<>(2);

  private Aim aim = Aim.VIOLATION;
  private boolean settled;
  private Optional<Facet> lastOptimum = Optional.empty();

  PricingSubproblem(Dataset data, UnitBlock block, Formulation formulation) {
    this.data = data;
    this.block = block;
    this.formulation = formulation;
    group = block.group();
    proposals = new Proposals(data);
    fitted =
        block.reach().response().isEmpty()
            ? Optional.empty()
            : Optional.of(new FittedPricing(data, block, formulation));
    supports.add(block.reach().proof().mix(data));
  }

  /** Starts from where the same unit ended in a like problem. */
  void warmStartFrom(PricingSubproblem earlier, Move move) {
    if (earlier.block.reach().returns() != block.reach().returns()) {
      // It was closed there or is here, so nothing of that carries over.
      return;
    }
    lastOptimum = earlier.lastOptimum;
    recentPeers.addAll(earlier.recentPeers);
    supports.add(move.support());
  }

  /** Makes a first proposal, and says whether the unit has any. */
  boolean proposeFirst(Envelope.Solving solving, List<Prices> priceLevels) {
    Optional<Move> move = bestMove(solving, priceLevels);
    move.ifPresent(this::add);
    return move.isPresent();
  }

  /** Forgets the proposals but for {@code current}, and costs them by a new aim from now on. */
  void restart(Move current, Aim next) {
    aim = next;
    proposals.clear();
    add(current);
  }

  /** Whether the last prices leave the unit a single best move. */
  boolean isSettled() {
    return fitted.isPresent() ? fitted.get().isSettled() : settled;
  }

  int unit() {
    return block.unit();
  }

  int group() {
    return group;
  }

  Proposals proposals() {
    return proposals;
  }

  /**
   * Proposes the best move at each level of prices in turn, if its reduced cost is the least so
   * far.
   */
  boolean propose(Envelope.Solving solving, List<Prices> priceLevels) {
    Move move =
        bestMove(solving, priceLevels)
            .orElseThrow(
                () -> new SolverException("The solver lost a feasible move. Try another solver."));
    double[] prices = priceLevels.get(priceLevels.size() - 1).byGroup()[group()];
    double cost = block.cost(aim, move.change());
    double credit = Proposals.credit(move, prices);
    boolean better =
        cost - credit
            < proposals.reducedCost(proposals.best(prices), prices)
                - Tolerances.DUAL_FEASIBILITY * (1 + Math.abs(cost) + Math.abs(credit));
    if (better) {
      add(move);
    }
    return better;
  }

  /** The least reduced cost of any move, or infinity if the unit has none. */
  double leastReducedCost(Envelope.Solving solving, Prices level) {
    return bestMove(solving, List.of(level))
        .map(move -> reducedCost(move.change(), level))
        .orElse(Double.POSITIVE_INFINITY);
  }

  double reducedCost(double[] change, Prices level) {
    return block.cost(level.aim(), change) - Inequality.dot(change, level.byGroup()[group]);
  }

  private void add(Move move) {
    proposals.add(move, block.cost(aim, move.change()));
  }

  private Optional<Move> bestMove(Envelope.Solving solving, List<Prices> priceLevels) {
    return fitted.isPresent()
        ? fitted.get().bestMove(solving, priceLevels)
        : withinBounds(priceLevels).or(() -> solved(solving, priceLevels));
  }

  /**
   * The best move within the bounds alone, if it is already known to be attainable and harmless.
   */
  private Optional<Move> withinBounds(List<Prices> priceLevels) {
    double[] change = block.start();
    settled = true;
    for (Segment segment : block.segments()) {
      double net = 0;
      for (int i = 0; i < priceLevels.size() && net == 0; i++) {
        net = block.reducedCost(priceLevels.get(i), segment);
      }
      settled &= net != 0;
      change[segment.factor()] += net < 0 ? segment.direction() * segment.length() : 0;
    }
    for (Aim safeguard : formulation.safeguards()) {
      if (block.rise(safeguard, change) > 0) {
        return Optional.empty();
      }
    }
    double[] own = data.activity(block.unit());
    for (int i = proposals.count() + supports.size() - 1; i >= 0; i--) {
      double[] support =
          i < proposals.count() ? proposals.get(i).support() : supports.get(i - proposals.count());
      if (covers(support, own, change)) {
        return Optional.of(new Move(change, support));
      }
    }
    return Optional.empty();
  }

  private boolean covers(double[] support, double[] own, double[] change) {
    for (int factor = 0; factor < own.length; factor++) {
      double planned = block.reach().stretch()[factor] * (own[factor] + change[factor]);
      if (data.sign(factor) * (support[factor] - planned) < -Tolerances.CANCELLATION * planned) {
        return false;
      }
    }
    return true;
  }

  private Optional<Move> solved(Envelope.Solving solving, List<Prices> priceLevels) {
    List<Segment> segments = block.segments();
    double[] change = block.start();
    double[] stretch = block.reach().stretch();
    Program program =
        new Program(
                data, block.reach().stretched(data.activity(block.unit())), block.reach().returns())
            .computed()
            .near(block.unit())
            .near(recentPeers.isEmpty() ? List.of(block.reach().proof()) : recentPeers);
    for (int factor = 0; factor < change.length; factor++) {
      program.require(
          factor, stretch[factor] * (data.value(block.unit(), factor) + change[factor]));
    }
    List<Program.Variable> taken = new ArrayList<>();
    // Each variable counts in the unit's own size, which keeps it near 1 even where it is in no
    // row.
    double[] sizes = new double[segments.size()];
    for (Segment segment : segments) {
      double size = block.size(segment.factor());
      sizes[taken.size()] = size;
      taken.add(program.variable(0, segment.length() / size));
      program.move(
          segment.factor(),
          taken.get(taken.size() - 1),
          stretch[segment.factor()] * segment.direction() * size);
    }
    Map<Aim, Program.Variable> breaches = new EnumMap<>(Aim.class);
    for (Aim safeguard : formulation.safeguards()) {
      int row = program.row(-block.rise(safeguard, change));
      breaches.put(safeguard, program.variable(0, formulation.mostBreach(safeguard)));
      program.put(row, breaches.get(safeguard), -1);
      program.put(row, program.variable(0, Double.POSITIVE_INFINITY), 1);
      for (int i = 0; i < segments.size(); i++) {
        program.put(row, taken.get(i), block.rise(safeguard, segments.get(i)) * sizes[i]);
      }
    }
    for (Prices level : priceLevels) {
      Program.Goal goal = program.minimise();
      breaches.forEach(
          (safeguard, breach) -> goal.plus(breach, block.breachCost(level.aim(), safeguard)));
      for (int i = 0; i < segments.size(); i++) {
        goal.plus(taken.get(i), block.reducedCost(level, segments.get(i)) * sizes[i]);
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
    return Optional.of(new Move(change, block.reach().support(data, peers)));
  }
}

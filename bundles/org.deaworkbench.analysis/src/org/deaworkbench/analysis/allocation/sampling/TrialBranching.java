package org.deaworkbench.analysis.allocation.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.lp.Tolerances;

/**
 * Chooses one move for each unit, by branch and bound. A mix of a unit's trials is a move too,
 * which is how exact budgets are met. Where it does worse than its parts, the unit's region is
 * split there.
 */
final class TrialBranching {
  private record Node(List<Region> regions, TrialMaster.Solution solution) {}

  /** A branch that promises less than this for a unit is not worth its programs. */
  private static final double LEAST_GAIN = 1e-6;

  private static final int TRIALS_IN_NEW_REGION = 12;
  private static final double SHORTEST_STEP = 1e-2;

  private final List<UnitTrials> units;
  private final TrialMaster master;
  private final Merit merit;
  private final Envelope.Solving solving;
  private final SplittableRandom random;
  private List<Trial> best;
  private double least;

  TrialBranching(
      List<UnitTrials> units,
      TrialMaster master,
      Merit merit,
      Envelope.Solving solving,
      SplittableRandom random) {
    this.units = units;
    this.master = master;
    this.merit = merit;
    this.solving = solving;
    this.random = random;
  }

  /** The best plan that so many branchings find, or the one in hand. */
  List<Trial> improve(List<Trial> inHand, TrialMaster.Solution root, int branchings) {
    best = inHand;
    least = cost(inHand);
    PriorityQueue<Node> open =
        new PriorityQueue<>(Comparator.comparingDouble(node -> node.solution().cost()));
    Optional<Node> next =
        Optional.of(new Node(units.stream().map(unit -> unit.bounds).toList(), root));
    for (int count = 0; count < branchings && next.isPresent(); count++) {
      List<Node> children = isPromising(next.get()) ? visit(next.get()) : List.of();
      // Diving comes to a plan soon.
      children.stream().skip(1).forEach(open::add);
      next =
          children.stream()
              .findFirst()
              .or(() -> Optional.ofNullable(open.poll()).filter(this::isPromising));
    }
    return best;
  }

  private boolean isPromising(Node node) {
    return node.solution().keepsBudgets()
        && node.solution().cost() < least - merit.of(LEAST_GAIN, 0, 0, 0) * units.size();
  }

  private List<Node> visit(Node node) {
    List<Trial> plan = new ArrayList<>();
    int worst = -1;
    double greatestShortfall = 0;
    for (int unit = 0; unit < units.size(); unit++) {
      Mix mix = node.solution().mixes().get(unit);
      Optional<Trial> trial = mix.isPure() ? Optional.of(mix.main()) : attempt(unit, mix);
      trial.ifPresent(plan::add);
      double shortfall =
          mix.isPure()
              ? 0
              : trial
                  .map(found -> merit.of(found) - mix.merit(merit))
                  .orElse(Double.POSITIVE_INFINITY);
      if (shortfall > greatestShortfall) {
        greatestShortfall = shortfall;
        worst = unit;
      }
    }
    if (plan.size() == units.size() && cost(plan) < least) {
      best = plan;
      least = cost(plan);
    }
    return worst < 0 || !isPromising(node) ? List.of() : children(node, worst);
  }

  private Optional<Trial> attempt(int unit, Mix mix) {
    Move move = mix.move();
    for (int factor : units.get(unit).problem.wholeFactors()) {
      if (isFractional(move.change()[factor])) {
        return Optional.empty();
      }
      move.change()[factor] = Math.rint(move.change()[factor]);
    }
    for (int factor = 0; factor < move.change().length; factor++) {
      move.change()[factor] = units.get(unit).bounds.clip(factor, move.change()[factor]);
    }
    return units.get(unit).attempt(solving, move, merit, own -> true);
  }

  private List<Node> children(Node node, int unit) {
    UnitTrials trials = units.get(unit);
    Mix mix = node.solution().mixes().get(unit);
    double[] change = mix.move().change();
    int factor =
        IntStream.range(0, change.length)
            .boxed()
            .max(
                Comparator.<Integer, Boolean>comparing(
                        one -> trials.problem.isWhole(one) && isFractional(change[one]))
                    .thenComparingDouble(one -> mix.spread(one) / trials.sizes[one]))
            .orElseThrow();
    boolean whole = trials.problem.isWhole(factor);
    double at = whole ? Math.floor(change[factor]) : change[factor];
    Region region = node.regions().get(unit);
    List<Node> children = new ArrayList<>();
    for (Region part :
        List.of(region.atMost(factor, at), region.atLeast(factor, whole ? at + 1 : at))) {
      if (trials.within(part, merit).length > 0) {
        child(node, unit, part).filter(this::isPromising).ifPresent(children::add);
      }
    }
    children.sort(Comparator.comparingDouble(child -> child.solution().cost()));
    return children;
  }

  private Optional<Node> child(Node parent, int unit, Region part) {
    List<Region> regions = new ArrayList<>(parent.regions());
    regions.set(unit, part);
    UnitTrials trials = units.get(unit);
    return master
        .solve(regions, parent.solution().basis())
        .flatMap(
            first -> {
              // The prices have moved, and the unit may have a better answer to them.
              int known = trials.kept.size();
              new MoveSampler(
                      trials, part, merit, master.prices(trials, first.duals()), random.nextLong())
                  .sample(solving, TRIALS_IN_NEW_REGION, 0, SHORTEST_STEP);
              return trials.kept.size() == known
                  ? Optional.of(first)
                  : master.solve(regions, first.basis());
            })
        .map(solution -> new Node(regions, solution));
  }

  private double cost(List<Trial> plan) {
    return IntStream.range(0, plan.size())
        .mapToDouble(unit -> units.get(unit).weight * merit.of(plan.get(unit)))
        .sum();
  }

  private static boolean isFractional(double change) {
    return Math.abs(change - Math.rint(change)) > Tolerances.PRIMAL_FEASIBILITY;
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.FrontierFaces;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.analysis.envelopment.Outcome;
import org.deaworkbench.analysis.envelopment.Plane;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * One unit's closest target, by best-first branch and bound. The efficient points are no convex
 * set, so each simplex of the frontier is a program of its own. Where its optimum is only weakly
 * efficient, one of its corners must go.
 */
final class ClosestSearch {
  /**
   * Some corners of a simplex, and a sum of relative changes that no point between them can beat.
   */
  private record Node(double bound, List<Integer> corners) {}

  /** The second cost settles ties. */
  private record Target(double cost, double tieCost, Optimum optimum) {
    boolean beats(Target other) {
      return Math.abs(cost - other.cost) > Tolerances.EQUALITY
          ? cost < other.cost
          : tieCost < other.tieCost - Tolerances.EQUALITY;
    }
  }

  private final Envelope.Solving solving;
  private final Dataset data;
  private final Subject subject;
  private final Returns returns;
  private final BitSet moving;
  private final double[] own;
  private Target best;

  ClosestSearch(Envelope.Solving solving, Subject subject, Returns returns, BitSet moving) {
    this.solving = solving;
    this.subject = subject;
    this.returns = returns;
    this.moving = moving;
    data = solving.data();
    own = subject.activity();
  }

  Rating rate(Optional<FrontierFaces> frontier) {
    Outcome farthest = solving.solve(thenEfficient(subject.program(data, returns)));
    if (!(farthest instanceof Optimum optimum)) {
      return Rating.Unscored.of(farthest);
    }
    best = target(optimum);
    double bound = best.cost();
    if (best.cost() > 0 && frontier.isPresent()) {
      search(frontier.get());
    } else if (best.cost() > 0) {
      bound = trySingleFactors();
    }
    if (Double.isInfinite(best.cost())) {
      return new Rating.Unscored("undefined: it must raise a value of 0, which is no percentage");
    }
    Rating.Scored scored =
        Rating.Scored.of(data, subject, 0, best.optimum().slacks(), best.optimum().peers());
    double[] target =
        IntStream.range(0, own.length)
            .mapToDouble(
                factor ->
                    own[factor]
                        + (moving.get(factor) ? data.sign(factor) * scored.slacks()[factor] : 0))
            .map(value -> Math.max(0, value))
            .toArray();
    double gap =
        best.cost() - bound > Tolerances.EQUALITY
            ? (best.cost() - bound) / moving.cardinality()
            : 0;
    return new Rating.Scored(
        best.cost() / moving.cardinality(),
        target,
        scored.slacks(),
        scored.peers(),
        new double[] {gap});
  }

  private void search(FrontierFaces frontier) {
    PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
    for (FrontierFaces.Face face : frontier.all()) {
      double bound = distanceFrom(face.plane());
      if (bound <= best.cost() + Tolerances.EQUALITY && mayCover(face.corners())) {
        open.add(
            new Node(
                bound,
                Arrays.stream(face.corners())
                    .filter(corner -> corner >= 0 || !moving.get(FrontierFaces.disposal(corner)))
                    .boxed()
                    .toList()));
      }
    }
    Set<List<Integer>> tried = new HashSet<>();
    while (!open.isEmpty() && open.peek().bound() <= best.cost() + Tolerances.EQUALITY) {
      List<Integer> corners = open.poll().corners();
      Optional<Target> found =
          tried.add(corners)
              ? closestBetween(corners)
                  .filter(target -> target.cost() <= best.cost() + Tolerances.EQUALITY)
              : Optional.empty();
      if (found.isPresent()) {
        int[] used = cornersOf(found.get().optimum(), corners);
        if (frontier.isEfficient(used, moving)) {
          offer(found.get());
        } else {
          Arrays.stream(used)
              .forEach(
                  dropped ->
                      open.add(
                          new Node(
                              found.get().cost(),
                              corners.stream().filter(corner -> corner != dropped).toList())));
        }
      }
    }
  }

  /** The cheapest way to a plane moves only the factor that counts most in it. */
  @Hot
  private double distanceFrom(Plane plane) {
    double below = -plane.offset();
    double heaviest = 0;
    for (int factor = 0; factor < own.length; factor++) {
      double term = plane.weights()[factor] * own[factor];
      below -= data.sign(factor) * term;
      heaviest = term > heaviest && moving.get(factor) ? term : heaviest;
    }
    // An efficient target also lies in a plane that weighs one of the factors that move.
    return heaviest == 0 ? Double.POSITIVE_INFINITY : below / heaviest;
  }

  /** Under variable returns, some corner must be as good as the unit in each factor. */
  @Hot
  private boolean mayCover(int[] corners) {
    boolean covered = true;
    for (int factor = 0; factor < own.length && covered && returns == Returns.VARIABLE; factor++) {
      covered = false;
      for (int corner : corners) {
        covered |=
            corner >= 0 && data.sign(factor) * (data.value(corner, factor) - own[factor]) >= 0;
      }
    }
    return covered;
  }

  private Optional<Target> closestBetween(List<Integer> corners) {
    Program program = new Program(data, own, returns);
    Program.Goal cost = program.minimise();
    Program.Goal tie = program.minimise();
    for (int factor = 0; factor < own.length; factor++) {
      if (moving.get(factor) && own[factor] > 0) {
        cost.plus(program.slack(factor), 1 / own[factor]);
        tie.plus(program.slack(factor), TieBreaks.weight(factor) / own[factor]);
      } else if (!corners.contains(FrontierFaces.disposal(factor))) {
        program.forbidSlack(factor);
      }
    }
    int[] units =
        corners.stream().mapToInt(Integer::intValue).filter(corner -> corner >= 0).toArray();
    return solving.solveAmong(program, units) instanceof Optimum optimum
        ? Optional.of(target(optimum))
        : Optional.empty();
  }

  private int[] cornersOf(Optimum optimum, List<Integer> corners) {
    int[] peers = optimum.peers().units();
    double[] slacks = optimum.slacks();
    return corners.stream()
        .mapToInt(Integer::intValue)
        .filter(
            corner ->
                corner >= 0
                    ? Arrays.stream(peers).anyMatch(peer -> peer == corner)
                    : slacks[FrontierFaces.disposal(corner)] > 0)
        .toArray();
  }

  /**
   * Where the frontier has too many simplices, each factor goes first in turn. The least of those
   * first steps is the distance from the weakly efficient frontier (Briec 1999), which no efficient
   * target can beat.
   */
  private double trySingleFactors() {
    double bound = best.cost();
    for (int factor : moving.stream().filter(each -> own[each] > 0).toArray()) {
      Program program = subject.program(data, returns);
      program.minimise().plus(program.slack(factor), -1 / own[factor]);
      if (solving.solve(thenEfficient(program)) instanceof Optimum optimum) {
        bound = Math.min(bound, optimum.slacks()[factor] / own[factor]);
        offer(target(optimum));
      }
    }
    return bound;
  }

  private Program thenEfficient(Program program) {
    Program.Goal goal = program.minimise();
    moving.stream().forEach(factor -> goal.plus(program.slack(factor), -1 / data.scale(factor)));
    return program.thenLargestSlacks();
  }

  private void offer(Target target) {
    best = target.beats(best) ? target : best;
  }

  private Target target(Optimum optimum) {
    double[] slacks = optimum.slacks();
    IntToDoubleFunction share =
        factor ->
            slacks[factor] <= Tolerances.EQUALITY * own[factor] ? 0 : slacks[factor] / own[factor];
    return new Target(
        moving.stream().mapToDouble(share).sum(),
        moving.stream()
            .mapToDouble(factor -> TieBreaks.weight(factor) * share.applyAsDouble(factor))
            .sum(),
        optimum);
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * Finds the points that can be peers. A point that a mix of others beats is never needed, under any
 * returns to scale. Keeping a few such points costs only time, so the search is as thorough as
 * pays.
 */
final class Frontier {
  /** Testing a point by a program costs as much as pricing it in this many programs. */
  private static final int PROGRAMS_THAT_PAY = 20_000;

  /** The points with the highest sums beat most of those that any point beats. */
  private static final int STRONGEST = 200;

  private static final int FIRST_HULL = 4000;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean BUILDS_HULL = !Boolean.getBoolean("dea.without.hull");

  private Frontier() {}

  /** {@code programs} is about how many will be solved over the points. */
  static int[] find(Technology technology, Workers workers, long programs) {
    int[] all = IntStream.range(0, technology.points()).toArray();
    if (!BUILDS_HULL || programs < PROGRAMS_THAT_PAY) {
      return undominated(technology, workers, all, STRONGEST);
    }
    int[] points = TieBreaks.shuffled(all);
    // After Dula's BuildHull: most points fall to the small hull of those before them.
    int[] hull = {};
    for (int from = 0; from < points.length; ) {
      int to = Math.min(points.length, from + Math.max(FIRST_HULL, 2 * from));
      int[] wave = Arrays.copyOfRange(points, from, to);
      int[] outside = hull.length == 0 ? wave : notInside(technology, workers, wave, hull);
      int[] joined =
          IntStream.concat(Arrays.stream(hull), Arrays.stream(outside)).sorted().toArray();
      hull = notInside(technology, workers, joined, joined);
      from = to;
    }
    // Points on the hull can still be dominated.
    return undominated(technology, workers, hull, 25 * STRONGEST);
  }

  /** The points that none of the {@code strongest} others matches or beats in every factor. */
  static int[] undominated(Technology technology, Workers workers, int[] points, int strongest) {
    double[] sums = new double[points.length];
    Arrays.setAll(sums, i -> sum(technology, points[i]));
    // In this order, whatever dominates a point comes before it.
    int[] order =
        IntStream.range(0, sums.length)
            .boxed()
            .sorted((a, b) -> Double.compare(sums[b], sums[a]))
            .mapToInt(i -> points[i])
            .toArray();
    int factors = technology.data().factors();
    IntStream.Builder kept = IntStream.builder();
    double[][] keptCoordinates = new double[factors][Math.min(order.length, strongest)];
    int end = 0;
    for (int point : order) {
      workers.own().stopIfCancelled();
      double[] coordinates = coordinates(technology, point);
      if (!isDominated(coordinates, keptCoordinates, end)) {
        kept.add(point);
        if (end < keptCoordinates[0].length) {
          put(coordinates, keptCoordinates, end++);
        }
      }
    }
    return kept.build().sorted().toArray();
  }

  @Hot
  private static boolean isDominated(double[] point, double[][] others, int count) {
    double[] first = others[0];
    double[] last = others[others.length - 1];
    for (int other = 0; other < count; other++) {
      // The first and the last factor mostly pull opposite ways, and rule out nearly all others.
      if (first[other] >= point[0] & last[other] >= point[others.length - 1]
          && beats(others, other, point)) {
        return true;
      }
    }
    return false;
  }

  private static void put(double[] point, double[][] byFactor, int position) {
    for (int factor = 0; factor < point.length; factor++) {
      byFactor[factor][position] = point[factor];
    }
  }

  @Hot
  private static boolean beats(double[][] others, int other, double[] point) {
    boolean beats = true;
    for (int factor = 0; factor < point.length; factor++) {
      beats &= others[factor][other] >= point[factor];
    }
    return beats;
  }

  private static double[] coordinates(Technology technology, int point) {
    int from = technology.start(point);
    return Arrays.copyOfRange(technology.columns(), from, from + technology.data().factors());
  }

  private static double sum(Technology technology, int point) {
    double sum = 0;
    for (int factor = 0; factor < technology.data().factors(); factor++) {
      sum +=
          technology.columns()[technology.start(point) + factor] / technology.data().scale(factor);
    }
    return sum;
  }

  /** Tests each point by a program. */
  private static int[] notInside(
      Technology technology, Workers workers, int[] points, int[] others) {
    Dataset data = technology.data();
    double[] best = new double[data.factors()];
    Arrays.setAll(
        best,
        factor ->
            Arrays.stream(others)
                .mapToDouble(other -> technology.columns()[technology.start(other) + factor])
                .max()
                .orElseThrow());
    IntUnaryOperator unitOf = i -> technology.unitAt(points[i], Program.NO_UNIT);
    List<Boolean> inside =
        new Envelope(technology, Strategy.FAST, new Candidates(technology, others))
            .each(
                workers,
                "Finding the frontier",
                SimilarityOrder.of(data, IntStream.range(0, points.length).toArray(), unitOf),
                (solving, i) -> isInside(solving, data.activity(unitOf.applyAsInt(i)), best));
    return IntStream.range(0, points.length)
        .filter(i -> !inside.get(i))
        .map(i -> points[i])
        .toArray();
  }

  /**
   * Whether a mix does better in every factor at once. Where the activity has the best value of
   * all, such as an input of 0, each peer must only have that too.
   */
  private static boolean isInside(Envelope.Solving solving, double[] activity, double[] best) {
    Dataset data = solving.data();
    Program program = new Program(data, activity, Returns.VARIABLE);
    Program.Variable gain = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    int atBest = 0;
    for (int factor = 0; factor < best.length; factor++) {
      if (data.sign(factor) * activity[factor] == best[factor]) {
        atBest++;
      } else {
        program.move(factor, gain, data.sign(factor) * data.scale(factor));
      }
    }
    program.minimise().plus(gain, -1);
    return atBest < best.length
        && solving.solve(program) instanceof Optimum optimum
        && optimum.value(gain) > Tolerances.SIGNIFICANCE
        && (atBest == 0 || matchesBest(data, optimum.peers(), activity, best));
  }

  private static boolean matchesBest(Dataset data, Peers peers, double[] activity, double[] best) {
    return IntStream.range(0, best.length)
        .filter(factor -> data.sign(factor) * activity[factor] == best[factor])
        .allMatch(
            factor ->
                Arrays.stream(peers.units())
                    .allMatch(peer -> data.value(peer, factor) == activity[factor]));
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.Hot;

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

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean BUILDS_HULL = !Boolean.getBoolean("dea.without.hull");

  private Frontier() {}

  /** {@code programs} is about how many will be solved over the points. */
  static int[] find(Technology technology, Workers workers, long programs) {
    int[] all = IntStream.range(0, technology.points()).toArray();
    if (!BUILDS_HULL || programs < PROGRAMS_THAT_PAY) {
      return undominated(technology, workers, all, STRONGEST);
    }
    // Points on the hull can still be dominated.
    return undominated(technology, workers, Hull.ofUnbeaten(technology, workers), 25 * STRONGEST);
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
}

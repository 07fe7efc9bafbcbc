package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;

/**
 * Finds the points that can be peers. A point that a mix of others beats is never needed, under any
 * returns to scale. Keeping a few such points costs only time, so the search is as thorough as
 * pays.
 */
final class Frontier {
  /** Pricing this many points is cheaper than the programs that would thin them out. */
  private static final int CHEAP_TO_PRICE = 2000;

  private static final double CLEARLY_INSIDE = 1e-7;
  private static final int FIRST_WAVE = 64;

  private Frontier() {}

  static int[] find(Technology technology, Workers workers) {
    return find(technology, workers, CHEAP_TO_PRICE);
  }

  static int[] find(Technology technology, Workers workers, int cheapToPrice) {
    int[] points = undominated(technology, workers);
    return points.length <= cheapToPrice ? points : notInsideTheHull(technology, workers, points);
  }

  /** The points that no single other point matches or beats in every factor. */
  static int[] undominated(Technology technology, Workers workers) {
    double[] sums = new double[technology.points()];
    Arrays.setAll(sums, point -> sum(technology.coordinates(point)));
    // In this order, whatever dominates a point comes before it.
    int[] order =
        IntStream.range(0, sums.length)
            .boxed()
            .sorted((a, b) -> Double.compare(sums[b], sums[a]))
            .mapToInt(Integer::intValue)
            .toArray();
    int factors = technology.data().factors();
    IntStream.Builder kept = IntStream.builder();
    double[] keptCoordinates = new double[order.length * factors];
    int end = 0;
    for (int from = 0; from < order.length; ) {
      int to = Math.min(order.length, from + FIRST_WAVE + from / 4);
      int waveStart = end;
      List<Boolean> beaten =
          workers.map(
              "Comparing units",
              from,
              to,
              order.length,
              (worker, i) ->
                  isDominated(technology.coordinates(order[i]), keptCoordinates, 0, waveStart));
      for (int i = from; i < to; i++) {
        workers.own().stopIfCancelled();
        double[] coordinates = technology.coordinates(order[i]);
        if (!beaten.get(i - from) && !isDominated(coordinates, keptCoordinates, waveStart, end)) {
          System.arraycopy(coordinates, 0, keptCoordinates, end, factors);
          end += factors;
          kept.add(order[i]);
        }
      }
      from = to;
    }
    return kept.build().sorted().toArray();
  }

  private static boolean isDominated(double[] point, double[] others, int from, int to) {
    // The latest are the nearest in sum, but the earliest beat the most points.
    for (int other = from; other < to; other += point.length) {
      boolean beats = true;
      for (int factor = 0; factor < point.length; factor++) {
        beats &= others[other + factor] >= point[factor];
      }
      if (beats) {
        return true;
      }
    }
    return false;
  }

  private static double sum(double[] coordinates) {
    double sum = 0;
    for (double coordinate : coordinates) {
      sum += coordinate;
    }
    return sum;
  }

  /** Tests each point by a program: can a mix of the others do better in every factor at once? */
  private static int[] notInsideTheHull(Technology technology, Workers workers, int[] points) {
    Candidates candidates = new Candidates(technology, points);
    Dataset data = technology.data();
    List<Boolean> inside =
        new Envelope(technology, Strategy.FAST, candidates, candidates)
            .each(
                workers,
                "Finding the frontier",
                IntStream.range(0, points.length).toArray(),
                (solving, i) -> {
                  Program program =
                      Program.of(
                          data, technology.unitAt(points[i], Program.NO_UNIT), Returns.VARIABLE);
                  Program.Variable gain = program.variable(0, Double.POSITIVE_INFINITY);
                  for (int factor = 0; factor < data.factors(); factor++) {
                    program.move(factor, gain, data.sign(factor) * data.scale(factor));
                  }
                  program.minimise().plus(gain, -1);
                  return solving.solve(program).optimum().value(gain) > CLEARLY_INSIDE;
                });
    return IntStream.range(0, points.length)
        .filter(i -> !inside.get(i))
        .map(i -> points[i])
        .toArray();
  }
}

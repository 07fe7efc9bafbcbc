package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;

/**
 * Dula's BuildHull: points are tested in growing waves, and most are inside the small hull of those
 * before them.
 */
final class Hull {
  private static final int LEAST_FIRST_WAVE = 500;
  private static final int MOST_FIRST_WAVE = 4000;

  private interface Test {
    boolean isInside(Envelope.Solving solving, double[] activity);
  }

  private Hull() {}

  /** The points that no mix beats in every factor at once. */
  static int[] ofUnbeaten(Technology technology, Workers workers) {
    return build(
        technology,
        workers,
        others -> {
          double[] best = summary(technology, others, DoubleSummaryStatistics::getMax);
          return (solving, activity) -> isBeaten(solving, activity, best);
        });
  }

  /**
   * The points that lie on no line from the centre to a further attainable point. This also works
   * where a column is both an input and an output, so that nothing can be beaten.
   */
  static int[] ofOutermost(Technology technology, Workers workers) {
    return build(
        technology,
        workers,
        others -> {
          double[] centre = summary(technology, others, DoubleSummaryStatistics::getAverage);
          return (solving, activity) -> hasRoomBeyond(solving, activity, centre);
        });
  }

  private static int[] build(Technology technology, Workers workers, Function<int[], Test> tests) {
    int[] points = TieBreaks.shuffled(IntStream.range(0, technology.points()).toArray());
    int first = Math.min(MOST_FIRST_WAVE, Math.max(LEAST_FIRST_WAVE, points.length / 8));
    int[] hull = {};
    for (int from = 0; from < points.length; ) {
      int to = Math.min(points.length, from + Math.max(first, 2 * from));
      int[] wave = Arrays.copyOfRange(points, from, to);
      int[] outside =
          hull.length == 0 ? wave : notInside(technology, workers, wave, hull, tests.apply(hull));
      int[] joined =
          IntStream.concat(Arrays.stream(hull), Arrays.stream(outside)).sorted().toArray();
      hull = notInside(technology, workers, joined, joined, tests.apply(joined));
      from = to;
    }
    return hull;
  }

  /** A figure for each factor's values, which are signed so that more is better. */
  private static double[] summary(
      Technology technology, int[] points, ToDoubleFunction<DoubleSummaryStatistics> figure) {
    double[] figures = new double[technology.data().factors()];
    Arrays.setAll(
        figures,
        factor ->
            figure.applyAsDouble(
                Arrays.stream(points)
                    .mapToDouble(point -> technology.columns()[technology.start(point) + factor])
                    .summaryStatistics()));
    return figures;
  }

  private static int[] notInside(
      Technology technology, Workers workers, int[] points, int[] others, Test test) {
    Dataset data = technology.data();
    IntUnaryOperator unitOf = i -> technology.unitAt(points[i], Program.NO_UNIT);
    List<Boolean> inside =
        new Envelope(technology, Strategy.FAST, new Candidates(technology, others))
            .each(
                workers,
                "Finding the frontier",
                SimilarityOrder.of(data, IntStream.range(0, points.length).toArray(), unitOf),
                (solving, i) -> test.isInside(solving, data.activity(unitOf.applyAsInt(i))));
    return IntStream.range(0, points.length)
        .filter(i -> !inside.get(i))
        .map(i -> points[i])
        .toArray();
  }

  private static boolean hasRoomBeyond(
      Envelope.Solving solving, double[] activity, double[] centre) {
    Dataset data = solving.data();
    Program program = new Program(data, activity, Returns.VARIABLE).computed();
    Program.Variable room = program.variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int factor = 0; factor < centre.length; factor++) {
      program.move(factor, room, activity[factor] - data.sign(factor) * centre[factor]);
    }
    program.minimise().plus(room, -1);
    Outcome outcome = solving.solve(program);
    return outcome instanceof Optimum optimum
        ? optimum.value(room) > Tolerances.SIGNIFICANCE
        : outcome == Outcome.Failure.UNBOUNDED;
  }

  /**
   * Where the activity has the best value of all, such as an input of 0, each peer must only have
   * that too.
   */
  private static boolean isBeaten(Envelope.Solving solving, double[] activity, double[] best) {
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

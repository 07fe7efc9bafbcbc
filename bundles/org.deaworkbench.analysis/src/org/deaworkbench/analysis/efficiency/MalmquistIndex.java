package org.deaworkbench.analysis.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;

/**
 * One unit's change in productivity between two periods (Färe, Grosskopf, Norris and Zhang 1994):
 * the geometric mean of the changes in its CRS efficiency against each period's frontier. Above 1
 * is progress, and a part that does not exist is NaN.
 *
 * @param efficiencyChange how far it caught up with the frontier
 * @param pureEfficiencyChange the same under variable returns
 */
public record MalmquistIndex(double index, double efficiencyChange, double pureEfficiencyChange) {
  /**
   * The units at positions {@code before[i]} and {@code after[i]} of the two periods are the same.
   */
  public static List<MalmquistIndex> between(
      Envelope first,
      int[] before,
      Envelope second,
      int[] after,
      Orientation orientation,
      Workers workers) {
    List<double[]> onFirst =
        efficiencies(first, before, second.data(), after, orientation, workers);
    List<double[]> onSecond =
        efficiencies(second, after, first.data(), before, orientation, workers);
    List<MalmquistIndex> indices = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      double[] then = onFirst.get(i);
      double[] now = onSecond.get(i);
      indices.add(
          new MalmquistIndex(
              Math.sqrt(then[1] / then[0] * now[0] / now[1]), now[0] / then[0], now[2] / then[2]));
    }
    return indices;
  }

  /** How far the frontier moved. */
  public double technicalChange() {
    return index / efficiencyChange;
  }

  public double scaleChange() {
    return efficiencyChange / pureEfficiencyChange;
  }

  /**
   * Against one frontier: the unit of that period, the unit of the other, and the first under VRS.
   */
  private static List<double[]> efficiencies(
      Envelope frontier,
      int[] own,
      Dataset otherPeriod,
      int[] other,
      Orientation orientation,
      Workers workers) {
    Radial constant = new Radial(Returns.CONSTANT, orientation);
    Radial variable = new Radial(Returns.VARIABLE, orientation);
    return frontier.each(
        workers,
        "Scoring units",
        IntStream.range(0, own.length).toArray(),
        (solving, i) -> {
          double[] activity = frontier.data().activity(own[i]);
          List<Peers> self = List.of(Peers.only(own[i]));
          return DoubleStream.of(
                  constant.score(solving, activity, self),
                  constant.score(solving, otherPeriod.activity(other[i]), self),
                  variable.score(solving, activity, self))
              .map(score -> score > 0 ? constant.efficiency(score) : Double.NaN)
              .toArray();
        });
  }
}

package org.deaworkbench.analysis.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Model;

/**
 * The efficiencies of a panel's rows against the frontiers that an index needs, and the indices.
 */
public final class ProductivityChange {
  /** Which frontiers a change is measured against. */
  public enum Frontiers {
    /** Those of its two periods. */
    ADJACENT,
    /** The one that pools all periods (Pastor and Lovell 2005). */
    GLOBAL,
    /** Those of its two periods, each with all earlier ones. */
    SEQUENTIAL
  }

  /**
   * What an index is made of.
   *
   * @param variable the model under variable returns, if catching up is to be split by scale
   * @param efficiency turns a score into a figure that is 1 on the frontier, and less inside it
   */
  public record Yardstick(Model model, Optional<Model> variable, DoubleUnaryOperator efficiency) {}

  private final Dataset data;
  private final Frontiers frontiers;
  private final Yardstick yardstick;
  private final Workers workers;
  private final double[] onOwn;
  private final double[] onOwnVariable;
  private final double[] onEarlier;
  private final double[] onLater;
  private final double[] onGlobal;

  /** {@code periods} lists each period's rows, ascending, and the periods in order of time. */
  public ProductivityChange(
      Dataset data,
      List<int[]> periods,
      Frontiers frontiers,
      Yardstick yardstick,
      Workers workers) {
    this.data = data;
    this.frontiers = frontiers;
    this.yardstick = yardstick;
    this.workers = workers;
    onOwn = unknown();
    onOwnVariable = unknown();
    onEarlier = unknown();
    onLater = unknown();
    onGlobal = unknown();
    for (int period = 0; period < periods.size(); period++) {
      scoreAround(periods, period);
    }
    if (frontiers == Frontiers.GLOBAL) {
      int[] all = IntStream.range(0, data.units()).toArray();
      score(frontier(all, all.length), yardstick.model(), all, onGlobal);
    }
  }

  /** Between one unit's rows. They must be of adjacent periods, unless the frontier is global. */
  public MalmquistIndex between(int earlier, int later) {
    return new MalmquistIndex(
        frontiers == Frontiers.GLOBAL
            ? onGlobal[later] / onGlobal[earlier]
            : MalmquistIndex.ofTwoFrontiers(
                onOwn[earlier], onEarlier[later], onLater[earlier], onOwn[later]),
        onOwn[later] / onOwn[earlier],
        onOwnVariable[later] / onOwnVariable[earlier]);
  }

  /** A row's efficiency against its own period's frontier. */
  public double efficiency(int row) {
    return onOwn[row];
  }

  private void scoreAround(List<int[]> periods, int period) {
    int[] own = periods.get(period);
    int[] members =
        periods.subList(frontiers == Frontiers.SEQUENTIAL ? 0 : period, period + 1).stream()
            .flatMapToInt(Arrays::stream)
            .sorted()
            .toArray();
    PeerFrontier frontier = frontier(members, 4L * own.length);
    score(frontier, yardstick.model(), own, onOwn);
    yardstick.variable().ifPresent(model -> score(frontier, model, own, onOwnVariable));
    if (frontiers != Frontiers.GLOBAL && period > 0) {
      score(frontier, yardstick.model(), periods.get(period - 1), onLater);
    }
    if (frontiers != Frontiers.GLOBAL && period + 1 < periods.size()) {
      score(frontier, yardstick.model(), periods.get(period + 1), onEarlier);
    }
  }

  private PeerFrontier frontier(int[] members, long programs) {
    return new PeerFrontier(
        data, members, workers, peers -> yardstick.model().envelope(peers, workers, programs));
  }

  private void score(PeerFrontier frontier, Model model, int[] rows, double[] into) {
    double[] scores = frontier.score(model, rows);
    for (int i = 0; i < rows.length; i++) {
      double efficiency = yardstick.efficiency().applyAsDouble(scores[i]);
      into[rows[i]] = efficiency > 0 && Double.isFinite(efficiency) ? efficiency : Double.NaN;
    }
  }

  private double[] unknown() {
    double[] values = new double[data.units()];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}

package org.deaworkbench.analysis.panel;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.Sample;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Subject;
import org.deaworkbench.analysis.envelopment.Envelope;

/**
 * Simar and Wilson's (1999) 95% intervals for the radial index between two adjacent frontiers. They
 * are formed in logarithms, so they stay above 0, and reversing time gives their reciprocals.
 */
public record IndexBootstrap(Radial radial, int replications, long seed) {
  private static final double TAIL = 0.025;
  private static final int FEWEST_UNITS = 3;

  /** One unit's rows in the two periods. */
  public record Rows(OptionalInt earlier, OptionalInt later) {
    boolean areBoth() {
      return earlier.isPresent() && later.isPresent();
    }
  }

  /** Both ends are NaN where there is none. */
  public record Interval(double low, double high) {}

  /** The intervals of one index and of its parts. */
  public record Intervals(Interval index, Interval efficiencyChange, Interval technicalChange) {}

  /** The intervals of each unit in turn, and of the geometric means over them. */
  public record Estimates(List<Intervals> units, Intervals mean) {}

  /** The order of {@code units} must not depend on the table's. */
  public Estimates estimate(
      Dataset data, List<Rows> units, ProductivityChange change, Workers workers) {
    SmoothedPairs distances = distances(data, units, change);
    List<MalmquistIndex> found =
        units.stream()
            .map(
                rows ->
                    rows.areBoth()
                        ? change.between(rows.earlier().getAsInt(), rows.later().getAsInt())
                        : MalmquistIndex.NONE)
            .toList();
    long[] seeds = new SplittableRandom(seed).longs(replications).toArray();
    List<List<MalmquistIndex>> replicates =
        workers.map(
            "Resampling",
            replications,
            (worker, replicate) -> {
              double[][] drawn = distances.draw(units.size(), new Random(seeds[replicate]));
              Envelope.Solving earlier =
                  Envelope.ofAllUnits(
                          pseudoData(data, units, Rows::earlier, change, drawn[0]),
                          workers.strategy())
                      .on(worker);
              Envelope.Solving later =
                  Envelope.ofAllUnits(
                          pseudoData(data, units, Rows::later, change, drawn[1]),
                          workers.strategy())
                      .on(worker);
              return indices(data, units, earlier, later);
            });
    int[] all = IntStream.range(0, units.size()).toArray();
    return new Estimates(
        Arrays.stream(all)
            .mapToObj(unit -> intervals(new int[] {unit}, found, replicates))
            .toList(),
        intervals(all, found, replicates));
  }

  private static SmoothedPairs distances(
      Dataset data, List<Rows> units, ProductivityChange change) {
    units.stream()
        .flatMapToInt(rows -> IntStream.concat(rows.earlier().stream(), rows.later().stream()))
        .filter(row -> Double.isNaN(change.efficiency(row)))
        .findFirst()
        .ifPresent(
            row -> {
              throw new Refusal(
                  "The bootstrap needs a score above 0 for every row, and '"
                      + data.unitName(row)
                      + "' has none.");
            });
    List<Rows> common = units.stream().filter(Rows::areBoth).toList();
    double[] earlier =
        common.stream()
            .mapToDouble(rows -> 1 / change.efficiency(rows.earlier().getAsInt()))
            .toArray();
    double[] later =
        common.stream()
            .mapToDouble(rows -> 1 / change.efficiency(rows.later().getAsInt()))
            .toArray();
    if (common.size() < FEWEST_UNITS
        || new Sample(earlier).isConstant()
        || new Sample(later).isConstant()) {
      throw new Refusal(
          "The bootstrap needs at least "
              + FEWEST_UNITS
              + " units that are in both periods, and that differ in their efficiency.");
    }
    return new SmoothedPairs(earlier, later);
  }

  private Dataset pseudoData(
      Dataset data,
      List<Rows> units,
      Function<Rows, OptionalInt> period,
      ProductivityChange change,
      double[] drawn) {
    int[] present =
        IntStream.range(0, units.size())
            .filter(unit -> period.apply(units.get(unit)).isPresent())
            .toArray();
    int[] rows =
        Arrays.stream(present).map(unit -> period.apply(units.get(unit)).getAsInt()).toArray();
    double[][] values = new double[rows.length][];
    Arrays.setAll(
        values,
        i -> radial.moved(data, rows[i], 1 / change.efficiency(rows[i]), drawn[present[i]]));
    return data.of(rows).resampled(values);
  }

  /** One frontier's programs run together, so that each starts from what those before it found. */
  private List<MalmquistIndex> indices(
      Dataset data, List<Rows> units, Envelope.Solving earlier, Envelope.Solving later) {
    double[][] onEarlier = efficiencies(data, units, earlier);
    double[][] onLater = efficiencies(data, units, later);
    return IntStream.range(0, units.size())
        .mapToObj(
            i ->
                new MalmquistIndex(
                    MalmquistIndex.ofTwoFrontiers(
                        onEarlier[i][0], onEarlier[i][1], onLater[i][0], onLater[i][1]),
                    onLater[i][1] / onEarlier[i][0],
                    Double.NaN))
        .toList();
  }

  private double[][] efficiencies(Dataset data, List<Rows> units, Envelope.Solving frontier) {
    return units.stream()
        .map(
            rows ->
                Stream.of(rows.earlier(), rows.later())
                    .mapToDouble(
                        row ->
                            rows.areBoth()
                                ? radial.efficiency(
                                    radial.score(
                                        frontier,
                                        new Subject(
                                            row.getAsInt(),
                                            data.activity(row.getAsInt()),
                                            OptionalInt.empty())))
                                : Double.NaN)
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Intervals intervals(
      int[] units, List<MalmquistIndex> found, List<List<MalmquistIndex>> replicates) {
    return new Intervals(
        interval(units, found, replicates, MalmquistIndex::index),
        interval(units, found, replicates, MalmquistIndex::efficiencyChange),
        interval(units, found, replicates, MalmquistIndex::technicalChange));
  }

  /** The replicates stray from the estimate as the estimate does from the truth. */
  private static Interval interval(
      int[] units,
      List<MalmquistIndex> found,
      List<List<MalmquistIndex>> replicates,
      ToDoubleFunction<MalmquistIndex> part) {
    int[] known =
        Arrays.stream(units)
            .filter(unit -> Double.isFinite(part.applyAsDouble(found.get(unit))))
            .toArray();
    ToDoubleFunction<List<MalmquistIndex>> meanLog =
        indices ->
            Arrays.stream(known)
                .mapToDouble(unit -> Math.log(part.applyAsDouble(indices.get(unit))))
                .average()
                .orElse(Double.NaN);
    double estimate = meanLog.applyAsDouble(found);
    Sample again = new Sample(replicates.stream().mapToDouble(meanLog).toArray());
    return new Interval(
        Math.exp(2 * estimate - again.quantile(1 - TAIL)),
        Math.exp(2 * estimate - again.quantile(TAIL)));
  }
}

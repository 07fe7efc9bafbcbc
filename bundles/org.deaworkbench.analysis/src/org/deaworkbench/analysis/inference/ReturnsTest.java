package org.deaworkbench.analysis.inference;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.efficiency.Bootstrap;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Simar and Wilson's (2002) test of constant against variable returns to scale.
 *
 * @param statistic the mean efficiency under constant returns over that under variable returns
 * @param pValue how often resamples with constant returns give a statistic as low, the data's own
 *     counted among them
 */
public record ReturnsTest(double statistic, double pValue) {
  public static ReturnsTest of(
      Dataset data, Orientation orientation, int replications, long seed, Workers workers) {
    Radial constant = new Radial(Returns.CONSTANT, orientation);
    Radial variable = new Radial(Returns.VARIABLE, orientation);
    BiFunction<Dataset, Worker, Double> statisticOf =
        (sample, worker) -> {
          Envelope envelope = Envelope.ofAllUnits(sample, workers.strategy());
          return totalEfficiency(constant.distances(sample, envelope.on(worker)))
              / totalEfficiency(variable.distances(sample, envelope.on(worker)));
        };
    List<Double> resampled =
        new Bootstrap(constant, replications, seed)
            .resample(
                data, constant.rateAll(Envelope.of(data, workers), workers), workers, statisticOf);
    double statistic = statisticOf.apply(data, workers.own());
    return new ReturnsTest(
        statistic,
        (1.0 + resampled.stream().filter(again -> again <= statistic + Tolerances.EQUALITY).count())
            / (1 + replications));
  }

  private static double totalEfficiency(double[] distances) {
    return Arrays.stream(distances).map(distance -> 1 / distance).sorted().sum();
  }
}

package org.deaworkbench.analysis.efficiency;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.envelopment.Envelope;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/**
 * Finds the epsilon-based measure's parameters from how alike the efficient mixes of inputs are.
 */
public final class InputAffinity {

  private InputAffinity() {}

  public static EpsilonBased measureFor(Dataset data, Workers workers) {
    int[] inputs = data.factorsWhere(Role.INPUT::equals);
    List<double[]> projected =
        Envelope.of(data, workers)
            .eachUnit(
                workers,
                "Projecting units",
                (solving, unit) ->
                    Additive.largestSum(
                                solving,
                                Subject.of(data, unit),
                                Returns.VARIABLE,
                                factor -> 1 / data.value(unit, factor))
                            instanceof Rating.Scored scored
                        ? scored.target()
                        : data.activity(unit));
    double[][] affinities = new double[inputs.length][inputs.length];
    for (int row = 0; row < inputs.length; row++) {
      for (int column = 0; column <= row; column++) {
        affinities[row][column] = 1 - 2 * diversity(projected, inputs[row], inputs[column]);
        affinities[column][row] = affinities[row][column];
      }
    }
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(affinities));
    double largest = Arrays.stream(eigen.getEigenvalues()).max().orElseThrow();
    // Equal weights, projected on the largest eigenvalue's space, which may have several
    // dimensions.
    double[] weights = new double[data.factors()];
    for (int i = 0; i < inputs.length; i++) {
      RealVector vector = eigen.getEigenvector(i);
      double length =
          eigen.getEigenvalue(i) < largest - Tolerances.EQUALITY
              ? 0
              : Arrays.stream(vector.toArray()).sum();
      IntStream.range(0, inputs.length)
          .forEach(input -> weights[inputs[input]] += length * vector.getEntry(input));
    }
    double sum = Arrays.stream(weights).sum();
    return new EpsilonBased(
        inputs.length == 1
            ? 0
            : Math.max(0, Math.min(1, (inputs.length - largest) / (inputs.length - 1))),
        Arrays.stream(weights).map(weight -> weight / sum).toArray());
  }

  /** From 0, where two inputs are proportional, to one half. */
  private static double diversity(List<double[]> activities, int one, int other) {
    double[] logs =
        activities.stream()
            .mapToDouble(activity -> Math.log(activity[one] / activity[other]))
            .sorted()
            .toArray();
    double mean = Arrays.stream(logs).average().orElseThrow();
    double range = logs[logs.length - 1] - logs[0];
    return range < Tolerances.EQUALITY
        ? 0
        : Arrays.stream(logs).map(log -> Math.abs(log - mean)).average().orElseThrow() / range;
  }
}

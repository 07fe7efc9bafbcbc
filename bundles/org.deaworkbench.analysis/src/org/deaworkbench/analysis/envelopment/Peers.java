package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;

/** The units that a target is mixed from, with their weights (the paper's lambda). */
public record Peers(int[] units, double[] weights) {
  public static final Peers NONE = new Peers(new int[0], new double[0]);

  public static Peers only(int unit) {
    return new Peers(new int[] {unit}, new double[] {1});
  }

  /** The weighted sum of the peers' activities. */
  public double[] mix(Dataset data) {
    double[] mixed = new double[data.factors()];
    for (int i = 0; i < units.length; i++) {
      for (int factor = 0; factor < mixed.length; factor++) {
        mixed[factor] += weights[i] * data.value(units[i], factor);
      }
    }
    return mixed;
  }

  public double totalWeight() {
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    return sum;
  }

  public Peers dividedBy(double divisor) {
    double[] divided = new double[weights.length];
    Arrays.setAll(divided, i -> weights[i] / divisor);
    return new Peers(units, divided);
  }

  /** The same peers in a larger dataset, where unit i has the position {@code positions[i]}. */
  public Peers at(int[] positions) {
    return new Peers(Arrays.stream(units).map(unit -> positions[unit]).toArray(), weights);
  }
}

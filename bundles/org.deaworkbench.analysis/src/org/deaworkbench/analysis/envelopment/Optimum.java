package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;

/** The solution of a {@link Program}, in the data's own units. */
public final class Optimum implements Outcome {
  /** Relative differences below this are rounding. */
  public static final double NOISE = 1e-9;

  /** All that a later program needs of an optimum to start from it. */
  public static final class Start {
    final Facet facet;

    private Start(Facet facet) {
      this.facet = facet;
    }
  }

  private final Dataset data;
  private final Program program;
  private final double[] values;
  private final Peers peers;

  private final boolean unique;
  private final Facet facet;

  Optimum(
      Dataset data, Program program, double[] values, Peers peers, boolean unique, Facet facet) {
    this.data = data;
    this.program = program;
    this.values = values;
    this.peers = peers;

    this.unique = unique;
    this.facet = facet;
  }

  public double value(Program.Variable variable) {
    return values[variable.index];
  }

  public double value(Program.Goal goal) {
    double sum = 0;
    for (int variable = 0; variable < values.length; variable++) {
      sum += goal.cost(variable) * values[variable];
    }
    return sum;
  }

  /** Each factor's slack. */
  public double[] slacks() {
    return Arrays.copyOf(values, data.factors());
  }

  public Peers peers() {
    return peers;
  }

  /** The peers' mix, with the activity's own value wherever the two differ only by rounding. */
  public double[] target() {
    return snapped(peers.mix(data), program.activity);
  }

  /** What a unit more of a factor is worth to the first goal: its multiplier weight. */
  public double price(int factor) {
    return facet.plane().weights()[factor];
  }

  /** The dual of the row that sums the peers' weights, for the first goal. */
  public double sizePrice() {
    return facet.plane().offset();
  }

  /** Whether it is proven that no other optimum differs in the watched variables. */
  public boolean isUnique() {
    return unique;
  }

  public Start start() {
    return new Start(facet);
  }

  Facet facet() {
    return facet;
  }

  /** Sets each value that is within rounding of its reference to exactly that. */
  public static double[] snapped(double[] values, double[] reference) {
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i] - reference[i]) <= NOISE * Math.abs(reference[i])) {
        values[i] = reference[i];
      }
    }
    return values;
  }
}

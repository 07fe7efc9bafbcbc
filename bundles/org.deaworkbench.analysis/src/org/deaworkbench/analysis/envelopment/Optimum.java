package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import org.deaworkbench.lp.Tolerances;

/** The solution of a {@link Program}, in the data's own units. */
public final class Optimum implements Outcome {

  private final Technology technology;
  private final Program program;
  private final double[] values;
  private final int[] points;
  private final double[] weights;

  private final boolean unique;
  private final Facet facet;

  /** {@code weights} are those of the {@code points}, and may be 0. */
  Optimum(
      Technology technology,
      Program program,
      double[] values,
      int[] points,
      double[] weights,
      boolean unique,
      Facet facet) {
    this.technology = technology;
    this.program = program;
    this.values = values;
    this.points = points;
    this.weights = weights;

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
    return Arrays.copyOf(values, program.activity.length);
  }

  /** In the order of their points. */
  public Peers peers() {
    int count = 0;
    for (double weight : weights) {
      count += weight > 0 ? 1 : 0;
    }
    Peers peers = new Peers(new int[count], new double[count]);
    for (int i = 0; i < points.length; i++) {
      if (weights[i] > 0) {
        int rank = usedBelow(points[i]);
        peers.units()[rank] = technology.unitAt(points[i], program.excluded);
        peers.weights()[rank] = weights[i];
      }
    }
    return peers;
  }

  private int usedBelow(int point) {
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      count += weights[i] > 0 && points[i] < point ? 1 : 0;
    }
    return count;
  }

  /** The peers' mix, with the activity's own value wherever the two differ only by rounding. */
  public double[] target() {
    return snapped(peers().mix(technology.data()), program.activity);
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

  /** All that a later program needs of it to start from it. */
  public Facet facet() {
    return facet;
  }

  /** Sets each value that is within rounding of its reference to exactly that. */
  public static double[] snapped(double[] values, double[] reference) {
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i] - reference[i]) <= Tolerances.EQUALITY * Math.abs(reference[i])) {
        values[i] = reference[i];
      }
    }
    return values;
  }
}

package org.deaworkbench.analysis.envelopment;

import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * The latest facets that programs of one shape ended on. Those nearest to a new unit give it good
 * first peers, and so fewer rounds. For one thread.
 */
final class FacetCache {
  private static final int CAPACITY = 128;
  private static final int NEAR = 5;

  /** The benchmark turns the cache off, to show that it pays. */
  private static final boolean ENABLED = !Boolean.getBoolean("dea.without.facetCache");

  private final Dataset data;
  private final int width;
  private final Facet[] facets = new Facet[CAPACITY];
  private final double[] planes;
  private final double[] reducedProfits = new double[CAPACITY];
  private final double[] rates = new double[CAPACITY];
  private int size;
  private int next;

  FacetCache(Dataset data) {
    this.data = data;
    width = PackedVectors.width(data.factors() + 1);
    planes = new double[CAPACITY * width];
  }

  /** Programs of different shapes end on different kinds of facet. */
  static int shape(Program program) {
    return 2 * program.variables.size() + (Double.isFinite(program.size().upper) ? 1 : 0);
  }

  /** Takes the place of the oldest. */
  void add(Facet facet) {
    double[] weights = facet.plane().weights();
    System.arraycopy(weights, 0, planes, next * width, weights.length);
    planes[next * width + weights.length] = facet.plane().offset();
    facets[next] = facet;
    size = ENABLED ? Math.max(size, next + 1) : 0;
    next = (next + 1) % CAPACITY;
  }

  /** The facets that the activity meets first as it moves the way the program lets it. */
  Facet[] nearest(Program program) {
    int factors = program.activity.length;
    double[] position = new double[width];
    double[] direction = new double[width];
    for (int factor = 0; factor < factors; factor++) {
      position[factor] = data.sign(factor) * program.activity[factor];
      direction[factor] = program.variables.size() == factors + 1 ? data.scale(factor) : 0;
    }
    position[factors] = 1;
    for (int variable = factors + 1; variable < program.variables.size(); variable++) {
      double[] entries = program.variables.get(variable).entries;
      for (int factor = 0; factor < factors; factor++) {
        direction[factor] += Math.abs(entries[factor]);
      }
    }
    PackedVectors.times(planes, size, width, position, 0, reducedProfits);
    PackedVectors.times(planes, size, width, direction, 0, rates);
    TopItems best = new TopItems(NEAR);
    double threshold = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      double rate = rates[i] + Double.MIN_NORMAL;
      if (reducedProfits[i] > threshold * rate) {
        best.offer(i, reducedProfits[i] / rate);
        threshold = best.threshold();
      }
    }
    int[] found = best.items();
    Facet[] nearest = new Facet[found.length];
    for (int i = 0; i < found.length; i++) {
      nearest[i] = facets[found[i]];
    }
    return nearest;
  }
}

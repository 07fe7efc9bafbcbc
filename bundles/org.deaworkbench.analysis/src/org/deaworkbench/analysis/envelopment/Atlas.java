package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.deaworkbench.analysis.TieBreaks;

/** Facets met so far. Those nearest to a new unit give it good first peers, and so fewer rounds. */
final class Atlas {
  private static final int CAPACITY = 2048;

  /** Among this many points, pricing costs less than carrying the points of more facets. */
  private static final int FEW_POINTS = 1000;

  private final Technology technology;
  private final List<Facet> facets = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();
  private final double[][] planes;
  private final int nearest;

  Atlas(Technology technology, int expected) {
    this.technology = technology;
    nearest = technology.points() <= FEW_POINTS ? 2 : 5;
    planes = new double[technology.data().factors() + 1][Math.min(CAPACITY, expected)];
  }

  boolean isFull() {
    return facets.size() == planes[0].length;
  }

  /** Not to be called while other threads read. */
  void add(Facet facet) {
    if (isFull() || !known.add(fingerprint(facet))) {
      return;
    }
    double[] weights = facet.plane().weights();
    for (int factor = 0; factor < weights.length; factor++) {
      planes[factor][facets.size()] = weights[factor];
    }
    planes[weights.length][facets.size()] = facet.plane().offset();
    facets.add(facet);
  }

  /** The facets that the activity meets first as it moves the way the program lets it. */
  List<Facet> nearest(Program program) {
    int factors = program.activity.length;
    double[] position = new double[factors + 1];
    Arrays.setAll(
        position, row -> row < factors ? technology.data().sign(row) * program.activity[row] : 1);
    double[] direction = new double[factors];
    for (Program.Variable variable :
        program.variables.subList(factors + 1, program.variables.size())) {
      for (int factor = 0; factor < factors; factor++) {
        direction[factor] += Math.abs(variable.entries[factor]);
      }
    }
    if (program.variables.size() == factors + 1) {
      Arrays.setAll(direction, technology.data()::scale);
    }
    Scratch scratch = Scratch.ofThisThread();
    double[] heights =
        Vectors.weightedSums(planes, facets.size(), position, 0, scratch.heights(planes[0].length));
    double[] speeds =
        Vectors.weightedSums(
            planes, facets.size(), direction, Double.MIN_NORMAL, scratch.speeds(planes[0].length));
    Best best = new Best(nearest);
    double threshold = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < facets.size(); i++) {
      if (heights[i] > threshold * speeds[i]) {
        best.offer(i, heights[i] / speeds[i]);
        threshold = best.threshold();
      }
    }
    List<Facet> found = new ArrayList<>(nearest);
    for (int i : best.items()) {
      found.add(facets.get(i));
    }
    return found;
  }

  /** The same for any order of the points. A collision only costs a hint. */
  private static long fingerprint(Facet facet) {
    long sum = 0;
    for (int point : facet.points()) {
      sum += Double.doubleToLongBits(TieBreaks.weight(point));
    }
    return sum;
  }
}

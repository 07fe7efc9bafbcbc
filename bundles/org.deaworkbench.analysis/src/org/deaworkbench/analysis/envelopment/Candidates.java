package org.deaworkbench.analysis.envelopment;

import java.util.stream.IntStream;

/**
 * The points that may become peers, laid out factor by factor so that pricing runs as vector code.
 */
final class Candidates {
  private final int[] points;
  private final double[][] byFactor;
  private final double[] largest;

  Candidates(Technology technology, int[] points) {
    this.points = points;
    byFactor = new double[technology.data().factors()][points.length];
    largest = new double[byFactor.length];
    for (int i = 0; i < points.length; i++) {
      double[] coordinates = technology.coordinates(points[i]);
      for (int factor = 0; factor < byFactor.length; factor++) {
        byFactor[factor][i] = coordinates[factor];
        largest[factor] = Math.max(largest[factor], Math.abs(coordinates[factor]));
      }
    }
  }

  static Candidates all(Technology technology) {
    return new Candidates(technology, IntStream.range(0, technology.points()).toArray());
  }

  int size() {
    return points.length;
  }

  int point(int index) {
    return points[index];
  }

  /** The largest size of a coordinate in this factor. */
  double largest(int factor) {
    return largest[factor];
  }

  /** Each candidate's height above the plane, in this thread's scratch array. */
  double[] heights(Plane plane) {
    return Vectors.weightedSums(
        byFactor, points.length, plane.weights(), plane.offset(), Vectors.FIRST);
  }
}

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
      int from = technology.start(points[i]);
      for (int factor = 0; factor < byFactor.length; factor++) {
        byFactor[factor][i] = technology.columns()[from + factor];
        largest[factor] = Math.max(largest[factor], Math.abs(byFactor[factor][i]));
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
  double[] heights(Plane plane, Scratch scratch) {
    return Vectors.weightedSums(
        byFactor, points.length, plane.weights(), plane.offset(), scratch.heights(points.length));
  }

  /** The terms of no candidate's height add up to more. */
  double largestTerms(Plane plane) {
    double terms = Math.abs(plane.offset());
    for (int factor = 0; factor < largest.length; factor++) {
      terms += Math.abs(plane.weights()[factor]) * largest[factor];
    }
    return terms;
  }

  /** The first candidate from {@code from} on that is above the threshold, or the size. */
  int nextAbove(double[] heights, int from, double threshold) {
    for (int i = from; i < points.length; i++) {
      if (heights[i] > threshold) {
        return i;
      }
    }
    return points.length;
  }

  /** Not to be changed. */
  int[] points() {
    return points;
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;

/**
 * The distinct activities of the observed units, called points. They are numbered in sorted order,
 * so nothing built on them depends on the order of the table.
 */
public final class Technology {
  private final Dataset data;
  private final int[] sorted;
  private final int[] firstRank;
  private final int[] pointOfUnit;
  private final double[][] coordinates;

  public Technology(Dataset data) {
    this.data = data;
    sorted = data.sortedUnits();
    pointOfUnit = new int[sorted.length];
    int[] starts = new int[sorted.length + 1];
    List<double[]> points = new ArrayList<>();
    double[] previous = {};
    for (int rank = 0; rank < sorted.length; rank++) {
      double[] activity = data.activity(sorted[rank]);
      if (!Arrays.equals(activity, previous)) {
        starts[points.size()] = rank;
        points.add(signed(activity));
        previous = activity;
      }
      pointOfUnit[sorted[rank]] = points.size() - 1;
    }
    starts[points.size()] = sorted.length;
    firstRank = Arrays.copyOf(starts, points.size() + 1);
    coordinates = points.toArray(double[][]::new);
  }

  public Dataset data() {
    return data;
  }

  int points() {
    return coordinates.length;
  }

  int pointOf(int unit) {
    return pointOfUnit[unit];
  }

  /** The first unit at a point other than {@code except}; {@code except} itself if it is alone. */
  int unitAt(int point, int except) {
    int rank = firstRank[point];
    return sorted[sorted[rank] == except && isShared(point) ? rank + 1 : rank];
  }

  boolean isShared(int point) {
    return firstRank[point + 1] - firstRank[point] > 1;
  }

  /** The point's values, free of units and signed so that more is better. Not to be changed. */
  double[] coordinates(int point) {
    return coordinates[point];
  }

  double[] signed(double[] activity) {
    double[] signed = new double[activity.length];
    for (int factor = 0; factor < signed.length; factor++) {
      signed[factor] = data.sign(factor) * activity[factor] / data.scale(factor);
    }
    return signed;
  }
}

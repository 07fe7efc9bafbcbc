package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.ProportionalColumns;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * The distinct activities of the observed units, called points. They are numbered in sorted order,
 * so nothing built on them depends on the order of the table.
 */
public final class Technology {
  private final Dataset data;
  private final int[] sorted;
  private final int[] firstRank;
  private final int[] pointOfUnit;
  private final int height;
  private final boolean thin;
  private final double[] columns;

  public Technology(Dataset data) {
    this.data = data;
    sorted = data.sortedUnits();
    pointOfUnit = new int[sorted.length];
    int[] starts = new int[sorted.length + 1];
    height = PackedVectors.width(data.factors() + 1 + Program.OWN_ROWS);
    columns = new double[sorted.length * height];
    int points = 0;
    for (int rank = 0; rank < sorted.length; rank++) {
      int from = start(points);
      for (int factor = 0; factor < data.factors(); factor++) {
        columns[from + factor] = data.sign(factor) * data.value(sorted[rank], factor);
      }
      columns[from + data.factors()] = 1;
      if (points == 0
          || !Arrays.equals(columns, from - height, from, columns, from, from + height)) {
        starts[points++] = rank;
      }
      pointOfUnit[sorted[rank]] = points - 1;
    }
    starts[points] = sorted.length;
    firstRank = Arrays.copyOf(starts, points + 1);
    thin = ProportionalColumns.anyIn(data);
  }

  public Dataset data() {
    return data;
  }

  /**
   * Whether nearly proportional columns put the points too close to a plane for single precision.
   */
  boolean isThin() {
    return thin;
  }

  int points() {
    return firstRank.length - 1;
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

  /**
   * Each point's entries in a program's rows: its values, signed so that more is better, then 1,
   * then zeros. Not to be changed.
   */
  double[] columns() {
    return columns;
  }

  /** Where a point's entries start. */
  int start(int point) {
    return point * height;
  }
}

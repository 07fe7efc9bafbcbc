package org.deaworkbench.analysis.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.lp.Hot;

/**
 * One result's rows, summed up so that a resample is quick to fit. The rows of one period are
 * levels. Those of several are each unit's changes, with a constant for each pair of periods.
 */
final class Regression {
  /** More units are dealt at random into this many blocks, and the blocks are resampled. */
  private static final int MOST_BLOCKS = 500;

  private static final long SEED = 1;

  private final Dataset data;
  private final int result;
  private final int drivers;
  private final int strata;

  /** The drivers, the controls, and last the result. */
  private final int[] columns;

  /** For each block: the sums of the products, then each stratum's sums and its count. */
  private final double[][] moments;

  private int rows;

  /** {@code transformed} is by factor and row. */
  Regression(History history, double[][] transformed, int result) {
    data = history.rows();
    this.result = result;
    int[] driving = data.factorsWhere(Role::isDriver);
    drivers = driving.length;
    columns =
        Stream.of(driving, data.factorsWhere(Role::isFixed), new int[] {result})
            .flatMapToInt(Arrays::stream)
            .toArray();
    strata = Math.max(1, history.periods() - 1);
    moments = new double[Math.min(MOST_BLOCKS, history.units())][start(strata)];
    int[] blocks = deal(history.units());
    for (int stratum = 0; stratum < strata; stratum++) {
      addStratum(history, transformed, stratum, blocks);
    }
  }

  int rows() {
    return rows;
  }

  Elasticities fit() {
    double[] sums = new double[start(strata)];
    Arrays.stream(moments).forEach(block -> add(sums, block));
    return fit(sums);
  }

  /** Every result draws the same units, so that their resamples can be combined. */
  List<Elasticities> resample(int count) {
    SplittableRandom random = new SplittableRandom(SEED);
    List<Elasticities> fits = new ArrayList<>();
    while (fits.size() < count) {
      double[] sums = new double[start(strata)];
      for (int drawn = 0; drawn < moments.length; drawn++) {
        add(sums, moments[random.nextInt(moments.length)]);
      }
      fits.add(fit(sums));
    }
    return fits;
  }

  private int[] deal(int units) {
    SplittableRandom random = new SplittableRandom(SEED).split();
    int[] blocks = new int[units];
    for (int unit = 0; unit < units; unit++) {
      int other = random.nextInt(unit + 1);
      blocks[unit] = blocks[other];
      blocks[other] = unit % moments.length;
    }
    return blocks;
  }

  private void addStratum(History history, double[][] transformed, int stratum, int[] blocks) {
    boolean levels = history.periods() == 1;
    double[] row = new double[columns.length];
    double[] origin = {};
    for (int unit = 0; unit < blocks.length; unit++) {
      int earlier = history.rowOf()[stratum][unit];
      int later = history.rowOf()[levels ? stratum : stratum + 1][unit];
      boolean usable = earlier != History.ABSENT && later != History.ABSENT;
      for (int i = 0; usable && i < row.length; i++) {
        row[i] = transformed[columns[i]][later] - (levels ? 0 : transformed[columns[i]][earlier]);
        usable = Double.isFinite(row[i]);
      }
      if (usable) {
        // Counting from the first row keeps the sums small, so that centring loses no digits.
        origin = origin.length == 0 ? row.clone() : origin;
        addRow(moments[blocks[unit]], stratum, row, origin);
      }
    }
  }

  private void addRow(double[] block, int stratum, double[] row, double[] origin) {
    for (int i = 0; i < row.length; i++) {
      row[i] -= origin[i];
      for (int j = 0; j <= i; j++) {
        block[triangle(i) + j] += row[i] * row[j];
      }
      block[start(stratum) + i] += row[i];
    }
    block[start(stratum) + row.length]++;
    rows++;
  }

  private Elasticities fit(double[] sums) {
    double[][] products = new double[columns.length][columns.length];
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = sums[triangle(i) + j];
        for (int at = start(0); at < sums.length; at += columns.length + 1) {
          sum -= sums[at + i] * sums[at + j] / Math.max(1, sums[at + columns.length]);
        }
        products[i][j] = sum / rows;
        products[j][i] = products[i][j];
      }
    }
    double[] coefficients = ConstrainedLeastSquares.solve(products, drivers);
    Elasticities fit =
        new Elasticities(result, new double[data.factors()], new double[data.factors()]);
    for (int i = 0; i < coefficients.length; i++) {
      (i < drivers ? fit.drivers() : fit.controls())[columns[i]] = coefficients[i] + 0.0;
    }
    return fit;
  }

  private int start(int stratum) {
    return triangle(columns.length) + stratum * (columns.length + 1);
  }

  private static int triangle(int size) {
    return size * (size + 1) / 2;
  }

  @Hot
  private static void add(double[] sums, double[] block) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += block[i];
    }
  }
}

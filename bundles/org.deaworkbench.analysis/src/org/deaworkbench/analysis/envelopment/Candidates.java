package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.VectorRing;

/**
 * The points that may become peers. Pricing them is most of a large program's work, so they are
 * first screened in single precision, which runs as vector code. The screening allows for its own
 * rounding: it may pass a point that would not improve the optimum, but holds back none that would.
 */
@Hot
final class Candidates {
  /** So many reduced profits stay in the processor's nearest cache. */
  static final int BLOCK = 1024;

  private static final float[] ZEROS = new float[BLOCK];

  private static final int FACTORS_AT_ONCE = 3;
  private static final int STRETCH = 8;

  private final Technology technology;
  private final int[] points;

  /** The points in double precision, made when they are first needed. */
  private volatile Optional<VectorRing> precise = Optional.empty();

  /** By block and factor, each coordinate as a share of the factor's largest. */
  private final float[][][] blocks;

  private final double[] largest;

  /** The most that rounding changes a reduced profit by, beside its largest terms. */
  private final double allowance;

  Candidates(Technology technology, int[] points) {
    this.technology = technology;
    this.points = points;
    int factors = technology.data().factors();
    double[] columns = technology.columns();
    largest = new double[factors];
    for (int point : points) {
      for (int factor = 0; factor < factors; factor++) {
        double size = Math.abs(columns[technology.start(point) + factor]);
        largest[factor] = size > largest[factor] ? size : largest[factor];
      }
    }
    blocks = new float[(points.length + BLOCK - 1) / BLOCK][][];
    Arrays.setAll(
        blocks, block -> new float[factors][Math.min(BLOCK, points.length - block * BLOCK)]);
    for (int i = 0; i < points.length; i++) {
      for (int factor = 0; factor < factors; factor++) {
        blocks[i / BLOCK][factor][i % BLOCK] =
            share(columns[technology.start(points[i]) + factor], largest[factor]);
      }
    }
    allowance = 2.0 * (factors + 4) * Math.ulp(1f);
  }

  static Candidates all(Technology technology) {
    return new Candidates(technology, IntStream.range(0, technology.points()).toArray());
  }

  /** The largest size of a coordinate in this factor. */
  double largest(int factor) {
    return largest[factor];
  }

  /** The terms of no candidate's reduced profit add up to more. */
  double largestTerms(Plane plane) {
    double terms = Math.abs(plane.offset());
    for (int factor = 0; factor < largest.length; factor++) {
      terms += Math.abs(plane.weights()[factor]) * largest[factor];
    }
    return terms;
  }

  /**
   * Offers {@code highest} the points whose reduced profit is surely above {@code clear}, and
   * {@code doubtful} the others whose reduced profit may be above {@code lowest}. Those end once
   * one is clear. Points that are marked in {@code work} are left out.
   */
  void screen(
      Plane plane,
      double lowest,
      double clear,
      WorkArrays work,
      TopItems highest,
      IntConsumer doubtful) {
    double terms = largestTerms(plane);
    if (!(terms > Double.MIN_NORMAL && Double.isFinite(terms))) {
      Arrays.stream(points).filter(point -> !work.isMarked(point)).forEach(doubtful);
      return;
    }
    float[] weights = new float[largest.length + FACTORS_AT_ONCE];
    for (int factor = 0; factor < largest.length; factor++) {
      weights[factor] = share(plane.weights()[factor] * largest[factor], terms);
    }
    // No reduced profit is below minus the terms, so a lower limit is no different.
    double level = Math.max(lowest / terms, -1) - allowance;
    double sure = clear / terms + allowance;
    double offset = plane.offset() / terms;
    float[] excesses = work.reducedProfits;
    for (int block = 0; block < blocks.length; block++) {
      int count = excesses(blocks[block], weights, (float) (offset - level), excesses);
      double passing = level;
      for (int i = nextAbove(excesses, 0, count, 0);
          i < count;
          i = nextAbove(excesses, i + 1, count, (float) (2 * (passing - level)))) {
        int point = points[block * BLOCK + i];
        double reducedProfit = level + excesses[i] / 2;
        if (work.isMarked(point)) {
          continue;
        }
        if (reducedProfit > sure) {
          highest.offer(point, reducedProfit);
          passing = highest.threshold() > sure ? highest.threshold() : sure;
        } else if (highest.isEmpty()) {
          doubtful.accept(point);
        }
      }
      level = passing;
    }
  }

  /** Each point's reduced profit in double precision, in the order of {@link #points}. */
  double[] reducedProfits(Plane plane, WorkArrays work) {
    int factors = largest.length;
    if (precise.isEmpty()) {
      VectorRing all = new VectorRing(factors + 1, points.length, 0);
      Arrays.stream(points)
          .forEach(point -> all.add(technology.columns(), technology.start(point)));
      precise = Optional.of(all);
    }
    double[] prices = Arrays.copyOf(plane.weights(), factors + 1);
    prices[factors] = plane.offset();
    double[] products = work.products(points.length);
    precise.get().times(prices, 0, products);
    return products;
  }

  /** Not to be changed. */
  int[] points() {
    return points;
  }

  /**
   * Writes twice each reduced profit that is above 0, and 0 for the others. Returns their number.
   */
  private static int excesses(
      float[][] block, float[] weights, float offset, float[] reducedProfits) {
    int count = block[0].length;
    int last = block.length - 1;
    Arrays.fill(reducedProfits, 0, count, offset);
    for (int factor = 0; factor <= last; factor += FACTORS_AT_ONCE) {
      add(
          reducedProfits,
          block[factor],
          weights[factor],
          block[Math.min(factor + 1, last)],
          weights[factor + 1],
          block[Math.min(factor + 2, last)],
          weights[factor + 2],
          factor + FACTORS_AT_ONCE > last ? 1 : 0);
    }
    return count;
  }

  @Hot(alone = true)
  private static void add(
      float[] sums, float[] x, float a, float[] y, float b, float[] z, float c, float clip) {
    for (int i = 0; i < x.length; i++) {
      float sum = sums[i] + a * x[i] + b * y[i] + c * z[i];
      sums[i] = sum + clip * Math.abs(sum);
    }
  }

  /** Zeros are skipped by a comparison of arrays, which is vector code that is slow to start. */
  private static int nextAbove(float[] excesses, int from, int count, float threshold) {
    int i = from;
    while (i < count) {
      for (int end = Math.min(count, i + STRETCH); i < end; i++) {
        if (excesses[i] > threshold) {
          return i;
        }
      }
      int zeros = Arrays.mismatch(excesses, i, count, ZEROS, i, count);
      i = zeros < 0 ? count : i + zeros;
    }
    return count;
  }

  /** Tiny numbers would make single precision slow, and are far within the allowance. */
  private static float share(double part, double whole) {
    return Math.abs(part) > Tolerances.DROP * whole && whole > 0 ? (float) (part / whole) : 0;
  }
}

package org.deaworkbench.lp.pivoting;

import org.deaworkbench.lp.Hot;

/**
 * Arithmetic on short vectors that lie end to end in one array, each {@code width} long. Java's
 * loops cost more than their work at such lengths, so the first {@link #LEAST_WIDTH} elements are
 * written out, and shorter vectors are padded with zeros.
 */
public final class PackedVectors {
  public static final int LEAST_WIDTH = 8;

  private PackedVectors() {}

  /** The width that holds so many elements. */
  public static int width(int elements) {
    return Math.max(LEAST_WIDTH, elements);
  }

  /** Writes each vector's product with the vector that starts at {@code from}. */
  @Hot(alone = true)
  public static void times(
      double[] vectors, int count, int width, double[] vector, int from, double[] products) {
    double v0 = vector[from];
    double v1 = vector[from + 1];
    double v2 = vector[from + 2];
    double v3 = vector[from + 3];
    double v4 = vector[from + 4];
    double v5 = vector[from + 5];
    double v6 = vector[from + 6];
    double v7 = vector[from + 7];
    for (int index = 0, at = 0; index < count; index++, at += width) {
      products[index] =
          ((vectors[at] * v0 + vectors[at + 1] * v1)
                  + (vectors[at + 2] * v2 + vectors[at + 3] * v3))
              + ((vectors[at + 4] * v4 + vectors[at + 5] * v5)
                  + (vectors[at + 6] * v6 + vectors[at + 7] * v7));
    }
    for (int i = LEAST_WIDTH; i < width; i++) {
      addMultiple(products, count, vectors, i, width, vector[from + i]);
    }
  }

  /** Adds each vector, times its weight, to the sums. */
  @Hot(alone = true)
  public static void addTo(
      double[] sums, double[] vectors, int count, int width, double[] weights) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    double s4 = 0;
    double s5 = 0;
    double s6 = 0;
    double s7 = 0;
    for (int index = 0, at = 0; index < count; index++, at += width) {
      double weight = weights[index];
      s0 += weight * vectors[at];
      s1 += weight * vectors[at + 1];
      s2 += weight * vectors[at + 2];
      s3 += weight * vectors[at + 3];
      s4 += weight * vectors[at + 4];
      s5 += weight * vectors[at + 5];
      s6 += weight * vectors[at + 6];
      s7 += weight * vectors[at + 7];
    }
    sums[0] += s0;
    sums[1] += s1;
    sums[2] += s2;
    sums[3] += s3;
    sums[4] += s4;
    sums[5] += s5;
    sums[6] += s6;
    sums[7] += s7;
    for (int i = LEAST_WIDTH; i < width; i++) {
      sums[i] += across(vectors, count, i, width, weights);
    }
  }

  /**
   * Updates an inverse for a new column at {@code position}. {@code pivotColumn} is the old inverse
   * times that column, and {@code spare} is room for a row.
   */
  public static void pivot(
      double[] inverse, int rows, int width, double[] pivotColumn, int position, double[] spare) {
    copy(inverse, position * width, spare, 0, width, 1 / pivotColumn[position]);
    subtract(inverse, rows, width, pivotColumn, spare);
    copy(spare, 0, inverse, position * width, width, 1);
  }

  /** Subtracts from each vector its multiple of one more. */
  @Hot(alone = true)
  private static void subtract(
      double[] vectors, int count, int width, double[] multiples, double[] vector) {
    double v0 = vector[0];
    double v1 = vector[1];
    double v2 = vector[2];
    double v3 = vector[3];
    double v4 = vector[4];
    double v5 = vector[5];
    double v6 = vector[6];
    double v7 = vector[7];
    for (int index = 0, at = 0; index < count; index++, at += width) {
      double multiple = multiples[index];
      vectors[at] -= multiple * v0;
      vectors[at + 1] -= multiple * v1;
      vectors[at + 2] -= multiple * v2;
      vectors[at + 3] -= multiple * v3;
      vectors[at + 4] -= multiple * v4;
      vectors[at + 5] -= multiple * v5;
      vectors[at + 6] -= multiple * v6;
      vectors[at + 7] -= multiple * v7;
    }
    for (int i = LEAST_WIDTH; i < width; i++) {
      subtractAcross(vectors, count, i, width, multiples, vector[i]);
    }
  }

  /** Copies a vector, times a factor. */
  public static void copy(
      double[] source, int from, double[] target, int to, int width, double factor) {
    target[to] = source[from] * factor;
    target[to + 1] = source[from + 1] * factor;
    target[to + 2] = source[from + 2] * factor;
    target[to + 3] = source[from + 3] * factor;
    target[to + 4] = source[from + 4] * factor;
    target[to + 5] = source[from + 5] * factor;
    target[to + 6] = source[from + 6] * factor;
    target[to + 7] = source[from + 7] * factor;
    for (int i = LEAST_WIDTH; i < width; i++) {
      target[to + i] = source[from + i] * factor;
    }
  }

  /**
   * Copies a vector, each element times its own factor, and returns the largest binary exponent.
   */
  @Hot(alone = true)
  public static int copyScaled(
      double[] source, int from, double[] target, int to, int width, double[] factors) {
    int e0 = put(target, to, source[from] * factors[0]);
    int e1 = put(target, to + 1, source[from + 1] * factors[1]);
    int e2 = put(target, to + 2, source[from + 2] * factors[2]);
    int e3 = put(target, to + 3, source[from + 3] * factors[3]);
    int e4 = put(target, to + 4, source[from + 4] * factors[4]);
    int e5 = put(target, to + 5, source[from + 5] * factors[5]);
    int e6 = put(target, to + 6, source[from + 6] * factors[6]);
    int e7 = put(target, to + 7, source[from + 7] * factors[7]);
    int largest =
        Math.max(
            Math.max(Math.max(e0, e1), Math.max(e2, e3)),
            Math.max(Math.max(e4, e5), Math.max(e6, e7)));
    for (int i = LEAST_WIDTH; i < width; i++) {
      largest = Math.max(largest, put(target, to + i, source[from + i] * factors[i]));
    }
    return largest;
  }

  private static int put(double[] target, int at, double value) {
    target[at] = value;
    return Math.getExponent(value);
  }

  private static void addMultiple(
      double[] sums, int count, double[] vectors, int element, int width, double multiple) {
    for (int index = 0; index < count; index++) {
      sums[index] += multiple * vectors[index * width + element];
    }
  }

  private static double across(
      double[] vectors, int count, int element, int width, double[] weights) {
    double sum = 0;
    for (int index = 0; index < count; index++) {
      sum += weights[index] * vectors[index * width + element];
    }
    return sum;
  }

  private static void subtractAcross(
      double[] vectors, int count, int element, int width, double[] multiples, double value) {
    for (int index = 0; index < count; index++) {
      vectors[index * width + element] -= multiples[index] * value;
    }
  }
}

package org.deaworkbench.lp.pivoting;

import java.util.Arrays;
import org.deaworkbench.lp.Hot;

/**
 * The latest few hundred short vectors, laid out element by element so that their products with one
 * vector run as vector code. When it is full, a new one takes the place of the oldest.
 */
public final class VectorRing {
  private static final int AT_ONCE = 4;

  private final double[][] byElement;
  private final int permanent;
  private int size;
  private int next;

  /** The first {@code permanent} vectors are never replaced. */
  public VectorRing(int elements, int capacity, int permanent) {
    this.permanent = permanent;
    byElement = new double[elements][capacity];
  }

  public int size() {
    return size;
  }

  /** Returns its place. */
  public int add(double[] source, int from) {
    int place = next;
    for (int element = 0; element < byElement.length; element++) {
      byElement[element][place] = source[from + element];
    }
    size = Math.max(size, place + 1);
    next = place + 1 < byElement[0].length ? place + 1 : permanent;
    return place;
  }

  /** Writes each one's product with the vector that starts at {@code from}. */
  public void times(double[] vector, int from, double[] products) {
    int last = byElement.length - 1;
    Arrays.fill(products, 0, size, 0);
    for (int i = 0; i <= last; i += AT_ONCE) {
      add(
          products,
          size,
          byElement[i],
          vector[from + i],
          byElement[Math.min(i + 1, last)],
          i + 1 > last ? 0 : vector[from + i + 1],
          byElement[Math.min(i + 2, last)],
          i + 2 > last ? 0 : vector[from + i + 2],
          byElement[Math.min(i + 3, last)],
          i + 3 > last ? 0 : vector[from + i + 3]);
    }
  }

  @Hot(alone = true)
  private static void add(
      double[] sums,
      int count,
      double[] w,
      double a,
      double[] x,
      double b,
      double[] y,
      double c,
      double[] z,
      double d) {
    for (int i = 0; i < count; i++) {
      sums[i] += a * w[i] + b * x[i] + (c * y[i] + d * z[i]);
    }
  }
}

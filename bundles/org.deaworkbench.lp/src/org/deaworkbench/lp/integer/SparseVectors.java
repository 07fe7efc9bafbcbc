package org.deaworkbench.lp.integer;

import java.util.Arrays;

/** Sparse vectors, stored end to end: the columns of a matrix, its rows, or its factors. */
final class SparseVectors {
  private int[] start = new int[16];
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int count;
  private int entries;

  /** Adds an entry to the vector that {@link #endVector} will end. */
  void add(int at, double entry) {
    if (entries == index.length) {
      index = Arrays.copyOf(index, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
    index[entries] = at;
    value[entries++] = entry;
  }

  void endVector() {
    if (++count == start.length) {
      start = Arrays.copyOf(start, 2 * count);
    }
    start[count] = entries;
  }

  void clear() {
    count = 0;
    entries = 0;
  }

  int count() {
    return count;
  }

  int entries() {
    return entries;
  }

  /** The vector's first entry. Its last is just before the next vector's first. */
  int start(int vector) {
    return start[vector];
  }

  int index(int entry) {
    return index[entry];
  }

  double value(int entry) {
    return value[entry];
  }

  double dot(int vector, double[] dense) {
    double sum = 0;
    for (int entry = start[vector], end = start[vector + 1]; entry < end; entry++) {
      sum += value[entry] * dense[index[entry]];
    }
    return sum;
  }

  /** The sum of the sizes of the terms of {@link #dot}. */
  double dotSize(int vector, double[] dense) {
    double sum = 0;
    for (int entry = start[vector], end = start[vector + 1]; entry < end; entry++) {
      sum += Math.abs(value[entry] * dense[index[entry]]);
    }
    return sum;
  }

  void addTo(double[] dense, int vector, double multiple) {
    for (int entry = start[vector], end = start[vector + 1]; entry < end; entry++) {
      dense[index[entry]] += multiple * value[entry];
    }
  }

  /** The same matrix the other way round, in which it has {@code width} vectors. */
  SparseVectors transposed(int width) {
    SparseVectors other = new SparseVectors();
    other.start = new int[width + 1];
    other.index = new int[entries + 1];
    other.value = new double[entries + 1];
    other.count = width;
    other.entries = entries;
    for (int entry = 0; entry < entries; entry++) {
      other.start[index[entry] + 1]++;
    }
    for (int vector = 0; vector < width; vector++) {
      other.start[vector + 1] += other.start[vector];
    }
    int[] next = other.start.clone();
    for (int vector = 0; vector < count; vector++) {
      for (int entry = start[vector]; entry < start[vector + 1]; entry++) {
        int place = next[index[entry]]++;
        other.index[place] = vector;
        other.value[place] = value[entry];
      }
    }
    return other;
  }
}

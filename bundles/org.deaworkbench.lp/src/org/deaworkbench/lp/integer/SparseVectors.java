package org.deaworkbench.lp.integer;

import java.util.Arrays;

/** Sparse vectors, stored end to end: the columns of a matrix, its rows, or its factors. */
final class SparseVectors {
  private int[] start = new int[16];
  private int[] index = new int[64];
  private double[] value = new double[64];
  private int lines;
  private int entries;

  /** Adds an entry to the line that {@link #endLine} will end. */
  void add(int at, double entry) {
    if (entries == index.length) {
      index = Arrays.copyOf(index, 2 * entries);
      value = Arrays.copyOf(value, 2 * entries);
    }
    index[entries] = at;
    value[entries++] = entry;
  }

  void endLine() {
    if (++lines == start.length) {
      start = Arrays.copyOf(start, 2 * lines);
    }
    start[lines] = entries;
  }

  void clear() {
    lines = 0;
    entries = 0;
  }

  int lines() {
    return lines;
  }

  int entries() {
    return entries;
  }

  /** The line's first entry. Its last is just before the next line's first. */
  int start(int line) {
    return start[line];
  }

  int index(int entry) {
    return index[entry];
  }

  double value(int entry) {
    return value[entry];
  }

  double dot(int line, double[] dense) {
    double sum = 0;
    for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
      sum += value[entry] * dense[index[entry]];
    }
    return sum;
  }

  /** The sum of the sizes of the terms of {@link #dot}. */
  double dotSize(int line, double[] dense) {
    double sum = 0;
    for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
      sum += Math.abs(value[entry] * dense[index[entry]]);
    }
    return sum;
  }

  void addTo(double[] dense, int line, double multiple) {
    for (int entry = start[line], end = start[line + 1]; entry < end; entry++) {
      dense[index[entry]] += multiple * value[entry];
    }
  }

  /** The same matrix the other way round, in which it has {@code width} lines. */
  SparseVectors transposed(int width) {
    SparseVectors other = new SparseVectors();
    other.start = new int[width + 1];
    other.index = new int[entries + 1];
    other.value = new double[entries + 1];
    other.lines = width;
    other.entries = entries;
    for (int entry = 0; entry < entries; entry++) {
      other.start[index[entry] + 1]++;
    }
    for (int line = 0; line < width; line++) {
      other.start[line + 1] += other.start[line];
    }
    int[] next = other.start.clone();
    for (int line = 0; line < lines; line++) {
      for (int entry = start[line]; entry < start[line + 1]; entry++) {
        int place = next[index[entry]]++;
        other.index[place] = line;
        other.value[place] = value[entry];
      }
    }
    return other;
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;

/** Keeps the few items with the highest scores; of equal scores, the earliest. */
public final class TopItems {
  private final int[] items;
  private final double[] scores;
  private int size;

  public TopItems(int capacity) {
    items = new int[capacity];
    scores = new double[capacity];
  }

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** The score that an item must beat to be kept. */
  public double threshold() {
    return size < items.length ? Double.NEGATIVE_INFINITY : scores[size - 1];
  }

  public void offer(int item, double score) {
    if (!(score > threshold())) {
      return;
    }
    int position = size < items.length ? size++ : size - 1;
    for (; position > 0 && scores[position - 1] < score; position--) {
      items[position] = items[position - 1];
      scores[position] = scores[position - 1];
    }
    items[position] = item;
    scores[position] = score;
  }

  public int[] items() {
    return Arrays.copyOf(items, size);
  }
}

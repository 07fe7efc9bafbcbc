package org.deaworkbench.lp;

import java.util.SplittableRandom;

/** Fixed numbers that look random, for breaking ties in the same way on every run. */
public final class TieBreaks {
  private TieBreaks() {}

  /** A number from 1 up to 2 that depends on {@code key} alone. */
  public static double weight(long key) {
    return 1 + new SplittableRandom(key).nextDouble();
  }

  /** The items in a fixed mixed order, so that any stretch of them is a fair sample. */
  public static int[] shuffled(int[] items) {
    int[] mixed = items.clone();
    SplittableRandom random = new SplittableRandom(items.length);
    for (int i = mixed.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int item = mixed[i];
      mixed[i] = mixed[other];
      mixed[other] = item;
    }
    return mixed;
  }
}

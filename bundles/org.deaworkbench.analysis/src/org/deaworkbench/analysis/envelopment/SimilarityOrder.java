package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.deaworkbench.analysis.Dataset;

/**
 * Puts units in an order in which each is like those just before it, so that its program can start
 * from theirs. It is the Z-order of the values' ranks, which no unit of measure affects.
 */
public final class SimilarityOrder {
  private static final int KEY_BITS = Integer.SIZE - 1;
  private static final int MOST_BITS_A_FACTOR = 6;
  private static final int SAMPLE = 1024;

  private SimilarityOrder() {}

  /** All units, in an order that the table's does not affect. */
  public static int[] of(Dataset data) {
    return of(data, data.sortedUnits(), unit -> unit);
  }

  /** The items by their units. Those that are alike keep their order. */
  public static int[] of(Dataset data, int[] items, IntUnaryOperator unitOf) {
    int factors = Math.min(KEY_BITS, data.factors());
    int bits = Math.min(MOST_BITS_A_FACTOR, KEY_BITS / factors);
    int[] units = Arrays.stream(items).map(unitOf).toArray();
    long[] keys = new long[items.length];
    Arrays.setAll(keys, i -> i);
    for (int factor = 0; factor < factors && items.length > 0; factor++) {
      double[] sample = sample(data, units, factor);
      for (int i = 0; i < keys.length; i++) {
        keys[i] |=
            spread(sample, data.value(units[i], factor), bits, factors) << Integer.SIZE + factor;
      }
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> items[(int) key]).toArray();
  }

  private static double[] sample(Dataset data, int[] units, int factor) {
    double[] sample = new double[Math.min(SAMPLE, units.length)];
    Arrays.setAll(
        sample, i -> data.value(units[(int) ((long) i * units.length / sample.length)], factor));
    Arrays.sort(sample);
    return sample;
  }

  /** The first bits of the value's rank in the sample, {@code gap} places apart. */
  private static long spread(double[] sample, double value, int bits, int gap) {
    long spread = 0;
    int rank = 0;
    for (int bit = bits - 1; bit >= 0; bit--) {
      int upper = value >= sample[(rank + (1 << bit)) * sample.length >> bits] ? 1 : 0;
      rank += upper << bit;
      spread = spread << gap | upper;
    }
    return spread;
  }
}

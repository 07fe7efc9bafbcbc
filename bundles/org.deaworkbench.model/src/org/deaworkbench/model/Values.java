package org.deaworkbench.model;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers by key, in order: a unit's values by factor ID, or peers' weights by name. Immutable. */
public final class Values {
  /** No values. */
  public static final Values NONE = new Values(List.of(), new double[0]);

  // Consecutive units of a file have the same keys; sharing the list keeps large studies small.
  private static volatile List<String> lastParsedKeys = List.of();

  private final List<String> keys;
  private final double[] numbers;

  private Values(List<String> keys, double[] numbers) {
    this.keys = keys;
    this.numbers = numbers;
  }

  /** Pairs distinct keys with numbers. NaN stands for a missing value, and is left out. */
  public static Values of(List<String> keys, double... numbers) {
    if (keys.size() != numbers.length) {
      throw new IllegalArgumentException(keys.size() + " keys, but " + numbers.length + " numbers");
    }
    for (double number : numbers) {
      if (Double.isNaN(number)) {
        int[] present =
            IntStream.range(0, numbers.length).filter(i -> !Double.isNaN(numbers[i])).toArray();
        return new Values(
            Arrays.stream(present).mapToObj(keys::get).toList(),
            Arrays.stream(present).mapToDouble(i -> numbers[i]).toArray());
      }
    }
    return new Values(List.copyOf(keys), Arrays.copyOf(numbers, numbers.length));
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if the text is not pairs such as {@code staff=12}
   */
  public static Values parse(String text) {
    List<String> keys = new ArrayList<>();
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (StringTokenizer pairs = new StringTokenizer(text); pairs.hasMoreTokens(); ) {
      String pair = pairs.nextToken();
      int equals = pair.indexOf('=');
      String key =
          URLDecoder.decode(pair.substring(0, Math.max(0, equals)), StandardCharsets.UTF_8);
      if (equals <= 0 || keys.contains(key)) {
        throw new IllegalArgumentException(
            "'"
                + pair
                + "' "
                + (equals <= 0
                    ? "is not of the form factor=number"
                    : "gives a factor a second value"));
      }
      keys.add(key);
      numbers.add(
          Decimals.parse(pair.substring(equals + 1))
              .orElseThrow(() -> new IllegalArgumentException("'" + pair + "' is not a number")));
    }
    List<String> shared = lastParsedKeys;
    if (!shared.equals(keys)) {
      shared = List.copyOf(keys);
      lastParsedKeys = shared;
    }
    return new Values(shared, numbers.build().toArray());
  }

  /** The keys that have a value. */
  public List<String> keys() {
    return keys;
  }

  /** The number of the key at this position in {@link #keys}. */
  public double at(int position) {
    return numbers[position];
  }

  /** The key's number, if it has one. */
  public OptionalDouble get(String key) {
    double number = orNaN(key);
    return Double.isNaN(number) ? OptionalDouble.empty() : OptionalDouble.of(number);
  }

  double orNaN(String key) {
    int position = positionOf(key);
    return position < 0 ? Double.NaN : numbers[position];
  }

  /** These values with one set, or removed if {@code number} is empty. */
  public Values with(String key, OptionalDouble number) {
    return with(List.of(key), new double[] {number.orElse(Double.NaN)});
  }

  /** These values with several set, or removed where the number is NaN. */
  Values with(List<String> otherKeys, double[] otherNumbers) {
    List<String> all = keys;
    double[] changed = Arrays.copyOf(numbers, numbers.length + otherNumbers.length);
    for (int i = 0; i < otherNumbers.length; i++) {
      int position = positionOf(otherKeys.get(i));
      if (position < 0) {
        position = all.size();
        all = Stream.concat(all.stream(), Stream.of(otherKeys.get(i))).toList();
      }
      changed[position] = otherNumbers[i];
    }
    return of(all, Arrays.copyOf(changed, all.size()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Values values
        && keys.equals(values.keys)
        && Arrays.equals(numbers, values.numbers);
  }

  @Override
  public int hashCode() {
    return 31 * keys.hashCode() + Arrays.hashCode(numbers);
  }

  /** Pairs such as {@code staff=12 sales=3.5}, with keys encoded as in a URL. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < numbers.length; i++) {
      text.add(
          URLEncoder.encode(keys.get(i), StandardCharsets.UTF_8)
              + "="
              + Decimals.exact(numbers[i]));
    }
    return text.toString();
  }

  /** Callers mostly hold the very key, which is found without comparing letters. */
  private int positionOf(String key) {
    for (int position = 0; position < numbers.length; position++) {
      if (keys.get(position) == key) {
        return position;
      }
    }
    return keys.indexOf(key);
  }
}

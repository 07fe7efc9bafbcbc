package org.deaworkbench.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** The observed units: a finite value for each unit and factor. Immutable. */
public final class Dataset {
  private final List<String> unitNames;
  private final List<String> factorNames;

  private final double[][] values;
  private final int[] sorted;
  private final double[] scales;
  private final Role[] roles;
  private boolean isResampled;
  private final Map<Integer, Double> totals = new ConcurrentHashMap<>();

  /** Copies {@code values}, which has a row for each unit. */
  public Dataset(
      List<String> unitNames, List<String> factorNames, List<Role> roles, double[][] values) {
    this.unitNames = List.copyOf(unitNames);
    this.factorNames = List.copyOf(factorNames);

    this.roles = roles.toArray(Role[]::new);
    this.values = new double[values.length][];
    for (int unit = 0; unit < values.length; unit++) {
      this.values[unit] = copy(values[unit], roles.size());
    }
    sorted = order();
    scales = meanSizes();
  }

  /** The same units and factors with other values. */
  public Dataset withValues(double[][] other) {
    return new Dataset(unitNames, factorNames, List.of(roles), other);
  }

  /** The same units and factors, with values that were drawn at random. */
  public Dataset resampled(double[][] drawn) {
    Dataset sample = withValues(drawn);
    sample.isResampled = true;
    return sample;
  }

  /** Whether nobody wrote its values, so that a short decimal among them is chance. */
  public boolean isResampled() {
    return isResampled;
  }

  /** Some of the units, in the given order. */
  public Dataset of(int[] units) {
    return new Dataset(
        Arrays.stream(units).mapToObj(unitNames::get).toList(),
        factorNames,
        List.of(roles),
        Arrays.stream(units).mapToObj(unit -> values[unit]).toArray(double[][]::new));
  }

  /** A factor's value for each unit. */
  public double[] column(int factor) {
    double[] column = new double[values.length];
    for (int unit = 0; unit < column.length; unit++) {
      column[unit] = values[unit][factor];
    }
    return column;
  }

  public int units() {
    return values.length;
  }

  public int factors() {
    return scales.length;
  }

  public String unitName(int unit) {
    return unitNames.get(unit);
  }

  public String factorName(int factor) {
    return factorNames.get(factor);
  }

  public Role role(int factor) {
    return roles[factor];
  }

  public int sign(int factor) {
    return roles[factor].sign();
  }

  /** The factors whose role passes the test. */
  public int[] factorsWhere(Predicate<Role> test) {
    int[] found = new int[factors()];
    int count = 0;
    for (int factor = 0; factor < found.length; factor++) {
      if (test.test(role(factor))) {
        found[count++] = factor;
      }
    }
    return Arrays.copyOf(found, count);
  }

  public double value(int unit, int factor) {
    return values[unit][factor];
  }

  /** A copy of the unit's values. */
  public double[] activity(int unit) {
    return Arrays.copyOf(values[unit], scales.length);
  }

  /** The factor's sum over all units. */
  public double total(int factor) {
    return totals.computeIfAbsent(
        factor, unused -> Arrays.stream(sorted).mapToDouble(unit -> values[unit][factor]).sum());
  }

  /** The factor's mean size, or 1 for a column of zeros: what makes its values free of units. */
  public double scale(int factor) {
    return scales[factor];
  }

  /** The units by their values and then their names: an order that the table's does not affect. */
  public int[] sortedUnits() {
    return sorted.clone();
  }

  private static double[] copy(double[] activity, int factors) {
    double[] copy = new double[factors];
    for (int factor = 0; factor < factors; factor++) {
      // Adding 0 turns -0.0 into 0.0, so that equal rows compare equal.
      copy[factor] = activity[factor] + 0.0;
    }
    return copy;
  }

  /**
   * Sorts keys made of the first value's leading bits and the position, and then only their ties.
   */
  private int[] order() {
    long position = 2L * Integer.highestOneBit(values.length) - 1;
    long[] keys = new long[values.length];
    for (int unit = 0; unit < keys.length; unit++) {
      long bits = roles.length == 0 ? 0 : Double.doubleToLongBits(values[unit][0]);
      keys[unit] = (bits < 0 ? bits ^ Long.MAX_VALUE : bits) & ~position | unit;
    }
    Arrays.sort(keys);
    int[] order = new int[keys.length];
    int start = 0;
    for (int i = 0; i < keys.length; i++) {
      order[i] = (int) (keys[i] & position);
      if (i + 1 == keys.length || ((keys[i] ^ keys[i + 1]) & ~position) != 0) {
        if (i > start) {
          sortTies(order, start, i + 1);
        }
        start = i + 1;
      }
    }
    return order;
  }

  private void sortTies(int[] order, int start, int end) {
    Integer[] ties = new Integer[end - start];
    for (int i = 0; i < ties.length; i++) {
      ties[i] = order[start + i];
    }
    Arrays.sort(
        ties,
        (a, b) -> {
          int byValues = Arrays.compare(values[a], values[b]);
          return byValues != 0 ? byValues : unitNames.get(a).compareTo(unitNames.get(b));
        });
    for (int i = 0; i < ties.length; i++) {
      order[start + i] = ties[i];
    }
  }

  private double[] meanSizes() {
    double[] sizes = new double[roles.length];
    for (int unit : sorted) {
      double[] activity = values[unit];
      for (int factor = 0; factor < sizes.length; factor++) {
        sizes[factor] += Math.abs(activity[factor]);
      }
    }
    for (int factor = 0; factor < sizes.length; factor++) {
      sizes[factor] = sizes[factor] > 0 ? sizes[factor] / values.length : 1;
    }
    return sizes;
  }
}

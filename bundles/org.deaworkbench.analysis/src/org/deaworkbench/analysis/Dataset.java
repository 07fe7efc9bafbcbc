package org.deaworkbench.analysis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The observed units: a finite value for each unit and factor. Immutable. */
public final class Dataset {
  private final List<String> unitNames;
  private final List<String> factorNames;
  private final List<Role> roles;
  private final double[][] values;
  private final int[] sorted;
  private final double[] scales;

  /** Copies {@code values}, which has a row for each unit. */
  public Dataset(
      List<String> unitNames, List<String> factorNames, List<Role> roles, double[][] values) {
    this.unitNames = List.copyOf(unitNames);
    this.factorNames = List.copyOf(factorNames);
    this.roles = List.copyOf(roles);
    this.values = new double[values.length][roles.size()];
    for (int unit = 0; unit < values.length; unit++) {
      for (int factor = 0; factor < roles.size(); factor++) {
        // Adding 0 turns -0.0 into 0.0, so that equal rows compare equal.
        this.values[unit][factor] = values[unit][factor] + 0.0;
      }
    }
    Comparator<Integer> byValues = (a, b) -> Arrays.compare(this.values[a], this.values[b]);
    sorted =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(byValues.thenComparing(this.unitNames::get))
            .mapToInt(Integer::intValue)
            .toArray();
    scales = new double[roles.size()];
    Arrays.setAll(scales, this::meanSize);
  }

  /** The same units and factors with other values. */
  public Dataset withValues(double[][] other) {
    return new Dataset(unitNames, factorNames, roles, other);
  }

  /** Some of the units, in the given order. */
  public Dataset of(int[] units) {
    return new Dataset(
        Arrays.stream(units).mapToObj(unitNames::get).toList(),
        factorNames,
        roles,
        Arrays.stream(units).mapToObj(unit -> values[unit]).toArray(double[][]::new));
  }

  /** A factor's value for each unit. */
  public double[] column(int factor) {
    return Arrays.stream(values).mapToDouble(activity -> activity[factor]).toArray();
  }

  public int units() {
    return values.length;
  }

  public int factors() {
    return roles.size();
  }

  public String unitName(int unit) {
    return unitNames.get(unit);
  }

  public String factorName(int factor) {
    return factorNames.get(factor);
  }

  public Role role(int factor) {
    return roles.get(factor);
  }

  public int sign(int factor) {
    return roles.get(factor).sign();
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
    return values[unit].clone();
  }

  /** The factor's sum over all units. */
  public double total(int factor) {
    return Arrays.stream(sorted).mapToDouble(unit -> values[unit][factor]).sum();
  }

  /** The factor's mean size, or 1 for a column of zeros: what makes its values free of units. */
  public double scale(int factor) {
    return scales[factor];
  }

  /** The units by their values and then their names: an order that the table's does not affect. */
  public int[] sortedUnits() {
    return sorted.clone();
  }

  private double meanSize(int factor) {
    double sum = 0;
    for (int unit : sorted) {
      sum += Math.abs(values[unit][factor]);
    }
    return sum > 0 ? sum / units() : 1;
  }
}

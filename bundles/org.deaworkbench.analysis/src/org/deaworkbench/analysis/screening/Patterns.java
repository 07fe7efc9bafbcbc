package org.deaworkbench.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Sample;

/** Patterns in the data that are more often slips than facts. */
public final class Patterns {
  /**
   * How far the units' ratios of two columns may be from their median, for them to be proportional.
   */
  public static final double PROPORTIONAL_WITHIN = 0.01;

  private Patterns() {}

  public static boolean makesSomethingFromNothing(Dataset data, int unit) {
    return hasOnlyZeros(data, unit, Role.INPUT)
        && Arrays.stream(data.factorsWhere(Role.OUTPUT::equals))
            .anyMatch(factor -> data.value(unit, factor) > 0);
  }

  public static boolean makesNothing(Dataset data, int unit) {
    return hasOnlyZeros(data, unit, Role.OUTPUT);
  }

  /** The groups of units that have the same value in every factor. */
  public static List<List<Integer>> duplicates(Dataset data) {
    List<List<Integer>> groups = new ArrayList<>();
    int[] sorted = data.sortedUnits();
    int start = 0;
    for (int end = 1; end <= sorted.length; end++) {
      if (end == sorted.length
          || !Arrays.equals(data.activity(sorted[start]), data.activity(sorted[end]))) {
        if (end - start > 1) {
          groups.add(Arrays.stream(sorted, start, end).sorted().boxed().toList());
        }
        start = end;
      }
    }
    return groups;
  }

  /**
   * What one column is times the other, if that is nearly the same for three or more units and all.
   */
  public static OptionalDouble proportion(Dataset data, int one, int other) {
    double[] ratios =
        IntStream.range(0, data.units())
            .mapToDouble(unit -> data.value(unit, one) / data.value(unit, other))
            .filter(ratio -> !Double.isNaN(ratio))
            .toArray();
    if (ratios.length < 3) {
      return OptionalDouble.empty();
    }
    double median = new Sample(ratios).median();
    return Arrays.stream(ratios)
            .allMatch(ratio -> Math.abs(ratio / median - 1) <= PROPORTIONAL_WITHIN)
        ? OptionalDouble.of(median)
        : OptionalDouble.empty();
  }

  private static boolean hasOnlyZeros(Dataset data, int unit, Role role) {
    boolean any = false;
    for (int factor = 0; factor < data.factors(); factor++) {
      if (data.role(factor) == role) {
        if (data.value(unit, factor) != 0) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }
}

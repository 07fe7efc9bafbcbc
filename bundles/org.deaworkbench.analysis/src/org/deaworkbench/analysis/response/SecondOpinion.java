package org.deaworkbench.analysis.response;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.lp.Hot;

/**
 * What the fit expects of planned drivers, with no gain in efficiency and no trend. For one thread.
 */
public final class SecondOpinion {
  /** Of one unit's drivers. */
  private record Growth(float[] logarithms) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Growth growth && Arrays.equals(logarithms, growth.logarithms);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(logarithms);
    }
  }

  private final Dataset data;
  private final ResponseFit fit;
  private final List<double[]> planned;
  private final int[] drivers;
  private final Map<Integer, double[]> expected = new HashMap<>();
  private final Map<Integer, Double> changes = new HashMap<>();
  private final Map<Integer, Estimate> ranges = new HashMap<>();
  private final Map<Growth, double[]> alike = new LinkedHashMap<>();

  /** {@code planned} is by unit and factor. */
  public SecondOpinion(Dataset data, ResponseFit fit, List<double[]> planned) {
    this.data = data;
    this.fit = fit;
    this.planned = planned;
    drivers = data.factorsWhere(Role::isDriver);
  }

  /** Each unit's value of a result that has a fit. Not to be changed. */
  public double[] expected(int result) {
    Elasticities elasticities = fit.of(result).orElseThrow();
    return expected.computeIfAbsent(
        result,
        unused ->
            IntStream.range(0, data.units())
                .mapToDouble(
                    unit ->
                        isClosed(unit)
                            ? 0
                            : elasticities.expected(data.activity(unit), planned.get(unit)))
                .toArray());
  }

  /** The change in the total of a result that has a fit, as a share of today's. */
  public double change(int result) {
    return changes.computeIfAbsent(result, this::sumChanges);
  }

  private double sumChanges(int result) {
    double[] values = expected(result);
    double change =
        Arrays.stream(data.sortedUnits())
            .mapToDouble(unit -> values[unit] - data.value(unit, result))
            .sum();
    return change == 0 ? 0 : change / data.total(result);
  }

  /** The same with its range. */
  public Estimate changeWithRange(int result) {
    return ranges.computeIfAbsent(
        result, unused -> new Estimate(change(result), resampledChanges(result)));
  }

  private double[] resampledChanges(int result) {
    List<Elasticities> fits = fit.resampled(result);
    double[][] slopes = new double[drivers.length][];
    Arrays.setAll(
        slopes, i -> fits.stream().mapToDouble(each -> each.drivers()[drivers[i]]).toArray());
    double[] sums = new double[fits.size()];
    double[] logarithms = new double[sums.length];
    double total = data.total(result);
    Arrays.fill(
        sums,
        0
            - Arrays.stream(data.sortedUnits())
                .filter(this::isClosed)
                .mapToDouble(unit -> data.value(unit, result) / total)
                .sum());
    alike()
        .forEach(
            (growth, values) -> {
              if (values[result] > 0) {
                addChanges(sums, logarithms, slopes, growth.logarithms(), values[result] / total);
              }
            });
    return sums;
  }

  /** Units whose drivers grow alike count as one, which leaves little to do for most plans. */
  private Map<Growth, double[]> alike() {
    if (alike.isEmpty()) {
      for (int unit : Arrays.stream(data.sortedUnits()).filter(each -> !isClosed(each)).toArray()) {
        double[] values =
            alike.computeIfAbsent(new Growth(growth(unit)), unused -> new double[data.factors()]);
        for (int factor = 0; factor < values.length; factor++) {
          values[factor] += data.value(unit, factor);
        }
      }
    }
    return alike;
  }

  /** A unit that has nothing makes nothing, whatever the fit says of its inputs. */
  private boolean isClosed(int unit) {
    return Arrays.stream(planned.get(unit)).allMatch(value -> value == 0);
  }

  private float[] growth(int unit) {
    float[] growth = new float[drivers.length];
    for (int i = 0; i < growth.length; i++) {
      double today = data.value(unit, drivers[i]);
      // A finite stand-in for the logarithm of 0 lets an elasticity of 0 cancel it.
      growth[i] =
          today > 0
              ? Math.max(-Float.MAX_VALUE, (float) Math.log(planned.get(unit)[drivers[i]] / today))
              : 0;
    }
    return growth;
  }

  /** {@code slopes} is by driver and draw, and {@code logarithms} is room to work in. */
  @Hot
  private static void addChanges(
      double[] sums, double[] logarithms, double[][] slopes, float[] growth, double share) {
    Arrays.fill(logarithms, 0);
    for (int i = 0; i < growth.length; i++) {
      double[] ofDriver = slopes[i];
      double by = growth[i];
      for (int draw = 0; draw < logarithms.length; draw++) {
        logarithms[draw] += ofDriver[draw] * by;
      }
    }
    for (int draw = 0; draw < sums.length; draw++) {
      sums[draw] += share * (Math.exp(logarithms[draw]) - 1);
    }
  }
}

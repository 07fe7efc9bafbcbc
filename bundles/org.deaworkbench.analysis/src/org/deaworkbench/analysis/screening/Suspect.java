package org.deaworkbench.analysis.screening;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Sample;

/**
 * A unit that makes so much of an output for an input, or for an emission, that a slip is likely.
 * The ratio is over 10 times the median, and its logarithm over 5 robust deviations above the
 * median's, which spares data that is spread widely by nature.
 *
 * @param times the unit's ratio over the median ratio
 */
public record Suspect(int unit, int output, int input, double times) {
  private static final double LEAST_TIMES = 10;
  private static final double LEAST_DEVIATIONS = 5;

  /** Each suspect once, by its most extreme ratio; the most extreme first. */
  public static List<Suspect> findAll(Dataset data) {
    Map<Integer, Suspect> byUnit = new HashMap<>();
    for (int output : data.factorsWhere(Role.OUTPUT::equals)) {
      for (int input :
          data.factorsWhere(role -> role == Role.INPUT || role == Role.UNDESIRABLE_OUTPUT)) {
        find(data, output, input)
            .forEach(
                suspect ->
                    byUnit.merge(
                        suspect.unit(), suspect, (a, b) -> a.times() >= b.times() ? a : b));
      }
    }
    return byUnit.values().stream()
        .sorted(
            Comparator.comparingDouble(Suspect::times)
                .reversed()
                .thenComparing(suspect -> data.unitName(suspect.unit())))
        .toList();
  }

  private static List<Suspect> find(Dataset data, int output, int input) {
    int[] units =
        IntStream.range(0, data.units())
            .filter(unit -> data.value(unit, output) > 0 && data.value(unit, input) > 0)
            .toArray();
    double[] logs =
        Arrays.stream(units)
            .mapToDouble(unit -> Math.log(data.value(unit, output) / data.value(unit, input)))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(logs).summaryStatistics();
    // Every run comes by here, and most data needs no sorting to be cleared.
    double tenth = range.getMax() - Math.log(LEAST_TIMES);
    if (2 * Arrays.stream(logs).filter(log -> log < tenth).count() < logs.length
        || logs.length == 0) {
      return List.of();
    }
    Sample sample = new Sample(logs);
    double median = sample.median();
    double limit = Math.max(Math.log(LEAST_TIMES), LEAST_DEVIATIONS * sample.robustDeviation());
    return IntStream.range(0, units.length)
        .filter(i -> logs[i] - median > limit)
        .mapToObj(i -> new Suspect(units[i], output, input, Math.exp(logs[i] - median)))
        .toList();
  }
}

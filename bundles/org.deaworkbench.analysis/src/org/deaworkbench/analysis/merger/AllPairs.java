package org.deaworkbench.analysis.merger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.lp.Tolerances;

/** Every pair of units within a group, by what merging them could save. */
public final class AllPairs {
  /**
   * Savings are counted in whole steps of the largest, so that no solver's last digits settle a
   * tie.
   */
  private static final double STEPS = 1 / Tolerances.INHERITED_ERROR;

  private final List<int[]> groups;

  /** For each group, each unit's saving with those before it. */
  private final List<double[][]> savings;

  private final double step;

  private record Pair(int[] members, long steps) {}

  /** The units of each group are in sorted order. */
  public AllPairs(MergerGains gains, List<int[]> groups) {
    this.groups = groups;
    savings = groups.stream().map(gains::savingsOfPairs).toList();
    step = all().map(Math::abs).filter(size -> size > 0).max().orElse(1) / STEPS;
  }

  /** How many pairs have a saving that passes the test, which is NaN for a pair without a score. */
  public long count(DoublePredicate test) {
    return all().filter(test).count();
  }

  /**
   * The pairs that save most, the best first, followed by any of {@code also} that are not among
   * them.
   */
  public List<int[]> ranked(int most, List<int[]> also) {
    long[] sorted = all().mapToLong(this::steps).sorted().toArray();
    long least = sorted[Math.max(0, sorted.length - most)];
    Map<Integer, Integer> partners =
        also.stream().collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    Predicate<int[]> isWanted = pair -> partners.getOrDefault(pair[0], -1) == pair[1];
    List<Pair> pairs = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (int later = 1; later < groups.get(group).length; later++) {
        for (int earlier = 0; earlier < later; earlier++) {
          Pair pair =
              new Pair(members(group, earlier, later), steps(savings.get(group)[later][earlier]));
          if (pair.steps() >= least || isWanted.test(pair.members())) {
            pairs.add(pair);
          }
        }
      }
    }
    pairs.sort(Comparator.comparingLong(Pair::steps).reversed());
    return IntStream.range(0, pairs.size())
        .filter(place -> place < most || isWanted.test(pairs.get(place).members()))
        .mapToObj(place -> pairs.get(place).members())
        .toList();
  }

  /** The pairs that save most together, with no unit in two. */
  public List<int[]> bestSet(Worker worker) {
    return IntStream.range(0, groups.size())
        .boxed()
        .flatMap(
            group ->
                new HeaviestMatching(
                        Arrays.stream(savings.get(group))
                            .map(row -> Arrays.stream(row).mapToLong(this::steps).toArray())
                            .toArray(long[][]::new))
                    .solve(worker).stream().map(pair -> members(group, pair[0], pair[1])))
        .toList();
  }

  private DoubleStream all() {
    return savings.stream().flatMap(Arrays::stream).flatMapToDouble(Arrays::stream);
  }

  private long steps(double saving) {
    return Double.isNaN(saving) ? Long.MIN_VALUE : Math.round(saving / step);
  }

  /** In the table's order. */
  private int[] members(int group, int a, int b) {
    int[] units = groups.get(group);
    return new int[] {Math.min(units[a], units[b]), Math.max(units[a], units[b])};
  }
}

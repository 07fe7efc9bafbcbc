package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.model.internal.formula.Rows;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** Units as the rows of formulas. What few formulas need is worked out when one asks. */
final class FormulaRows implements Rows {
  private final Study study;
  private final List<Unit> units;
  private final int[] members;
  private List<Group> groups = List.of();
  private Optional<int[]> previous = Optional.empty();

  /** Sums run over the units that are {@code counted}. */
  FormulaRows(Study study, List<Unit> units, Predicate<Unit> counted) {
    this.study = study;
    this.units = units;
    members =
        IntStream.range(0, units.size()).filter(row -> counted.test(units.get(row))).toArray();
  }

  @Override
  public int size() {
    return units.size();
  }

  @Override
  public String label(int row) {
    return Studies.label(units.get(row));
  }

  @Override
  public int[] members() {
    return members;
  }

  @Override
  public List<Group> groups() {
    if (groups.isEmpty()) {
      groups =
          Periods.recur(units)
              ? byPeriod()
              : List.of(new Group(IntStream.range(0, size()).toArray(), members));
    }
    return groups;
  }

  @Override
  public Optional<int[]> previous() {
    if (previous.isEmpty() && Periods.recur(units)) {
      previous = Periods.inOrder(study).map(this::previous);
    }
    return previous;
  }

  /**
   * In a period that is not chosen, which only {@code previous} can reach, the same units count.
   */
  private List<Group> byPeriod() {
    Map<String, List<Integer>> counted = byPeriod(Arrays.stream(members));
    Set<String> names =
        Arrays.stream(members)
            .mapToObj(row -> units.get(row).getName())
            .collect(Collectors.toSet());
    List<Group> found = new ArrayList<>();
    byPeriod(IntStream.range(0, size()))
        .forEach(
            (period, rows) ->
                found.add(
                    new Group(
                        rows.stream().mapToInt(Integer::intValue).toArray(),
                        counted.getOrDefault(period, rows).stream()
                            .mapToInt(Integer::intValue)
                            .filter(row -> names.contains(units.get(row).getName()))
                            .toArray())));
    return found;
  }

  private Map<String, List<Integer>> byPeriod(IntStream rows) {
    return rows.boxed()
        .collect(
            Collectors.groupingBy(
                row -> Studies.period(units.get(row)), LinkedHashMap::new, Collectors.toList()));
  }

  private int[] previous(List<String> order) {
    int[] earlier = new int[size()];
    Arrays.fill(earlier, -1);
    Map<String, List<Integer>> rows = byPeriod(IntStream.range(0, size()));
    Map<String, Integer> before = Map.of();
    for (String period : order) {
      Map<String, Integer> now = new HashMap<>();
      for (int row : rows.getOrDefault(period, List.of())) {
        String name = Studies.name(units.get(row));
        now.put(name, row);
        earlier[row] = before.getOrDefault(name, -1);
      }
      before = now;
    }
    return earlier;
  }
}

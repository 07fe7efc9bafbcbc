package org.deaworkbench.model;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.model.internal.time.TimeOrder;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.Unit;

/** The periods of a panel. */
public final class Periods {
  private Periods() {}

  /** The different periods that units have, as they first appear. */
  public static List<String> of(Study study) {
    return of(study.getUnits());
  }

  private static List<String> of(List<Unit> units) {
    return units.stream()
        .map(Studies::period)
        .filter(period -> !period.isEmpty())
        .distinct()
        .toList();
  }

  /**
   * The periods from the earliest to the latest: in the study's {@code periodOrder} if it has one,
   * and otherwise by their names. Empty if that order lacks one, or if the names don't tell.
   */
  public static Optional<List<String>> inOrder(Study study) {
    return inOrder(study, study.getUnits());
  }

  /**
   * The rows of each period, the earliest first. Empty unless all rows have periods with an order.
   */
  public static Optional<List<List<Unit>>> rowsInOrder(Study study, List<Unit> units) {
    Map<String, List<Unit>> byPeriod =
        units.stream().collect(Collectors.groupingBy(Studies::period));
    return inOrder(study, units)
        .filter(order -> order.size() == byPeriod.size())
        .map(order -> order.stream().map(byPeriod::get).toList());
  }

  private static Optional<List<String>> inOrder(Study study, List<Unit> units) {
    List<String> periods = of(units);
    if (study.getPeriodOrder().isEmpty()) {
      return TimeOrder.of(periods);
    }
    return Optional.of(
            study.getPeriodOrder().stream().distinct().filter(periods::contains).toList())
        .filter(order -> order.size() == periods.size());
  }

  /** These periods from the earliest to the latest; empty if their names don't tell. */
  public static Optional<List<String>> byName(List<String> periods) {
    return TimeOrder.of(periods);
  }

  /** Whether the study is a panel: some unit has rows in more than one period. */
  public static boolean unitsRecur(Study study) {
    return recur(study.getUnits());
  }

  static boolean recur(List<Unit> units) {
    Set<String> names = new HashSet<>();
    return units.stream()
        .anyMatch(unit -> !Studies.period(unit).isEmpty() && !names.add(unit.getName()));
  }
}

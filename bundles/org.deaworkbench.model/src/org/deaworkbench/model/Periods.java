package org.deaworkbench.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.internal.time.TimeOrder;
import org.deaworkbench.model.study.Study;

/** The periods of a panel. */
public final class Periods {
  private Periods() {}

  /** The different periods that units have, as they first appear. */
  public static List<String> of(Study study) {
    return study.getUnits().stream()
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
    List<String> periods = of(study);
    if (study.getPeriodOrder().isEmpty()) {
      return TimeOrder.of(periods);
    }
    return Optional.of(
            study.getPeriodOrder().stream().distinct().filter(periods::contains).toList())
        .filter(order -> order.size() == periods.size());
  }

  /** Whether the study is a panel: some unit has rows in more than one period. */
  public static boolean unitsRecur(Study study) {
    Set<String> names = new HashSet<>();
    return study.getUnits().stream()
        .anyMatch(unit -> !Studies.period(unit).isEmpty() && !names.add(unit.getName()));
  }
}

package org.deaworkbench.ui.internal.editing;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Condition;
import org.deaworkbench.model.study.Element;
import org.deaworkbench.model.study.Study;

/** What a condition on the units can be about. */
final class Conditions {
  /** A longer list is of no use, and a factor with more values is no class of units. */
  private static final int MOST_VALUES = 500;

  private Conditions() {}

  static List<Element> columns(Condition condition) {
    return Studies.of(condition).stream()
        .flatMap(
            study ->
                Stream.<Element>concat(study.getAttributes().stream(), study.getFactors().stream()))
        .toList();
  }

  static List<String> values(Condition condition) {
    return Studies.of(condition).stream()
        .flatMap(study -> study.getUnits().stream())
        .map(unit -> Selection.value(condition, unit))
        .filter(value -> !value.isEmpty())
        .distinct()
        .limit(MOST_VALUES)
        .sorted(
            Comparator.<String>comparingDouble(value -> Decimals.parse(value).orElse(0))
                .thenComparing(String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  /** Starts a condition on the latest period, or else on the first attribute. */
  static void start(Condition condition, Study study) {
    List<String> periods = Periods.inOrder(study).orElse(Periods.of(study));
    if (periods.isEmpty()) {
      study.getAttributes().stream().findFirst().ifPresent(condition::setColumn);
    } else {
      condition.setValue(periods.get(periods.size() - 1));
    }
  }
}

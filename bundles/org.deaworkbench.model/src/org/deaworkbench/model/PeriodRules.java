package org.deaworkbench.model;

import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The rules for the periods that an analysis covers. */
final class PeriodRules {
  private static final int MOST_NAMED = 8;

  private PeriodRules() {}

  static List<Problem> check(Study study, Analysis analysis, AnalysisRules rules) {
    String name = "'" + Studies.name(analysis) + "'";
    return switch (rules.periods(study, analysis)) {
      case NONE ->
          Periods.unitsRecur(study)
              ? List.of(
                  Problem.error(
                      analysis,
                      Literals.ELEMENT__NAME,
                      "The units recur in several periods, and "
                          + name
                          + " takes one row for each. Have it choose the units of one period."))
              : List.of();
      case OPTIONAL -> List.of();
      case REQUIRED -> missingPeriods(study);
      case ORDERED -> {
        if (Periods.of(study).size() < 2) {
          yield List.of(
              Problem.error(
                  analysis,
                  Literals.ELEMENT__NAME,
                  name + " needs units in at least two periods."));
        }
        List<Problem> missing = missingPeriods(study);
        yield missing.isEmpty() && Periods.inOrder(study).isEmpty()
            ? List.of(noOrder(study))
            : missing;
      }
    };
  }

  private static List<Problem> missingPeriods(Study study) {
    return study.getUnits().stream()
        .filter(unit -> Studies.period(unit).isEmpty())
        .map(
            unit ->
                Problem.error(
                    unit, Literals.UNIT__PERIOD, "Unit '" + unit.getName() + "' has no period."))
        .toList();
  }

  private static Problem noOrder(Study study) {
    List<String> unplaced =
        Periods.of(study).stream()
            .filter(period -> !study.getPeriodOrder().contains(period))
            .toList();
    String listed =
        unplaced.stream()
            .limit(MOST_NAMED)
            .map(period -> "'" + period + "'")
            .collect(Collectors.joining(", ", "", unplaced.size() > MOST_NAMED ? " and more" : ""));
    return Problem.error(
        study,
        Literals.STUDY__PERIOD_ORDER,
        study.getPeriodOrder().isEmpty()
            ? "The order in time of the periods "
                + listed
                + " can't be told from their names. Give their order, the earliest first."
            : "The order of periods lacks " + listed + ". Name every period, the earliest first.");
  }
}

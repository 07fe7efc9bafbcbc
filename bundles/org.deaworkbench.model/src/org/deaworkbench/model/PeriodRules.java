package org.deaworkbench.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** The rules for the periods that an analysis covers. */
final class PeriodRules {
  private static final int MOST_NAMED = 8;

  private PeriodRules() {}

  static List<Problem> check(Study study, Analysis analysis, AnalysisRules rules) {
    if (rules.needsPeriods()) {
      List<Problem> missing = missingPeriods(study, analysis);
      return missing.isEmpty() && Periods.inOrder(study).isEmpty()
          ? List.of(noOrder(study))
          : missing;
    }
    Set<String> names = new HashSet<>();
    if (rules.takesPanels()
        || study.getUnits().stream()
            .allMatch(unit -> Studies.period(unit).isEmpty() || names.add(unit.getName()))) {
      return List.of();
    }
    String comparing =
        AnalysisKinds.installed().all().stream()
            .filter(kind -> kind.rules().needsPeriods())
            .map(InstalledKind::name)
            .collect(Collectors.joining(" or the "));
    return List.of(
        Problem.error(
            analysis,
            Literals.ELEMENT__NAME,
            "The units recur in several periods. Have '"
                + Studies.name(analysis)
                + "' choose the units of one period, or compare the periods with the "
                + comparing
                + "."));
  }

  private static List<Problem> missingPeriods(Study study, Analysis analysis) {
    if (study.getUnits().stream().map(Studies::period).distinct().limit(2).count() < 2) {
      return List.of(
          Problem.error(
              analysis,
              Literals.ELEMENT__NAME,
              "'" + Studies.name(analysis) + "' needs units in at least two periods."));
    }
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

package org.deaworkbench.core.internal.efficiency;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.PeriodFrontier;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** The rules for correcting scores for circumstances. */
final class CorrectionRules {
  private CorrectionRules() {}

  static List<Problem> check(Study study, Efficiency settings) {
    List<Problem> problems = new ArrayList<>();
    if (settings.getCorrectFor().isEmpty()) {
      return problems;
    }
    Consumer<String> refuse =
        fault -> problems.add(Problem.error(settings, Literals.EFFICIENCY__CORRECT_FOR, fault));
    if (Measures.orientation(settings) != Orientation.INPUT) {
      refuse.accept(
          "The correction weighs a unit's peers by their shares in its first input, so it needs the"
              + " input orientation.");
    }
    if (settings.getFrontier() == PeriodFrontier.WINDOW) {
      refuse.accept(
          "The correction needs one set of peers for each row, and windows give several.");
    }
    Predicate<Unit> inReference =
        settings.getReference().isEmpty()
            ? unit -> false
            : Selection.meeting(settings.getReference());
    Set<String> scored =
        study.getUnits().stream()
            .filter(inReference.negate())
            .map(Studies::name)
            .collect(Collectors.toSet());
    for (Factor column : settings.getCorrectFor()) {
      if (column.getRole() != Role.NONE) {
        refuse.accept(
            "'"
                + Studies.name(column)
                + "' has the role "
                + Studies.words(column.getRole())
                + ", so the scores already allow for it. Correct only for columns without a role.");
      } else if (Studies.name(column).equals(Correction.INTERCEPT)) {
        refuse.accept(
            "'"
                + Correction.INTERCEPT
                + "' names the regression's constant. Give the column another name.");
      }
      for (Problem missing : Validation.values(study, column, Double::isFinite, "is no number.")) {
        Unit unit = (Unit) missing.subject();
        if (!inReference.test(unit)) {
          problems.add(missing);
        } else if (!scored.contains(Namesakes.nameIn(Studies.name(unit), scored::contains))) {
          problems.add(
              Problem.inValue(
                  unit,
                  column,
                  "the value is missing, and no scored unit has this name to take it from."));
        }
      }
    }
    return problems;
  }
}

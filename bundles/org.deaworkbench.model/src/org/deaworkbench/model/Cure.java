package org.deaworkbench.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Changes of an analysis's settings after which it has no error.
 *
 * @param changes the main one first, and then those that it calls for
 */
public record Cure(List<Change> changes) {
  private static final int MOST_CURES = 3;

  /** Each trial validates all units, so a large study gets fewer. */
  private static final int UNITS_IN_ALL_TRIALS = 2_000_000;

  /** Leaving out more would answer another question. */
  private static final double MOST_LEFT_OUT = 0.25;

  /**
   * One setting of the analysis.
   *
   * @param value a choice, or the list of units to leave out; empty for the setting's default
   */
  public record Change(EStructuralFeature setting, Optional<?> value) {}

  /** Copies the changes. */
  public Cure {
    changes = List.copyOf(changes);
  }

  /**
   * The few cures for these errors that are nearest to the analysis as it is. They are validated on
   * the analysis itself, so nothing else may use its study meanwhile. If it is valid, and was
   * refused in computing, only a run can show that a cure works.
   */
  public static List<Cure> of(Analysis analysis, List<Problem> errors) {
    List<Cure> cures = new ArrayList<>();
    int units = Studies.of(analysis).orElseThrow().getUnits().size();
    for (Change change :
        candidates(analysis, errors)
            .limit(Math.max(2, UNITS_IN_ALL_TRIALS / (units + 1)))
            .toList()) {
      if (cures.size() < MOST_CURES
          && cures.stream().noneMatch(cure -> cure.changes.get(0).setting() == change.setting())) {
        after(List.of(change), analysis)
            .filter(
                cure -> cures.stream().noneMatch(known -> cure.changes.containsAll(known.changes)))
            .ifPresent(cures::add);
      }
    }
    return cures;
  }

  private static Stream<Change> candidates(Analysis analysis, List<Problem> errors) {
    List<EStructuralFeature> atFault = settingsAtFault(analysis, errors);
    if (errors(analysis).isEmpty()) {
      // A refusal in computing names no setting, so each one that was chosen is a suspect.
      return analysis.eClass().getEAttributes().stream()
          .filter(setting -> analysis.eIsSet(setting) && !setting.getName().matches("model|method"))
          .sorted(Comparator.comparing(setting -> setting.getName().matches("returns|orientation")))
          .map(setting -> new Change(setting, Optional.empty()));
    }
    return Stream.of(
            atFault.stream().flatMap(setting -> changes(analysis, setting)),
            leavingOut(analysis, errors).stream(),
            analysis.eClass().getEAllAttributes().stream()
                .filter(
                    setting ->
                        setting.getEType() instanceof EEnum
                            && !setting.isMany()
                            && !atFault.contains(setting))
                // Another model changes most, so it comes last.
                .sorted(Comparator.comparing(setting -> setting.getName().equals("model")))
                .flatMap(setting -> changes(analysis, setting)))
        .flatMap(changes -> changes);
  }

  private static List<EStructuralFeature> settingsAtFault(Analysis analysis, List<Problem> errors) {
    return errors.stream()
        .filter(error -> error.subject() == analysis)
        .flatMap(error -> error.feature().stream())
        .filter(
            setting ->
                setting != Literals.ELEMENT__NAME
                    && (setting instanceof EAttribute
                        || !AnalysisKinds.rules(analysis).takes(analysis, setting)))
        .distinct()
        .toList();
  }

  private static Stream<Change> changes(Analysis analysis, EStructuralFeature setting) {
    Stream<Enumerator> choices =
        setting.getEType() instanceof EEnum type && !setting.isMany()
            ? type.getELiterals().stream()
                .map(EEnumLiteral::getInstance)
                .filter(choice -> choice != analysis.eGet(setting))
            : Stream.empty();
    return Stream.concat(
        Stream.of(new Change(setting, Optional.empty())).filter(change -> analysis.eIsSet(setting)),
        choices
            .filter(choice -> choice != setting.getDefaultValue())
            .map(choice -> new Change(setting, Optional.of(choice))));
  }

  private static Optional<Change> leavingOut(Analysis analysis, List<Problem> errors) {
    List<Unit> units =
        errors.stream()
            .filter(error -> error.factor().isPresent())
            .map(Problem::subject)
            .filter(Unit.class::isInstance)
            .map(Unit.class::cast)
            .distinct()
            .toList();
    return units.isEmpty() || units.size() > MOST_LEFT_OUT * Selection.of(analysis).rows().size()
        ? Optional.empty()
        : Optional.of(
            new Change(
                Literals.ANALYSIS__WITHOUT,
                Optional.of(
                    Stream.concat(analysis.getWithout().stream(), units.stream()).toList())));
  }

  /** Makes the last change, sees what is left, and takes it back. */
  private static Optional<Cure> after(List<Change> changes, Analysis analysis) {
    Change last = changes.get(changes.size() - 1);
    EStructuralFeature setting = last.setting();
    boolean wasSet = analysis.eIsSet(setting);
    Object before =
        analysis.eGet(setting) instanceof List<?> many ? List.copyOf(many) : analysis.eGet(setting);
    last.value()
        .ifPresentOrElse(value -> analysis.eSet(setting, value), () -> analysis.eUnset(setting));
    try {
      List<Problem> errors = errors(analysis);
      if (errors.isEmpty()) {
        return Optional.of(new Cure(changes));
      }
      // A model may call for other returns, but must not cost the user a setting.
      return changes.size() > 1
          ? Optional.empty()
          : settingsAtFault(analysis, errors).stream()
              .filter(next -> next != setting && next.getEType() instanceof EEnum)
              .flatMap(next -> changes(analysis, next))
              .map(next -> after(List.of(last, next), analysis))
              .flatMap(Optional::stream)
              .findFirst();
    } finally {
      if (wasSet) {
        analysis.eSet(setting, before);
      } else {
        analysis.eUnset(setting);
      }
    }
  }

  private static List<Problem> errors(Analysis analysis) {
    return Validation.of(analysis).stream().filter(Problem::isError).toList();
  }
}

package org.deaworkbench.core.internal.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Orientation;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rules that all analyses of a unit's parts share. */
final class PartRules {
  static final List<ReturnsToScale> RETURNS = List.of(ReturnsToScale.VRS, ReturnsToScale.CRS);

  private PartRules() {}

  static List<Problem> returns(Analysis analysis, EAttribute setting) {
    return RETURNS.contains(analysis.eGet(setting))
        ? List.of()
        : List.of(
            Problem.error(
                analysis,
                setting,
                "'" + Studies.name(analysis) + "' takes the returns vrs or crs."));
  }

  /**
   * What passes between parts is an output of one and an input of another, so no one role fits it.
   */
  static List<Problem> passing(
      Study study, EObject part, EStructuralFeature setting, Factor column, Set<Factor> named) {
    if (column == null) {
      return List.of(Problem.error(part, setting, "Choose the column of what is passed on."));
    }
    if (column.getRole() != Role.NONE) {
      return List.of(
          Problem.error(
              part,
              setting,
              "'"
                  + column.getName()
                  + "' is passed on inside the unit, so it can't also be its "
                  + Studies.words(column.getRole())
                  + ". Give it the role \"not used\"."));
    }
    return named.add(column)
        ? Validation.values(study, column, value -> value >= 0, "is negative.")
        : List.of(Problem.error(part, setting, "'" + column.getName() + "' is passed on twice."));
  }

  static Orientation orientation(Orientation chosen) {
    return chosen == Orientation.DEFAULT ? Orientation.NONE : chosen;
  }

  static org.deaworkbench.analysis.efficiency.Orientation side(Orientation chosen) {
    return org.deaworkbench.analysis.efficiency.Orientation.valueOf(orientation(chosen).name());
  }

  /** A side that counts needs a factor. Returns the side that lacks one. */
  static Optional<String> emptySide(List<Role> roles, Orientation chosen) {
    if (chosen != Orientation.OUTPUT && !roles.contains(Role.INPUT)) {
      return Optional.of("input");
    }
    return chosen != Orientation.INPUT
            && roles.stream().noneMatch(role -> role != Role.INPUT && Studies.isMovableRole(role))
        ? Optional.of("output")
        : Optional.empty();
  }
}

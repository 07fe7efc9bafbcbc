package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.OwnRole;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A column that is passed on inside a unit, or that explains its score, can have no role there. */
final class PassedColumns {
  private static final Set<EStructuralFeature> SETTINGS =
      Set.of(
          Literals.NETWORK__INTERMEDIATES,
          Literals.LINK__COLUMN,
          Literals.EXPLANATION__ENVIRONMENT);

  private PassedColumns() {}

  /** Gives the picked columns the role "not used" in this analysis alone. */
  static void takeRolesAway(
      EObject owner, EStructuralFeature setting, Optional<?> value, CompoundCommand command) {
    if (!SETTINGS.contains(setting) || value.isEmpty()) {
      return;
    }
    Analysis analysis = Studies.analysisOf(owner).orElseThrow();
    for (Object picked : value.get() instanceof List<?> many ? many : List.of(value.get())) {
      if (picked instanceof Factor factor && Selection.role(factor, analysis) != Role.NONE) {
        analysis.getRoles().stream()
            .filter(own -> own.getFactor() == factor)
            .forEach(own -> command.append(new RemovePartsCommand(List.of(own))));
        OwnRole own = StudyFactory.eINSTANCE.createOwnRole();
        own.setFactor(factor);
        own.setRole(Role.NONE);
        command.append(
            new AppendPartsCommand("Set Role", analysis, Literals.ANALYSIS__ROLES, List.of(own)));
      }
    }
  }
}

package org.deaworkbench.ui.internal.forms;

import org.deaworkbench.model.AnalysisKinds;
import org.deaworkbench.model.Selection;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The part of any analysis's form that chooses its units and its factors. */
final class SelectionSections {
  private SelectionSections() {}

  static boolean isShown(Analysis analysis) {
    return Selection.SETTINGS.stream()
        .anyMatch(
            setting ->
                AnalysisKinds.rules(analysis).takes(analysis, setting) || analysis.eIsSet(setting));
  }

  static void fill(Fields fields, Edits edits, Composite parent, Analysis analysis) {
    if (!isShown(analysis)) {
      return;
    }
    Composite units = fields.section(parent, "Which units", "", 3);
    fields.note(
        units,
        3,
        () ->
            Studies.of(analysis)
                .flatMap(study -> Selection.of(analysis).describe())
                .orElse(
                    "It covers all units. A condition chooses some, such as those of one period or"
                        + " region."));
    fields.rows(
        units,
        analysis.getWhere(),
        Literals.CONDITION.getEStructuralFeatures(),
        "condition",
        () -> edits.addNew(analysis, Literals.ANALYSIS__WHERE, Literals.CONDITION));
    Composite without = fields.toolkit().createComposite(units);
    GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(without);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(without);
    fields.labelled(without, analysis, Literals.ANALYSIS__WITHOUT);
    if (!AnalysisKinds.rules(analysis).usesFactors(analysis) && analysis.getRoles().isEmpty()) {
      return;
    }
    fields.rows(
        fields.section(
            parent,
            "Which factors",
            "The factors have the study's roles, but for those here. \"not used\" leaves one out.",
            3),
        analysis.getRoles(),
        Literals.OWN_ROLE.getEStructuralFeatures(),
        "role of its own",
        () -> edits.addNew(analysis, Literals.ANALYSIS__ROLES, Literals.OWN_ROLE));
  }
}

package org.deaworkbench.ui.internal.editing;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Formulas;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** What an edit of a formula, or of a name that formulas use, brings with it. */
public final class FormulaEdits {
  private FormulaEdits() {}

  /** Whether the setting holds a formula, which is stored in another form than it is shown in. */
  public static boolean appliesTo(EStructuralFeature setting) {
    return setting == Literals.FACTOR__FORMULA || setting == Literals.FORMULA__TEXT;
  }

  /** Any setting's value as a field shows it. */
  public static String shown(EObject owner, EStructuralFeature setting) {
    String text = Labels.text(owner.eGet(setting));
    return Studies.of(owner)
        .filter(study -> appliesTo(setting))
        .map(study -> Formulas.shown(text, study))
        .orElse(text);
  }

  /** Any setting's value as the study stores it. */
  static Optional<?> stored(
      EObject owner, EStructuralFeature setting, Optional<?> value, Study study) {
    if (!appliesTo(setting) || value.isEmpty() && owner.eGet(setting) == null) {
      return value;
    }
    // Without any formula, a computed column would silently become one of typed values.
    return Optional.of(Formulas.stored(value.map(Object::toString).orElse(""), study));
  }

  /** Appends what keeps the formulas and the data whole, for a command that sets this value. */
  static void accompany(
      Edits edits,
      Study study,
      EObject owner,
      EStructuralFeature setting,
      Optional<?> value,
      CompoundCommand command) {

    if (setting == Literals.FACTOR__FORMULA && !Definitions.isComputed((Factor) owner)) {
      command.append(keepingValues(study));
    } else if (setting == Literals.ELEMENT__NAME && !(owner instanceof Unit)) {
      // A formula that was written before its column existed still has the plain name.
      Definitions.of(study)
          .forEach(
              column ->
                  rewrite(
                      edits,
                      column,
                      Literals.FACTOR__FORMULA,
                      Formulas.stored(column.getFormula(), study),
                      command));
      formulas(study)
          .forEach(
              formula ->
                  rewrite(
                      edits,
                      formula,
                      Literals.FORMULA__TEXT,
                      Formulas.stored(formula.getText(), study),
                      command));
    } else if (setting == Literals.FORMULA__NAME
        && owner instanceof Formula renamed
        && value.isPresent()
        && ((Analysis) renamed.eContainer())
                .getFormulas().stream()
                    .filter(
                        other ->
                            Objects.equals(other.getName(), renamed.getName())
                                || value.get().equals(other.getName()))
                    .count()
            == 1) {
      formulas(study)
          .filter(formula -> formula != renamed)
          .forEach(
              formula ->
                  rewrite(
                      edits,
                      formula,
                      Literals.FORMULA__TEXT,
                      Formulas.afterRenaming(formula, renamed, (String) value.get()),
                      command));
    }
  }

  /** Adds a column that has no formula yet. */
  public static void addColumn(Session session) {
    Factor column = StudyFactory.eINSTANCE.createFactor();
    column.setName("computed");
    column.setRole(Role.NONE);
    column.setFormula("");
    new Edits(session)
        .add("Add Computed Column", session.study(), Literals.STUDY__FACTORS, List.of(column));
  }

  private static Stream<Formula> formulas(Study study) {
    return study.getAnalyses().stream()
        .flatMap(analysis -> analysis.getFormulas().stream())
        .filter(formula -> formula.getText() != null);
  }

  private static void rewrite(
      Edits edits,
      EObject owner,
      EStructuralFeature setting,
      String text,
      CompoundCommand command) {
    if (!text.equals(owner.eGet(setting))) {
      command.append(edits.setting(owner, setting, Optional.of(text)));
    }
  }

  /** Computed values are written outside the undo stack, so typed ones need putting back. */
  private static Command keepingValues(Study study) {
    List<Unit> units = List.copyOf(study.getUnits());
    List<Values> values = units.stream().map(Studies::values).toList();
    return new IdentityCommand() {
      @Override
      public void undo() {
        IntStream.range(0, units.size()).forEach(row -> units.get(row).setValues(values.get(row)));
      }
    };
  }
}

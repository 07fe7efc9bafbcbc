package org.deaworkbench.ui.internal.forms;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Formula;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.FormulaEdits;
import org.deaworkbench.ui.internal.editing.FormulaPreview;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * The computed columns of a study, and the formulas after an analysis, each with its first values
 * below it.
 */
final class FormulaSections {
  private static final int NAME_WIDTH = 130;
  private static final int COLUMNS = 3;

  /** Typing goes on without the values until it pauses for this long. */
  private static final int PAUSE_MILLIS = 150;

  private FormulaSections() {}

  static void fillColumns(Fields fields, Session session, Composite parent) {
    Composite body =
        fields.section(
            parent,
            "Computed columns",
            "A formula such as wages + rent, or ln(sales), gives a column that can have a role like"
                + " any other.",
            COLUMNS);
    Definitions.of(session.study())
        .forEach(
            column ->
                row(
                    fields,
                    session,
                    body,
                    column,
                    Literals.ELEMENT__NAME,
                    Literals.FACTOR__FORMULA));
    GridDataFactory.swtDefaults()
        .span(COLUMNS, 1)
        .applyTo(
            fields.link(
                body, "Add a computed column", "add", () -> FormulaEdits.addColumn(session)));
  }

  static void fillFormulas(Fields fields, Session session, Composite parent, Analysis analysis) {
    Composite body =
        fields.section(
            parent,
            Labels.name(Literals.ANALYSIS__FORMULAS),
            Labels.description(Literals.ANALYSIS__FORMULAS),
            COLUMNS);
    for (Formula formula : analysis.getFormulas()) {
      row(fields, session, body, formula, Literals.FORMULA__NAME, Literals.FORMULA__TEXT);
    }
    GridDataFactory.swtDefaults()
        .span(COLUMNS, 1)
        .applyTo(
            fields.link(
                body,
                "Add a formula",
                "add",
                () ->
                    new Edits(session)
                        .addNew(analysis, Literals.ANALYSIS__FORMULAS, Literals.FORMULA)));
  }

  private static void row(
      Fields fields,
      Session session,
      Composite body,
      EObject owner,
      EStructuralFeature name,
      EStructuralFeature formula) {
    GridDataFactory.swtDefaults()
        .indent(8, 0)
        .hint(NAME_WIDTH, SWT.DEFAULT)
        .applyTo(fields.add(body, owner, name));
    Text text = (Text) fields.add(body, owner, formula);
    fields
        .link(body, "", "remove", () -> new Edits(session).delete(List.of(owner)))
        .setToolTipText("Remove");
    FormulaPreview preview = new FormulaPreview(session, owner);
    NameCompletion.attach(text, preview::names);
    fields.toolkit().createLabel(body, "");
    Label values = fields.note(body, "", COLUMNS - 1);
    ((GridData) values.getLayoutData()).horizontalIndent = 8;
    Runnable show =
        () -> {
          if (!values.isDisposed()) {
            Optional<String> fault =
                session.problems(owner).stream()
                    .filter(
                        problem ->
                            problem.isError()
                                && text.getText().equals(FormulaEdits.shown(owner, formula)))
                    .map(Problem::message)
                    .findFirst();
            ErrorStyle.apply(values, fault.isPresent());
            fields.retext(values, fault.orElseGet(() -> preview.of(text.getText())));
          }
        };
    Runnable soon = () -> body.getDisplay().timerExec(PAUSE_MILLIS, show);
    text.addListener(SWT.Modify, event -> soon.run());
    session.listen(
        values,
        change -> {
          if (change == Session.Change.PROBLEMS || change == Session.Change.RUN) {
            soon.run();
          }
        });
    soon.run();
  }
}

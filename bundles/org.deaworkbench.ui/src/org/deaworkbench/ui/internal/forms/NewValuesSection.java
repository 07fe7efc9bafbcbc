package org.deaworkbench.ui.internal.forms;

import java.util.Optional;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.FollowUp;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.wizards.NewValuesWizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;

/** The part of a follow-up's form that reads what happened from a table. */
final class NewValuesSection {
  private NewValuesSection() {}

  static void fill(Fields fields, Edits edits, Composite parent, FollowUp followUp) {
    Composite body =
        fields.section(
            parent,
            Labels.name(Literals.FOLLOW_UP__ACTUALS),
            Labels.description(Literals.FOLLOW_UP__ACTUALS),
            1);
    int units = followUp.getActuals().size();
    if (units > 0) {
      fields.note(
          body,
          "The study holds new values for "
              + Decimals.readable(units)
              + (units == 1 ? " unit." : " units."),
          1);
    }
    fields.link(body, "Read the new table...", "add", () -> read(edits, body, followUp));
  }

  private static void read(Edits edits, Composite body, FollowUp followUp) {
    if (followUp.getPlan() == null) {
      Ui.showError("No table was read", "Choose the plan first. It says which columns to read.");
      return;
    }
    new WizardDialog(
            body.getShell(),
            new NewValuesWizard(
                followUp.getPlan(),
                actuals -> edits.set(followUp, Literals.FOLLOW_UP__ACTUALS, Optional.of(actuals))))
        .open();
  }
}

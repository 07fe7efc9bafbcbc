package org.deaworkbench.ui.internal.wizards;

import java.util.List;
import java.util.function.Consumer;
import org.deaworkbench.io.table.NewValues;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.advice.Message;
import org.deaworkbench.model.study.Actual;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.WorkbenchWording;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;

/** Reads what a plan's units really had afterwards. */
public final class NewValuesWizard extends Wizard {
  private final Allocation plan;
  private final Consumer<List<Actual>> onRead;
  private final FilePage filePage;

  /** The plan must be in a study. */
  public NewValuesWizard(Allocation plan, Consumer<List<Actual>> onRead) {
    this.plan = plan;
    this.onRead = onRead;
    filePage = new FilePage(options -> NewValues.expecting(plan, options));
    setWindowTitle("Read the New Table");
    setDefaultPageImageDescriptor(Ui.icon("banner"));
    addPage(filePage);
  }

  @Override
  public boolean performFinish() {
    SourceTable table = filePage.read().orElseThrow().table();
    try {
      NewValues.Read read = new NewValues(table, plan).read();
      // The page has shown the table's own warnings.
      List<Message> warnings =
          read.messages().stream().filter(warning -> !table.messages().contains(warning)).toList();
      if (!warnings.isEmpty()
          && !MessageDialog.open(
              MessageDialog.CONFIRM,
              getShell(),
              "Take these values?",
              Ui.literal(
                  InvalidInputException.listing(Message.in(WorkbenchWording.INSTANCE, warnings))),
              SWT.NONE)) {
        return false;
      }
      onRead.accept(read.actuals());
      return true;
    } catch (InvalidInputException e) {
      filePage.explain(e);
      return false;
    }
  }
}

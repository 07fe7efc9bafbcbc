package org.deaworkbench.ui.internal.editor;

import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;

/**
 * Stands in for a study that can't be opened. It has nothing to edit, so the file is never written.
 */
final class UnreadablePage extends FormPage {
  private final String reason;

  UnreadablePage(String reason) {
    super("Unreadable", "Message");
    this.reason = reason;
  }

  @Override
  protected void createFormContent(IManagedForm managed) {
    managed.getForm().setText("This study can't be opened");
    GridLayoutFactory.fillDefaults().margins(12, 12).applyTo(managed.getForm().getBody());
    Ui.wrapping(
        managed
            .getToolkit()
            .createLabel(
                managed.getForm().getBody(),
                Ui.literal(reason + "\n\nThe file is left as it is."),
                SWT.WRAP),
        1);
  }
}

package org.deaworkbench.ui.internal.results;

import org.deaworkbench.io.summary.UnitAccount;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** One unit's account, to read and to copy. */
final class AccountDialog extends Dialog {
  private final UnitAccount account;

  AccountDialog(Shell parent, UnitAccount account) {
    super(parent);
    this.account = account;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Account");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text text =
        new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    text.setFont(JFaceResources.getTextFont());
    text.setText(account.text());
    GridDataFactory.fillDefaults().grab(true, true).hint(960, 500).applyTo(text);
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CLIENT_ID, "Copy", false);
    createButton(parent, IDialogConstants.CANCEL_ID, "Close", true);
  }

  @Override
  protected void buttonPressed(int id) {
    if (id == IDialogConstants.CLIENT_ID) {
      Ui.copy(account.text());
    } else {
      super.buttonPressed(id);
    }
  }
}

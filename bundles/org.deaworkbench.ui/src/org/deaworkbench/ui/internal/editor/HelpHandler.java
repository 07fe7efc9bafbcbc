package org.deaworkbench.ui.internal.editor;

import org.deaworkbench.ui.internal.help.HelpWindow;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual where it explains the page in sight. */
public final class HelpHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveShellChecked(event);
    if (shell.getData() instanceof WizardDialog wizard) {
      // On GTK, F1 does not reach a wizard by itself.
      wizard.getCurrentPage().performHelp();
    } else {
      HelpWindow.explain(
          shell,
          HandlerUtil.getActiveEditor(event) instanceof StudyEditor editor && editor.isLoaded()
              ? editor.getActivePageInstance().getTitle()
              : "");
    }
    return null;
  }
}

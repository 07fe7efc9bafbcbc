package org.deaworkbench.ui.internal.wizards;

import java.util.function.UnaryOperator;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;

/** Makes a study of a table: first the file and its preview, then a role for each column. */
public final class ImportWizard extends Wizard implements IImportWizard {
  private final FilePage filePage = new FilePage(UnaryOperator.identity());
  private final RolesPage rolesPage = new RolesPage(filePage);
  private IWorkbench workbench;

  @Override
  public void init(IWorkbench owner, IStructuredSelection selection) {
    workbench = owner;
    setWindowTitle("Import a Table");
    setDefaultPageImageDescriptor(Ui.icon("banner"));
    addPage(filePage);
    addPage(rolesPage);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == rolesPage && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    return rolesPage.finish(workbench);
  }
}

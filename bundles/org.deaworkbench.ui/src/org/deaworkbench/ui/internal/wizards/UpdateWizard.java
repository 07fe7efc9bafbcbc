package org.deaworkbench.ui.internal.wizards;

import java.util.function.UnaryOperator;
import org.deaworkbench.io.table.StudySource;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.eclipse.jface.wizard.Wizard;

/** Brings a study's data up to date from a table, after showing what that changes. */
public final class UpdateWizard extends Wizard {
  private final Session session;
  private final FilePage filePage = new FilePage(UnaryOperator.identity());
  private final ChangesPage changesPage;

  public UpdateWizard(Session session) {
    this.session = session;
    changesPage = new ChangesPage(session.study(), filePage);
    StudySource.of(session.study()).map(StudySource::table).ifPresent(filePage::startFrom);
    setWindowTitle("Update from a File");
    setDefaultPageImageDescriptor(Ui.icon("banner"));
    addPage(filePage);
    addPage(changesPage);
  }

  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == changesPage && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    session.update(changesPage.updated().orElseThrow());
    if (session.runs().progress().isPresent()) {
      session.host().showPage("Results");
    }
    return true;
  }
}

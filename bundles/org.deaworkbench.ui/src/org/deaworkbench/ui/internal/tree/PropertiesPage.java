package org.deaworkbench.ui.internal.tree;

import org.deaworkbench.model.Studies;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.EditHandlers;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;

/** The selected part in the Properties view, in the metamodel's order. */
public final class PropertiesPage extends PropertySheetPage {
  private final Session session;

  public PropertiesPage(Session session) {
    this.session = session;
    setPropertySourceProvider(
        node ->
            node instanceof EObject part && Studies.of(part).isPresent()
                ? new ProviderProperties(session, part)
                : null);
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(IPropertySheetEntry first, IPropertySheetEntry second) {
            return 0;
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Ui.styleAsPage(getControl());
    session.listen(
        getControl(),
        change -> {
          if (change == Session.Change.MODEL) {
            Ui.later(getControl(), this::refresh);
          }
        });
    EditHandlers.activateUndo(getSite(), session);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    super.selectionChanged(part, selection);
    // The view's own split cuts the names short.
    if (getControl() instanceof Tree tree) {
      Ui.later(tree, () -> tree.getColumn(0).pack());
    }
  }
}

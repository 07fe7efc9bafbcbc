package org.deaworkbench.ui.internal.tree;

import java.util.Optional;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The whole model as a tree. The Properties view edits what is selected in it. */
public final class TreePage extends StudyPage {
  public static final String ID = "Tree";

  private TreeViewer viewer;
  private StudyTree tree;
  private boolean openedProperties;

  public TreePage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    Ui.wrapping(
        toolkit.createLabel(
            body,
            "Edit a part in the Properties view. Right-click to add, copy or delete, and drag to"
                + " reorder.",
            SWT.WRAP),
        1);
    viewer = new TreeViewer(toolkit.createTree(body, SWT.MULTI | SWT.BORDER));
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(viewer.getControl());
    tree = new StudyTree(viewer, session, session.host()::show);
    viewer.addSelectionChangedListener(event -> session.host().publish(event.getSelection()));
    tree.refresh(Session.Change.SELECTION);
  }

  @Override
  protected void refresh(Session.Change change) {
    tree.refresh(change);
  }

  @Override
  public void setActive(boolean active) {
    super.setActive(active);
    if (viewer != null) {
      Ui.later(viewer.getControl(), this::bringProperties);
    }
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  @Override
  public void perform(Edit edit) {
    tree.perform(edit);
  }

  @Override
  public void dispose() {
    if (openedProperties && !PlatformUI.getWorkbench().isClosing()) {
      IWorkbenchPage page = getSite().getPage();
      Ui.later(page.getWorkbenchWindow().getShell(), () -> hideProperties(page));
    }
    super.dispose();
  }

  /** The Properties view comes and goes with this page, unless the user has it open anyway. */
  private void bringProperties() {
    IWorkbenchPage page = getSite().getPage();
    if (isActive() && page.findViewReference(IPageLayout.ID_PROP_SHEET) == null) {
      Ui.showView(page, IPageLayout.ID_PROP_SHEET);
      openedProperties = true;
    } else if (!isActive() && openedProperties) {
      hideProperties(page);
    }
  }

  /** The page's own way to hide a view would ask whether to save the study that it shows. */
  private void hideProperties(IWorkbenchPage page) {
    openedProperties = false;
    EPartService parts = page.getWorkbenchWindow().getService(EPartService.class);
    Optional.ofNullable(parts.findPart(IPageLayout.ID_PROP_SHEET)).ifPresent(parts::hidePart);
  }

  /** Follows a selection in the Outline. */
  public void follow(ISelection selection) {
    if (isActive() && !selection.equals(viewer.getSelection())) {
      viewer.setSelection(selection, true);
    }
  }
}

package org.deaworkbench.ui.internal.tree;

import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.EditHandlers;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The study in the Outline view. */
public final class OutlinePage extends ContentOutlinePage {
  private final Session session;
  private final TreePage follower;

  /** The tree page follows what is selected here. */
  public OutlinePage(Session session, TreePage follower) {
    this.session = session;
    this.follower = follower;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    StudyTree tree = new StudyTree(getTreeViewer(), session, session.host()::show);
    session.listen(getControl(), tree::refresh);
    getTreeViewer().addSelectionChangedListener(event -> follower.follow(event.getSelection()));
    EditHandlers.activate(getSite(), session, tree::perform);
  }
}

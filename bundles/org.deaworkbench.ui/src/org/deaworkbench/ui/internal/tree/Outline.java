package org.deaworkbench.ui.internal.tree;

import org.deaworkbench.ui.internal.editor.EditHandlers;
import org.deaworkbench.ui.internal.editor.StudyEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The study in the Outline view. */
public final class Outline extends ContentOutlinePage {
  private final StudyEditor editor;

  public Outline(StudyEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    StudyTree tree = new StudyTree(getTreeViewer(), editor.session(), editor::show);
    editor.session().listen(getControl(), tree::refresh);
    getTreeViewer()
        .addSelectionChangedListener(
            event -> ((TreePage) editor.findPage(TreePage.ID)).follow(event.getSelection()));
    EditHandlers.activate(getSite(), editor, tree::perform);
  }
}

package org.deaworkbench.app.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor, with the outline and the properties beside it and the problems below. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.deaworkbench.app.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.RIGHT, 0.79f, layout.getEditorArea());
    layout.addView(IPageLayout.ID_PROP_SHEET, IPageLayout.BOTTOM, 0.5f, IPageLayout.ID_OUTLINE);
    layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.82f, layout.getEditorArea());
  }
}

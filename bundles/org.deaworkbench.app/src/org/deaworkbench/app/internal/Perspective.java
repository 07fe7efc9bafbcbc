package org.deaworkbench.app.internal;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The editor alone, with places beside and below it for the views that are asked for. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.deaworkbench.app.perspective";
  private static final int LAYOUT = 2;

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addPlaceholder(
        IPageLayout.ID_PROP_SHEET, IPageLayout.RIGHT, 0.7f, layout.getEditorArea());
    layout.addPlaceholder(IPageLayout.ID_OUTLINE, IPageLayout.LEFT, 0.25f, layout.getEditorArea());
    layout.addPlaceholder(ProblemsView.ID, IPageLayout.BOTTOM, 0.75f, layout.getEditorArea());
  }

  /** A window that an earlier layout stored would hide the toolbar, and bring back empty views. */
  static void dropOutdatedLayout() {
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.deaworkbench.app");
    if (preferences.getInt("layout", 1) < LAYOUT) {
      System.setProperty("clearPersistedState", "true");
      preferences.putInt("layout", LAYOUT);
    }
  }
}

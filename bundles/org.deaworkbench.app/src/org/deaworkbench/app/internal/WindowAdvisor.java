package org.deaworkbench.app.internal;

import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editor.StudyEditor;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sizes the window, and keeps the study's name in its title. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private static final String PRODUCT = "DEA Workbench";

  private final IPropertyChangeListener renamed = event -> updateTitle();

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    configurer.setInitialSize(
        new Point(Math.min(1500, screen.width), Math.min(950, screen.height)));
    configurer.setTitle(PRODUCT);
    configurer.setShowCoolBar(true);
    configurer.setShowPerspectiveBar(false);
    configurer.setShowProgressIndicator(true);
  }

  @Override
  public void postWindowOpen() {
    getWindowConfigurer()
        .getWindow()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                part.addPartPropertyListener(renamed);
                updateTitle();
              }

              @Override
              public void partActivated(IWorkbenchPartReference part) {
                partBroughtToTop(part);
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                Ui.later(
                    getWindowConfigurer().getWindow().getShell(), WindowAdvisor.this::updateTitle);
                if (StudyFiles.EDITOR_ID.equals(part.getId())) {
                  Ui.later(
                      getWindowConfigurer().getWindow().getShell(),
                      WindowAdvisor.this::welcomeIfEmpty);
                }
              }
            });
  }

  private void welcomeIfEmpty() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    if (page != null
        && !PlatformUI.getWorkbench().isClosing()
        && page.getEditorReferences().length == 0) {
      Welcome.open(page);
    }
  }

  private void updateTitle() {
    IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
    String study =
        page != null && page.getActiveEditor() instanceof StudyEditor editor
            ? editor.getPartProperty(StudyEditor.STUDY_NAME)
            : null;
    getWindowConfigurer().setTitle(study == null ? PRODUCT : study + " - " + PRODUCT);
  }
}

package org.deaworkbench.app.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.kept.Drafts;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;

/**
 * Starts the workbench with the given studies and those with unsaved edits, or else with Welcome.
 */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> studies;
  private final List<Path> lastOpen = new ArrayList<>();

  Advisor(List<Path> studies) {
    this.studies = studies;
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    IDE.registerAdapters();
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return Perspective.ID;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    Stream.concat(studies.stream(), Drafts.studies().stream())
        .forEach(study -> StudyFiles.open(page, study));
    if (page.getEditorReferences().length == 0) {
      Welcome.open(page);
    }
    Handover.listen(page.getWorkbenchWindow());
  }

  @Override
  public boolean preShutdown() {
    lastOpen.clear();
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      for (IEditorReference editor : window.getActivePage().getEditorReferences()) {
        try {
          StudyFiles.path(editor.getEditorInput()).ifPresent(lastOpen::add);
        } catch (PartInitException e) {
          Ui.log(e);
        }
      }
    }
    return true;
  }

  /** The studies that were open when the workbench closed. */
  List<Path> lastOpen() {
    return List.copyOf(lastOpen);
  }

  @Override
  public void postShutdown() {
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }
}

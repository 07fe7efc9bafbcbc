package org.deaworkbench.ui.internal.editor;

import org.deaworkbench.ui.DeaWorkbench;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.export.ReportExport;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;

/** The commands of the Study menu. Run also takes a selected {@code .dea} file, and opens it. */
public final class StudyMenuHandler extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) throws ExecutionException {
    if (!(editor(event) instanceof StudyEditor editor) || !editor.isLoaded()) {
      return null;
    }
    switch (event.getCommand().getId()) {
      case DeaWorkbench.RUN_COMMAND -> {
        String name = event.getParameter(DeaWorkbench.ANALYSIS_PARAMETER);
        if (name != null) {
          editor
              .session()
              .select(
                  editor.session().study().getAnalyses().stream()
                      .filter(analysis -> name.equals(analysis.getName()))
                      .findFirst()
                      .orElseThrow(
                          () ->
                              new ExecutionException("The study has no analysis '" + name + "'.")));
        }
        editor.run();
      }
      case "org.deaworkbench.ui.cancel" -> editor.session().runs().cancel();
      case "org.deaworkbench.ui.runAll" -> editor.runAll();
      case "org.deaworkbench.ui.update" -> editor.update();
      case "org.deaworkbench.ui.exportAll" ->
          ReportExport.askForAll(
              editor.getSite().getShell(), editor.suggestFile("report"), editor.session());
      default -> editor.export();
    }
    return null;
  }

  private static IEditorPart editor(ExecutionEvent event) throws ExecutionException {
    IResource selected =
        Adapters.adapt(
            HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IResource.class);
    if (!(selected instanceof IFile file)
        || !file.getName().endsWith(StudyFiles.ENDING)
        || !event.getCommand().getId().equals(DeaWorkbench.RUN_COMMAND)) {
      return HandlerUtil.getActiveEditor(event);
    }
    try {
      return IDE.openEditor(
          HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
          file,
          DeaWorkbench.EDITOR);
    } catch (PartInitException e) {
      throw new ExecutionException(e.getMessage(), e);
    }
  }
}

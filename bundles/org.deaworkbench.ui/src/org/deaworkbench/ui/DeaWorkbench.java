package org.deaworkbench.ui;

import java.nio.file.Path;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.StudyFiles;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/**
 * The editor's public face. A {@code .dea} file in the workspace adapts to a freshly loaded {@link
 * Study}, and an open editor adapts to the study in it and to the {@link Result} that it shows.
 */
public final class DeaWorkbench {
  /** The study editor. */
  public static final String EDITOR = StudyFiles.EDITOR_ID;

  /**
   * The command that runs the selected {@code .dea} file or the open study, and shows the result.
   */
  public static final String RUN_COMMAND = "org.deaworkbench.ui.run";

  /** That command's optional parameter: the name of the analysis. */
  public static final String ANALYSIS_PARAMETER = "analysis";

  private DeaWorkbench() {}

  /** Opens a study, inside the workspace or not. */
  public static IEditorPart open(IWorkbenchPage page, Path file) throws PartInitException {
    return StudyFiles.openEditor(page, file);
  }
}

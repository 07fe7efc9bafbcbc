package org.deaworkbench.ui.internal.editor;

import org.deaworkbench.ui.internal.StudyFiles;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;

/**
 * Keeps one editor for each file, whether it is opened from inside the workspace or from outside.
 */
public final class SameFileMatcher implements IEditorMatchingStrategy {
  @Override
  public boolean matches(IEditorReference editor, IEditorInput input) {
    try {
      return StudyFiles.path(input).isPresent()
          && StudyFiles.path(input).equals(StudyFiles.path(editor.getEditorInput()));
    } catch (PartInitException e) {
      return false;
    }
  }
}

package org.deaworkbench.ui.internal;

import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Study;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.core.runtime.Platform;

/** Lets other plug-ins take a selected {@code .dea} file as a study. */
public final class StudyAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    if (adaptable instanceof IFile file
        && file.getName().endsWith(StudyFiles.ENDING)
        && file.getLocation() != null) {
      try {
        return type.cast(DeaFiles.loadStudy(file.getLocation().toPath()));
      } catch (InvalidInputException e) {
        Platform.getLog(StudyAdapters.class).warn(e.getMessage());
      }
    }
    return null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Study.class};
  }
}

package org.deaworkbench.ui.internal.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.model.Problem;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;

/**
 * Mirrors a study's problems in the Problems view. Markers need a resource, so a file outside the
 * workspace is linked into a hidden project for as long as it is open.
 */
final class ProblemMarkers {
  private static final String TYPE = "org.deaworkbench.ui.problem";
  private static final String POSITION = "position";
  private static final String LINKS = ".dea-open-studies";
  private static final int MOST = 200;

  private List<Problem> shown = List.of();
  private IFile marked;
  private Path markedPath;

  void show(Path file, List<Problem> problems) {
    List<Problem> first =
        problems.stream().sorted(Comparator.comparing(Problem::severity)).limit(MOST).toList();
    if (first.equals(shown) && file.equals(markedPath)) {
      return;
    }
    if (!file.equals(markedPath)) {
      clear();
    }
    shown = first;
    markedPath = file;
    inWorkspace(
        monitor -> {
          if (marked == null) {
            Optional<IFile> own = StudyFiles.workspaceFile(file);
            marked = own.isPresent() ? own.get() : link(file);
          }
          if (!marked.exists()) {
            return;
          }
          marked.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
          for (Problem problem : first) {
            marked.createMarker(
                TYPE,
                Map.of(
                    IMarker.MESSAGE,
                    problem.message(),
                    IMarker.LOCATION,
                    Labels.text(problem.subject()),
                    POSITION,
                    first.indexOf(problem),
                    IMarker.SEVERITY,
                    problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING));
          }
        });
  }

  Optional<Problem> problemOf(IMarker marker) {
    int position = marker.getAttribute(POSITION, -1);
    return position >= 0 && position < shown.size()
        ? Optional.of(shown.get(position))
        : Optional.empty();
  }

  void clear() {
    if (marked != null && marked.exists()) {
      inWorkspace(
          monitor -> {
            marked.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
            if (marked.getProject().getName().equals(LINKS) && marked.isLinked()) {
              // Deleting a link leaves the file that it points to.
              marked.delete(IResource.FORCE, null);
            }
          });
    }
    marked = null;
  }

  private static IFile link(Path file) throws CoreException {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(LINKS);
    if (!project.exists()) {
      project.create(
          ResourcesPlugin.getWorkspace().newProjectDescription(LINKS), IResource.HIDDEN, null);
    }
    project.open(null);
    URI location = file.toUri();
    IFolder folder = project.getFolder(Integer.toHexString(location.hashCode()));
    if (!folder.exists()) {
      folder.create(IResource.VIRTUAL, true, null);
    }
    IFile link = folder.getFile(file.getFileName().toString());
    link.createLink(location, IResource.REPLACE | IResource.ALLOW_MISSING_LOCAL, null);
    return link;
  }

  private static void inWorkspace(ICoreRunnable work) {
    try {
      ResourcesPlugin.getWorkspace().run(work, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }
}

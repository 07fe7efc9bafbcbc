package org.deaworkbench.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Goes between files on disk and the workbench's editor inputs. */
public final class StudyFiles {
  public static final String ENDING = ".dea";
  public static final String EDITOR_ID = "org.deaworkbench.ui.editor";

  private StudyFiles() {}

  public static IEditorInput input(Path file) {
    Optional<IFile> inWorkspace = workspaceFile(file);
    return inWorkspace.isPresent()
        ? new FileEditorInput(inWorkspace.get())
        : new FileStoreEditorInput(
            EFS.getLocalFileSystem().getStore(file.toAbsolutePath().normalize().toUri()));
  }

  /** The workspace's own handle on a file, brought up to date, if a project holds it. */
  public static Optional<IFile> workspaceFile(Path file) {
    for (IFile found :
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .findFilesForLocationURI(file.toAbsolutePath().normalize().toUri())) {
      try {
        found.refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException e) {
        Ui.log(e);
      }
      if (found.exists()) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  public static Optional<Path> path(IEditorInput input) {
    return input instanceof IURIEditorInput located
            && located.getURI() != null
            && "file".equals(located.getURI().getScheme())
        ? Optional.of(Path.of(located.getURI()).normalize())
        : Optional.empty();
  }

  public static IEditorPart openEditor(IWorkbenchPage page, Path file) throws PartInitException {
    return page.openEditor(
        input(file), EDITOR_ID, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
  }

  /** Opens a study, and tells the user if that fails. */
  public static void open(IWorkbenchPage page, Path file) {
    try {
      openEditor(page, file);
    } catch (PartInitException e) {
      Ui.showError("Open a study", e.getMessage());
    }
  }

  /** Asks where to save a file. A name typed without an ending gets the chosen kind's. */
  public static Optional<Path> askWhereToSave(
      Shell shell, Path suggestion, List<String> endings, List<String> kinds) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setFilterExtensions(endings.stream().map(ending -> "*" + ending).toArray(String[]::new));
    dialog.setFilterNames(kinds.toArray(String[]::new));
    dialog.setFilterPath(suggestion.toAbsolutePath().getParent().toString());
    dialog.setFileName(suggestion.getFileName().toString());
    return Optional.ofNullable(dialog.open())
        .map(
            name ->
                Path.of(
                    endings.stream().anyMatch(name::endsWith)
                        ? name
                        : name + endings.get(Math.max(0, dialog.getFilterIndex()))))
        .filter(file -> mayWrite(shell, file));
  }

  /** Asks first if the file exists. */
  public static boolean mayWrite(Shell shell, Path file) {
    return !Files.exists(file)
        || MessageDialog.openQuestion(
            shell, "Replace the file", Ui.literal(file + " exists. Replace it?"));
  }

  /** A file that is named after a study and a title, without an ending. */
  public static Path beside(Path study, String title) {
    return study.resolveSibling(
        stem(study) + " - " + title.replaceAll("[\\\\/:*?\"<>|.\\p{Cc} ]+", " ").strip());
  }

  /** The file's name without its ending. */
  public static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("\\.\\w+$", "");
  }

  /** A name for a study in the folder that no file has yet. */
  public static Path unused(Path folder, String stem) {
    Path file = folder.resolve(stem + ENDING);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(stem + "-" + number + ENDING);
    }
    return file;
  }
}

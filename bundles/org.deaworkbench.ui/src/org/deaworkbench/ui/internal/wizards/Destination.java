package org.deaworkbench.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;

/** The last part of a wizard: the new study's name, and the file to keep it in. */
final class Destination {
  private final Text name;
  private final Text file;

  /** The parent has three columns. */
  Destination(Composite parent, Runnable onChange) {
    new Label(parent, SWT.NONE).setText("Study &name:");
    name = Ui.wrapping(new Text(parent, SWT.BORDER), 2);
    new Label(parent, SWT.NONE).setText("&Save as:");
    file = Ui.wrapping(new Text(parent, SWT.BORDER), 1);
    Ui.button(
        parent,
        "Choose...",
        () -> {
          FileDialog dialog = new FileDialog(parent.getShell(), SWT.SAVE);
          dialog.setFilterExtensions(new String[] {"*" + StudyFiles.ENDING});
          Optional.ofNullable(dialog.open())
              .ifPresent(
                  chosen ->
                      file.setText(
                          chosen.endsWith(StudyFiles.ENDING)
                              ? chosen
                              : chosen + StudyFiles.ENDING));
        });
    file.addListener(SWT.Modify, event -> onChange.run());
  }

  /** The folder selected in the workbench, or else the user's home. */
  static Path folderOf(IStructuredSelection selection) {
    IResource resource = Adapters.adapt(selection.getFirstElement(), IResource.class);
    IContainer folder =
        resource == null || resource instanceof IContainer
            ? (IContainer) resource
            : resource.getParent();
    return folder == null || folder.getLocation() == null
        ? Path.of(System.getProperty("user.home"))
        : folder.getLocation().toPath();
  }

  void suggest(Path folder, String stem) {
    name.setText(stem);
    file.setText(StudyFiles.unused(folder, stem).toString());
  }

  String name() {
    return name.getText().strip();
  }

  /** Why the study can't be saved there, if it can't. A wizard never replaces a file. */
  Optional<String> fault() {
    try {
      Path path = Path.of(file.getText()).toAbsolutePath();
      if (!file.getText().endsWith(StudyFiles.ENDING)) {
        return Optional.of("The file's name must end in " + StudyFiles.ENDING + ".");
      }
      return Files.exists(path)
          ? Optional.of(path.getFileName() + " exists already. Choose another name.")
          : Files.isDirectory(path.getParent())
              ? Optional.empty()
              : Optional.of("The folder " + path.getParent() + " does not exist.");
    } catch (InvalidPathException e) {
      return Optional.of("That is not a file's name.");
    }
  }

  /** Gives the study its first analysis, saves it and opens it; says whether that worked. */
  boolean finish(StudyBuilder builder, IWorkbench workbench) {
    Study study = builder.study();
    study.setName(name());
    if (study.getAnalyses().isEmpty()) {
      builder.analysis("MPSS analysis", StudyFactory.eINSTANCE.createMpssAnalysis());
    }
    try {
      fault()
          .ifPresent(
              reason -> {
                throw new InvalidInputException(reason);
              });
      DeaFiles.save(study, Path.of(file.getText()));
    } catch (InvalidInputException e) {
      Ui.showError("The study was not saved", e.getMessage());
      return false;
    }
    StudyFiles.open(workbench.getActiveWorkbenchWindow().getActivePage(), Path.of(file.getText()));
    return true;
  }
}

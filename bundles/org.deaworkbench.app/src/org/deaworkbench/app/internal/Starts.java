package org.deaworkbench.app.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.deaworkbench.ui.internal.StudyFiles;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.wizards.ImportWizard;
import org.deaworkbench.ui.internal.wizards.NewStudyWizard;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.IWorkbenchWizard;

/** The ways to get a study into the window. */
record Starts(IWorkbenchWindow window) {
  void importTable() {
    run(new ImportWizard());
  }

  void newStudy() {
    run(new NewStudyWizard());
  }

  void openStudy() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setFilterExtensions(new String[] {"*" + StudyFiles.ENDING});
    dialog.setFilterNames(new String[] {"DEA studies"});
    Optional.ofNullable(dialog.open())
        .ifPresent(file -> StudyFiles.open(window.getActivePage(), Path.of(file)));
  }

  /**
   * Opens a copy of an example as it was shipped, and leaves alone any copy that the user has
   * edited.
   */
  void openExample(String name) {
    try (InputStream shipped =
        Starts.class.getResourceAsStream("/examples/" + name + StudyFiles.ENDING)) {
      byte[] content = shipped.readAllBytes();
      Path folder = Files.createDirectories(Application.userFolder().resolve("examples"));
      Path copy = folder.resolve(name + StudyFiles.ENDING);
      if (!Files.exists(copy) || !Arrays.equals(content, Files.readAllBytes(copy))) {
        copy = Files.write(StudyFiles.unused(folder, name), content);
      }
      StudyFiles.open(window.getActivePage(), copy);
    } catch (IOException e) {
      Ui.showError("Open an example", "The example could not be copied: " + e);
    }
  }

  private void run(IWorkbenchWizard wizard) {
    wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
    new WizardDialog(window.getShell(), wizard).open();
  }
}

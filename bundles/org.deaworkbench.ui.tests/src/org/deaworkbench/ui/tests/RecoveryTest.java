package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.kept.Drafts;
import org.deaworkbench.ui.internal.kept.StateFolder;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A crash is played by putting back what was in the workspace's state before the editor closed. */
@Tag("slow")
class RecoveryTest extends WorkbenchCase {
  @Test
  void unsavedEditsComeBackAsOneEditThatCanBeUndone() throws IOException {
    Path file = openGas();
    Study edited = editAndCrash(file);
    assertEquals(List.of(file), Drafts.studies());
    open(file);
    assertTrue(editor().isDirty() && EcoreUtil.equals(edited, study()));
    Robot.see(current(), "Unsaved edits were recovered");
    assertEquals(-1, Files.mismatch(file, EXAMPLES.resolve("gas.dea")));

    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(!editor().isDirty() && EcoreUtil.equals(DeaFiles.loadStudy(file), study()));
    command(IWorkbenchCommandConstants.EDIT_REDO);
    assertTrue(page().saveEditor(editor(), false));
    assertTrue(EcoreUtil.equals(edited, DeaFiles.loadStudy(file)));
    assertFalse(Robot.shows(current(), "recovered"));
    Robot.waitFor("the draft to go", () -> Drafts.studies().isEmpty());
  }

  @Test
  void editsThatWereGivenUpStayAway() throws IOException {
    Path file = openGas();
    edit(file);
    page().closeAllEditors(false);
    open(file);
    assertEquals(List.of("Gas companies", false), List.of(study().getName(), editor().isDirty()));
  }

  @Test
  void aFileThatHasChangedSinceIsNotOverwrittenUnasked() throws IOException {
    Path file = openGas();
    editAndCrash(file);
    String theirs = Files.readString(file).replace("Gas companies", "Theirs");
    Files.writeString(file, theirs);
    Robot.dialog("The file has changed", () -> open(file), dialog -> Robot.click(dialog, "No"));
    Robot.dialog(
        "The file has changed",
        () -> editor().doSave(new NullProgressMonitor()),
        dialog -> Robot.click(dialog, "No"));
    assertEquals(List.of(theirs, "Mine"), List.of(Files.readString(file), study().getName()));
  }

  @Test
  void editsOutliveTheirFile() throws IOException {
    Path file = openGas();
    Study edited = editAndCrash(file);
    Files.delete(file);
    open(file);
    assertTrue(page().saveEditor(editor(), false));
    assertTrue(EcoreUtil.equals(edited, DeaFiles.loadStudy(file)));
  }

  private static void edit(Path file) {
    Edits edits = new Edits(editor().session());
    edits.delete(List.of(study().getUnits().get(3)));
    edits.duplicate(study().getAnalyses().get(0));
    edits.set(study(), Literals.STUDY__NAME, Optional.of("Mine"));
    Robot.waitFor(
        "the draft",
        () ->
            new Drafts(file)
                .load()
                .filter(draft -> draft.study().getName().equals("Mine"))
                .isPresent());
  }

  private static Study editAndCrash(Path file) throws IOException {
    edit(file);
    Study edited = EcoreUtil.copy(study());
    StateFolder.finishWork();
    Map<Path, byte[]> state = new HashMap<>();
    try (Stream<Path> files =
        Files.walk(Platform.getStateLocation(Platform.getBundle("org.deaworkbench.ui")).toPath())) {
      for (Path kept : files.filter(Files::isRegularFile).toList()) {
        state.put(kept, Files.readAllBytes(kept));
      }
    }
    page().closeAllEditors(false);
    for (Map.Entry<Path, byte[]> kept : state.entrySet()) {
      Files.write(kept.getKey(), kept.getValue());
    }
    return edited;
  }
}

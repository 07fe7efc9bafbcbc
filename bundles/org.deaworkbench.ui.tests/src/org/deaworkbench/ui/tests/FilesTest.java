package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Nothing is lost. */
class FilesTest extends WorkbenchCase {
  @Test
  void aNewerFileOpensAsAMessageAndIsNeverWritten() throws IOException {
    String newer = Files.readString(EXAMPLES.resolve("gas.dea")).replace("study:2", "study:99");
    Path file = open(Files.writeString(folder.resolve("newer.dea"), newer));
    Robot.see(current(), "from a newer DEA Workbench");
    editor().doSave(new NullProgressMonitor());
    assertFalse(editor().isSaveAsAllowed());
    assertEquals(newer, Files.readString(file));
  }

  @Test
  void aFailedSaveLeavesTheFileAndTheEdits() throws IOException {
    Path file = openGas();
    rename("Other");
    Robot.dialog(
        "The study was not saved",
        () -> editor().saveTo(file.resolve("below a file.dea")),
        dialog -> Robot.see(dialog, "as it was"));
    assertTrue(editor().isDirty());
    assertEquals(-1, Files.mismatch(file, EXAMPLES.resolve("gas.dea")));
  }

  @Test
  void savingUnderAnotherNameGoesOnThere() throws IOException {
    Path file = openGas();
    rename("Other");
    assertTrue(editor().saveTo(folder.resolve("other.dea")));
    assertEquals(List.of("other.dea", false), List.of(editor().getTitle(), editor().isDirty()));
    assertEquals(
        List.of("Other", "Gas companies"),
        Stream.of(folder.resolve("other.dea"), file)
            .map(path -> DeaFiles.loadStudy(path).getName())
            .toList());
  }

  @Test
  void aChangeOnDiskIsOfferedAndNeverOverwrittenUnasked() throws IOException {
    Path file = openGas();
    rename("Mine");
    String theirs = Files.readString(file).replace("Gas companies", "Theirs");
    Files.writeString(file, theirs);
    Robot.dialog("The file has changed", editor()::setFocus, dialog -> Robot.click(dialog, "No"));
    Robot.dialog(
        "The file has changed",
        () -> editor().doSave(new NullProgressMonitor()),
        dialog -> Robot.click(dialog, "No"));
    assertEquals(List.of(theirs, "Mine"), List.of(Files.readString(file), study().getName()));
    Files.writeString(file, theirs.replace("Theirs", "Newest one"));
    Robot.dialog("The file has changed", editor()::setFocus, dialog -> Robot.click(dialog, "Yes"));
    Robot.waitFor(
        "the new version", () -> editor() != null && study().getName().equals("Newest one"));
  }

  private static void rename(String name) {
    Robot.enter(Robot.field(show("Overview"), Text.class, study(), Literals.STUDY__NAME), name);
  }
}

package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.deaworkbench.app.internal.Handover;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editor.StudyEditor;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** A study gets new data, is left for a while, and goes to a colleague. */
class LastingStudyTest extends WorkbenchCase {
  private static final String MAY = "shop,staff,sales\nA,4,8\nB,6,15\nC,8,14\nD,10,21\n";
  private static final String JUNE = "shop,staff,sales\nA,4,8\nN,5,9\nB,6,15\nC,8,16\nD,10,21\n";

  @Test
  void aPastedTableLeavesAPinWithItsUnit() throws IOException {
    openPlan();
    Ui.copy(JUNE.replace(',', '\t'));
    grid(0, 0);
    command("org.eclipse.ui.edit.paste");
    assertEquals(List.of("A", "B", "C", "D", "N"), names());
    assertEquals("C", pinned().getName());
    assertEquals(16, value(2, 1));
  }

  @Test
  void anUpdateIsPreviewedIsOneEditAndShowsWhatChanged() throws IOException {
    openPlan();
    show("Results");
    run();
    Files.writeString(folder.resolve("may.csv"), JUNE);
    Robot.dialog(
        "Update from a File",
        () -> command("org.deaworkbench.ui.update"),
        dialog -> {
          Robot.click(dialog, "Next");
          Robot.find(
              dialog,
              Text.class,
              text ->
                  text.getText().contains("New (1): N.")
                      && text.getText().contains("pin of staff for C"));
          Robot.click(dialog, "Finish");
        });
    assertEquals(List.of("A", "N", "B", "C", "D"), names());
    assertEquals("C", pinned().getName());
    Robot.see(current(), "Since the update.");
    command("org.eclipse.ui.edit.undo");
    assertEquals(List.of("A", "B", "C", "D"), names());
    assertFalse(editor().isDirty());
  }

  @Test
  void aColleagueSeesTheResultsFreshOrStale() throws IOException {
    Path file = openPlan();
    command("org.deaworkbench.ui.runAll");
    awaitResult();
    Robot.click(current(), "Save results");
    open(Files.copy(file, folder.resolve("sent.dea")));
    Robot.waitFor("the saved result", () -> editor().session().currentResult().isPresent());
    open(
        Files.writeString(
            folder.resolve("edited.dea"), Files.readString(file).replace("sales=21", "sales=22")));
    Robot.see(show("Results"), "stale");
  }

  @Test
  void runAllRunsEveryAnalysis() throws IOException {
    openPlan();
    new Edits(editor().session()).addNew(study(), Literals.STUDY__ANALYSES, Literals.MPSS_ANALYSIS);
    command("org.deaworkbench.ui.runAll");
    Robot.waitFor("both results", () -> editor().session().runs().toSave().size() == 2);
  }

  @Test
  void aDeletedFileMakesTheStudyUnsaved() throws IOException {
    Files.delete(openPlan());
    assertTrue(editor().isDirty());
  }

  @Test
  void enterDoesNotGiveUpUnsavedEdits() throws IOException {
    Path file = openPlan();
    new Edits(editor().session()).set(study(), Literals.STUDY__NOTES, Optional.of("mine"));
    Robot.settle();
    Files.writeString(file, Files.readString(file) + "\n");
    Robot.dialog(
        "The file has changed",
        editor()::setFocus,
        dialog -> {
          assertEquals("No", dialog.getDefaultButton().getText());
          Robot.click(dialog, "No");
        });
    assertEquals("mine", study().getNotes());
  }

  @Test
  void aSecondLaunchHandsItsStudyToThisWindow() throws IOException {
    Path file = Files.copy(EXAMPLES.resolve("gas.dea"), folder.resolve("handed.dea"));
    FutureTask<Boolean> launch =
        new FutureTask<>(() -> Handover.offer(List.of(file), Duration.ofSeconds(20)));
    new Thread(launch).start();
    Robot.waitFor(
        "the study",
        () ->
            page().getActiveEditor() instanceof StudyEditor opened
                && opened.getTitle().equals("handed.dea"));
    Robot.waitFor("the launch to end", launch::isDone);
  }

  @Test
  void closingTheLastStudyLeadsToTheWelcomePage() throws IOException {
    openPlan();
    page().closeAllEditors(false);
    Robot.waitFor(
        "the welcome page",
        () ->
            page().getActiveEditor() != null
                && page().getActiveEditor().getTitle().equals("Welcome"));
  }

  @Test
  void addingAnAllocationIsOneEdit() throws IOException {
    openPlan();
    Robot.follow(show("Overview"), Labels.question(Literals.ALLOCATION));
    assertEquals(1, ((Allocation) study().getAnalyses().get(1)).getBudgets().size());
    command("org.eclipse.ui.edit.undo");
    assertEquals(1, study().getAnalyses().size());
  }

  private Path openPlan() throws IOException {
    Path file = folder.resolve("shops.dea");
    commandLine(
        "allocate",
        Files.writeString(folder.resolve("may.csv"), MAY).toString(),
        "--inputs",
        "staff",
        "--outputs",
        "sales",
        "--budget",
        "staff=+2",
        "--bounds",
        "staff=-50%..+50%",
        "--pin",
        "staff[C]=+1",
        "--save",
        file.toString());
    return open(file);
  }

  private static List<String> names() {
    return study().getUnits().stream().map(Unit::getName).toList();
  }

  private static Unit pinned() {
    return ((Allocation) study().getAnalyses().get(0)).getBounds().get(1).getUnit();
  }
}

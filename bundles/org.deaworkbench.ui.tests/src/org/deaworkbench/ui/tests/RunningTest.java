package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.DeaWorkbench;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class RunningTest extends WorkbenchCase {
  @Test
  void noPlanShowsOnTheBudgetAtFault() throws IOException {
    openGas();
    Budget staff = ((Allocation) study().getAnalyses().get(0)).getBudgets().get(1);
    Robot.enter(Robot.field(show("Analyses"), Text.class, staff, Literals.BUDGET__TOTAL), "+20000");
    command(DeaWorkbench.RUN_COMMAND);
    Robot.waitFor("the obstacle", () -> !editor().session().problems(staff).isEmpty());
    assertEquals("Analyses", editor().getActivePageInstance().getId());
    Robot.see(current(), "No plan exists. The budget for 'staff'");
  }

  /** The report libraries find each other differently in OSGi than on the command line's path. */
  @Test
  void reportsAreWrittenInsideTheWorkbench() throws IOException {
    openGas();
    Result result = run();
    Path page = folder.resolve("plan.html");
    ReportFormat.HTML.save(result, page);
    assertTrue(Files.readString(page).contains("<svg"));
    Path workbook = folder.resolve("plan.xlsx");
    ReportFormat.XLSX.save(result, workbook);
    assertTrue(
        commandLine(
                "mpss",
                workbook.toString(),
                "--sheet",
                "Data",
                "--inputs",
                "capital",
                "--outputs",
                "income")
            .contains("G20"));
  }

  @Test
  void resultsGoStaleWithAnEditAndFreshWithItsUndo() throws IOException {
    openGas();
    run();
    Robot.enter(Robot.field(show("Overview"), Text.class, study(), Literals.STUDY__NAME), "Other");
    Robot.see(show("Results"), "stale");
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(
        Robot.all(current(), Label.class).stream()
            .noneMatch(label -> label.getText().contains("stale")));
  }

  @Test
  void aUnitSelectedInTheResultsCanBePinnedAndEveryViewOfThemDraws() throws IOException {
    openGas();
    run();
    Table table = Robot.find(current(), Table.class, any -> true);
    table.setSelection(2);
    table.notifyListeners(SWT.Selection, new Event());
    assertEquals("G03", editor().session().unit().orElseThrow().getName());
    Robot.dialog(
        "Pin a change",
        () -> Robot.click(current(), "Pin"),
        dialog -> {
          Robot.choose(Robot.find(dialog, Combo.class, any -> true), "staff");
          Robot.find(dialog, Text.class, Text::getEditable).setText("+10");
          Robot.click(dialog, "OK");
        });
    double[] staff = Results.numbers(awaitResult(), "change.staff").orElseThrow();
    assertEquals(10, staff[2]);
    assertEquals(300, Arrays.stream(staff).sum(), 1e-7);
    viewEverything();
  }

  @Test
  void aHundredThousandUnitsCanBeEditedAndTheirRunCancelled() {
    StudyBuilder builder = new StudyBuilder("Large");
    IntStream.range(0, 10)
        .forEach(factor -> builder.factor("f" + factor, factor < 5 ? Role.INPUT : Role.OUTPUT));
    Random random = new Random(1);
    IntStream.range(0, 100_000)
        .forEach(
            unit -> builder.unit("U" + unit, random.ints(10, 1, 1000).asDoubleStream().toArray()));
    builder.analysis("MPSS", StudyFactory.eINSTANCE.createMpssAnalysis());
    DeaFiles.save(builder.study(), folder.resolve("large.dea"));
    open(folder.resolve("large.dea"));
    grid(1, 0);
    Ui.copy("5");
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(5, value(0, 0));
    Robot.click(current(), "Run");
    Robot.see(current(), " of ");
    Robot.click(current(), "Cancel");
    Robot.see(current(), "The run was cancelled.");
  }

  @Test
  void thePreferencePageChoosesTheSolver() throws IOException {
    openGas();
    for (String button : List.of("Apply and Close", "Restore Defaults")) {
      Robot.dialog(
          "Preferences",
          () ->
              PreferencesUtil.createPreferenceDialogOn(
                      page().getWorkbenchWindow().getShell(),
                      "org.deaworkbench.ui.preferences",
                      null,
                      null)
                  .open(),
          dialog -> {
            Robot.choose(
                Robot.find(dialog, Combo.class, combo -> combo.indexOf("ojAlgo") >= 0), "ojAlgo");
            Robot.click(dialog, button);
            if (!dialog.isDisposed() && dialog.isVisible()) {
              Robot.click(dialog, "Apply and Close");
            }
          });
      assertEquals(
          button.startsWith("Apply")
              ? "ojalgo"
              : DeaService.create().backends().preferred().orElseThrow().id(),
          run().getSolver());
    }
  }
}

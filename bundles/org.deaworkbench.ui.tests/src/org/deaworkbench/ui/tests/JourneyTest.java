package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.wizards.ImportWizard;
import org.deaworkbench.ui.internal.wizards.NewStudyWizard;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** From a table to a saved plan, as a new user goes. */
class JourneyTest extends WorkbenchCase {
  @Test
  void fromATableToAPlanWithTheCommandLinesNumbers() throws IOException {
    Path table = Files.copy(EXAMPLES.resolve("gas.csv"), folder.resolve("gas.csv"));
    importTable(table);
    assertEquals("gas - DEA Workbench", page().getWorkbenchWindow().getShell().getText());
    Robot.choose(
        Robot.field(
            show("Overview"), Combo.class, study().getFactors().get(1), Literals.FACTOR__ROLE),
        "undesirable input");

    Robot.follow(current(), "How should a budget be shared out?");
    Allocation allocation = (Allocation) study().getAnalyses().get(1);
    Robot.enter(
        Robot.field(current(), Text.class, allocation.getBudgets().get(0), Literals.BUDGET__TOTAL),
        "+15000");
    Robot.follow(current(), "Add a budget");
    // Left uncommitted: running must take it.
    Robot.field(current(), Text.class, allocation.getBudgets().get(1), Literals.BUDGET__TOTAL)
        .setText("+300");
    String plan = csv(run());
    assertEquals(
        commandLine(
            "allocate",
            table.toString(),
            "--inputs",
            "capital",
            "--undesirable-inputs",
            "staff",
            "--outputs",
            "income",
            "--budget",
            "capital=+15000",
            "--budget",
            "staff=+300",
            "--bounds",
            "capital=-20%..+20%",
            "--bounds",
            "staff=-20%..+20%",
            "--response",
            "fitted",
            "--keep-productivity",
            "--refine",
            "--format",
            "csv"),
        plan);
    Robot.see(current(), "In all: capital +15,000 (+0.7%) and staff +300 (+4.7%).");

    assertTrue(editor().isDirty());
    assertTrue(page().saveEditor(editor(), false));
    assertFalse(editor().isDirty());
    page().closeAllEditors(false);
    open(folder.resolve("gas.dea"));
    Robot.follow(current(), "Run 'Allocation'");
    assertEquals(plan, csv(awaitResult()));
  }

  @Test
  void aNewStudyTakesAPastedTableWithItsHeader() {
    wizard(
        "New Study",
        new NewStudyWizard(),
        dialog -> {
          Robot.all(dialog, Text.class).stream()
              .filter(text -> text.getText().endsWith(".dea"))
              .forEach(text -> text.setText(folder.resolve("new.dea").toString()));
          Robot.click(dialog, "Finish");
        });
    grid(0, 0);
    Ui.copy("branch\t(I)staff\t(O)sales\r\nNorth\t2\t1,000.5\r\nSouth\t4\t900\r\n");
    command(IWorkbenchCommandConstants.EDIT_PASTE);
    assertEquals(
        List.of(Role.INPUT, Role.OUTPUT),
        study().getFactors().stream().map(Factor::getRole).toList());
    assertEquals(1000.5, value(0, 1));
    assertEquals(0, Results.numbers(run(), "distance").orElseThrow()[0]);
    command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(study().getFactors().isEmpty() && study().getUnits().isEmpty());
  }

  @Test
  void theWelcomePageOpensAnExample() {
    Shell shell = page().getWorkbenchWindow().getShell();
    Robot.menu(shell, "&Help", "&Welcome");
    Robot.click(shell, "Farms");
    assertEquals(0.18674192, Results.figure(run(), "objective").orElseThrow(), 1e-7);
  }

  private static void importTable(Path table) {
    wizard(
        "Import a Table",
        new ImportWizard(),
        dialog -> {
          Robot.find(dialog, Text.class, Text::getEditable).setText(table.toString());
          Robot.click(dialog, "Next");
          Robot.find(
              dialog, Text.class, problems -> problems.getText().contains("There is no output"));
          assertFalse(Robot.button(dialog, "Finish").isEnabled());
          Map.of("capital", "input", "staff", "input", "income", "output")
              .forEach(
                  (column, role) ->
                      Robot.choose(
                          Robot.find(dialog, Combo.class, use -> column.equals(use.getData())),
                          role));
          Robot.click(dialog, "Finish");
        });
  }

  private static void wizard(String title, IWorkbenchWizard wizard, Consumer<Shell> steps) {
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Robot.dialog(
        title,
        () -> new WizardDialog(page().getWorkbenchWindow().getShell(), wizard).open(),
        steps);
  }
}

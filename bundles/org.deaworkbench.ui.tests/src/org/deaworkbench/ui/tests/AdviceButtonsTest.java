package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.ui.internal.wizards.ImportWizard;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;

/** The wizard and the editor offer what they have tried, and store what is chosen. */
class AdviceButtonsTest extends WorkbenchCase {
  @Test
  void theWizardMendsATableAndStoresEachRoleThatIsChosen() throws IOException {
    String header =
        Role.VALUES.stream()
            .map(role -> "of " + role.getLiteral())
            .collect(Collectors.joining(",", "shop,", "\n"));
    String cells = ",1".repeat(Role.VALUES.size()) + "\n";
    Path table =
        Files.writeString(
            folder.resolve("shops.csv"),
            header
                + "A"
                + cells
                + "B"
                + cells
                + "C"
                + cells
                + "\nPrices"
                + cells
                + "\nCheck,left,right\n");
    ImportWizard wizard = new ImportWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    Robot.dialog(
        "Import a Table",
        () -> new WizardDialog(window(), wizard).open(),
        dialog -> {
          Robot.find(dialog, Text.class, any -> true).setText(table.toString());
          Robot.click(dialog, "Next");
          Role.VALUES.forEach(
              role ->
                  Robot.choose(
                      Robot.find(
                          dialog,
                          Combo.class,
                          combo -> ("of " + role.getLiteral()).equals(combo.getData())),
                      Studies.words(role)));
          Robot.click(dialog, "Set Cells to 'A1:I4'");
          Robot.click(dialog, "Finish");
        });
    assertEquals(3, study().getUnits().size());
    assertEquals(Role.VALUES, study().getFactors().stream().map(Factor::getRole).toList());
  }

  @Test
  void theEditorOffersTheModelThatTakesOutputsAlone() throws IOException {
    StudyBuilder builder = new StudyBuilder("Index");
    builder.factor("a", Role.OUTPUT);
    builder.unit("A", 1);
    builder.unit("B", 2);
    builder.analysis("Scores", StudyFactory.eINSTANCE.createEfficiency());
    DeaFiles.save(builder.study(), folder.resolve("index.dea"));
    open(folder.resolve("index.dea"));
    Robot.click(show("Results"), "Run");
    Robot.waitFor("the refusal", () -> editor().session().runs().progress().isEmpty());
    Robot.click(show("Results"), "Apply the advice");
    assertArrayEquals(
        new double[] {0.5, 1}, Results.numbers(awaitResult(), "score").orElseThrow(), 1e-9);
  }
}

package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class ExportTest extends WorkbenchCase {
  @Test
  void aWebPageIsWrittenAsOneAndTheWorkbookBesideItStays() throws IOException {
    openGas();
    run();
    Path workbook = Files.writeString(folder.resolve("gas - Plan.xlsx"), "mine");
    export(
        dialog -> {
          assertEquals(workbook.toString(), Robot.find(dialog, Text.class, any -> true).getText());
          Robot.choose(Robot.find(dialog, Combo.class, any -> true), "Web page (.html)");
        });
    assertTrue(written("gas - Plan.html").contains("<svg"));
    assertEquals("mine", Files.readString(workbook));
  }

  @Test
  void aTypedEndingChoosesTheKindAndAMissingOneIsAdded() throws IOException {
    openGas();
    run();
    export(
        dialog -> {
          Text name = Robot.find(dialog, Text.class, any -> true);
          name.setText("plan.JSON");
          name.setText("plan v1.2");
        });
    assertTrue(written("plan v1.2.json").startsWith("{"));
  }

  private static void export(Consumer<Shell> choices) {
    Robot.dialog(
        "Export",
        () -> Robot.click(current(), "Export"),
        choices.andThen(dialog -> Robot.click(dialog, "Export")));
  }

  private String written(String name) throws IOException {
    Robot.waitFor(name, () -> Files.exists(folder.resolve(name)));
    return Files.readString(folder.resolve(name));
  }
}

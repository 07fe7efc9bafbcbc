package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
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

  @Test
  void aPdfHasAPageForEachUnitIfAsked() throws IOException {
    openGas();
    run();
    export(dialog -> Robot.find(dialog, Text.class, any -> true).setText("short.pdf"));
    export(
        dialog -> {
          Button unitPages = Robot.button(dialog, "Add a page for each unit");
          assertFalse(unitPages.isEnabled());
          Robot.find(dialog, Text.class, any -> true).setText("long.pdf");
          unitPages.setSelection(true);
          Robot.click(dialog, "Add a page for each unit");
        });
    assertEquals(pages("short.pdf") + 20, pages("long.pdf"));
  }

  @Test
  void aPlanHasItsAppendixOnlyIfAsked() throws IOException {
    openGas();
    run();
    export(dialog -> Robot.find(dialog, Text.class, any -> true).setText("short.html"));
    export(
        dialog -> {
          Button appendix = Robot.button(dialog, "Add the appendix");
          assertTrue(appendix.getSelection() && !appendix.isEnabled(), "A workbook has all.");
          Robot.find(dialog, Text.class, any -> true).setText("long.html");
          assertFalse(appendix.getSelection());
          appendix.setSelection(true);
          Robot.click(dialog, "Add the appendix");
        });
    assertFalse(written("short.html").contains(">Reasons<"));
    assertTrue(written("long.html").contains(">Reasons<"));
  }

  private int pages(String name) throws IOException {
    try (PDDocument document = Loader.loadPDF(folder.resolve(name).toFile())) {
      return document.getNumberOfPages();
    }
  }

  /** Declines the offer to open the file, which would start another program. */
  private static void export(Consumer<Shell> choices) {
    Robot.dialog(
        "The report is written",
        () ->
            Robot.dialog(
                "Export",
                () -> Robot.click(current(), "Export"),
                choices.andThen(dialog -> Robot.click(dialog, "Export"))),
        offer -> {
          assertTrue(Robot.button(offer, "Open").isEnabled());
          Robot.click(offer, "Close");
        });
  }

  private String written(String name) throws IOException {
    Robot.waitFor(name, () -> Files.exists(folder.resolve(name)));
    return Files.readString(folder.resolve(name));
  }
}

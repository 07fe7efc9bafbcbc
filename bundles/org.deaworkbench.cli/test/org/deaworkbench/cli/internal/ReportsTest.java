package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipFile;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportsTest {
  private static final String MARKUP = "<script>alert(1)</script>";

  @TempDir Path folder;

  @Test
  void theWorkbookHasASheetForEachTableWithRealNumbers() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    Dea run = Dea.gas("allocate", Dea.GAS_BUDGETS + " --format json", "--out", file);
    SourceTable plan = SourceTable.read(file, TableOptions.DETECT.withSheet("Changes"));
    assertTrue(
        plan.sheets()
            .containsAll(List.of("Summary", "Scores", "Targets", "Slacks", "Peers", "Settings")),
        plan.sheets().toString());
    assertEquals(
        run.rows("units").get(0).getAsJsonObject("change").get("staff").getAsString(),
        plan.cell(0, plan.column("staff")));
    String sheet = part(file, "xl/worksheets/sheet2.xml");
    assertTrue(
        sheet.contains("state=\"frozen\"")
            && sheet.contains("customWidth")
            && sheet.matches("(?s).*<c r=\"B4\" s=\"\\d+\" t=\"n\">.*"),
        sheet);
  }

  @Test
  void thePageStandsAloneAndSaysWhatProducedIt() throws IOException {
    Path file = folder.resolve("plan.html");
    Dea.gas(
            "allocate",
            Dea.GAS_BUDGETS + " --solver ojalgo --sweep staff=0..+600 --steps 3 --appendix",
            "--out",
            file)
        .prose();
    String page = Files.readString(file);
    assertTrue(
        page.contains("from 0.3086 to 0.2751")
            && page.contains("ojAlgo")
            && page.contains("exactly +15000"));
    assertEquals(10, page.split("<svg").length - 1);
    assertFalse(page.matches("(?s).*(<script|<link|src=|href=\"[^#]|@import).*"));
  }

  @Test
  void usersTextStaysText() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "unit,(I)<b>x,(O)=y\n" + MARKUP + ",1,2\n=1+1,2,3\n@SUM(A1),4,4\n\"\u001b[2J\",5,1\n");
    Dea run =
        Dea.run(
            "mpss",
            table,
            "",
            "--out",
            folder.resolve("r.html"),
            "--out",
            folder.resolve("r.xlsx"),
            "--out",
            folder.resolve("r.csv"));
    assertFalse(run.prose().contains("\u001b"));
    String page = Files.readString(folder.resolve("r.html"));
    assertFalse(page.contains("<script") || page.contains("<b>x"));
    assertTrue(page.contains("&lt;script&gt;"));
    assertEquals(
        List.of("'=1+1", "'@SUM(A1)"),
        Files.readAllLines(folder.resolve("r.csv")).subList(2, 4).stream()
            .map(line -> line.split(",")[0])
            .toList());
    assertFalse(part(folder.resolve("r.xlsx"), "xl/worksheets/sheet2.xml").contains("<f>"));
    SourceTable scores =
        SourceTable.read(folder.resolve("r.xlsx"), TableOptions.DETECT.withSheet("Scores"));
    assertEquals("=1+1", scores.cell(1, scores.column("Unit")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "html", "txt"})
  void theMachinesLocaleChangesNoReport(String ending) throws IOException {
    Dea.gas("allocate", Dea.GAS_BUDGETS, "--out", folder.resolve("a." + ending)).prose();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      Dea.gas("allocate", Dea.GAS_BUDGETS, "--out", folder.resolve("b." + ending)).prose();
    } finally {
      Locale.setDefault(before);
    }
    assertEquals(
        Files.readString(folder.resolve("a." + ending)),
        Files.readString(folder.resolve("b." + ending)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "efficiency --super",
        "efficiency --model cross",
        "efficiency --model sbm",
        "efficiency --bootstrap 20",
        "scale"
      })
  void everyAnalysisHasEveryReport(String command) throws IOException {
    String[] words = (command + " --inputs capital,staff --outputs income").split(" ", 2);
    Dea.run(
            words[0],
            Dea.EXAMPLES.resolve("gas.csv"),
            words[1],
            "--out",
            folder.resolve("r.html"),
            "--out",
            folder.resolve("r.xlsx"))
        .prose();
    assertTrue(Files.readString(folder.resolve("r.html")).contains("<svg"));
    assertEquals(
        20,
        SourceTable.read(folder.resolve("r.xlsx"), TableOptions.DETECT.withSheet("Scores")).rows());
  }

  @Test
  void aWrongEndingIsRefusedBeforeTheWork() {
    Dea.gas("mpss", "", "--out", folder.resolve("r.doc")).assertFails(2, ".xlsx");
  }

  private static String part(Path workbook, String name) throws IOException {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry(name)).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

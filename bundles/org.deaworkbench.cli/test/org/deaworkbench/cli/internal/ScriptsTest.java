package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.deaworkbench.io.table.SourceTable;
import org.deaworkbench.io.table.TableOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports whose names are in other scripts than Latin. */
class ScriptsTest {
  @TempDir Path folder;

  @Test
  void aChinesePdfCanBeSearchedAndIsSmall() throws IOException {
    assumeTrue(
        Boolean.getBoolean("dea.requireGlpk")
            || new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay(0x4e00));
    Random random = new Random(1);
    List<String> names =
        Stream.generate(() -> new String(random.ints(8, 0x4e00, 0x4e00 + 1500).toArray(), 0, 8))
            .limit(500)
            .toList();
    Path chinese = report(names, "chinese.pdf");
    Path latin =
        report(IntStream.range(0, 500).mapToObj(unit -> "Hospital " + unit).toList(), "latin.pdf");
    assertTrue(
        Files.size(chinese) <= 5 * Files.size(latin),
        Files.size(chinese) + " against " + Files.size(latin));
    try (PDDocument document = Loader.loadPDF(chinese.toFile())) {
      String text = new PDFTextStripper().getText(document);
      assertEquals(List.of(), names.stream().filter(name -> !text.contains(name)).toList());
    }
  }

  @Test
  void lettersThatNoFontHasGetAWarning() throws IOException {
    Dea run =
        run(List.of("Alder", "Birch", Character.toString(0x10fffd)), folder.resolve("odd.pdf"));
    assertTrue(
        run.err().contains("No font on this machine has 1 of the report's letters"), run.err());
  }

  @Test
  void aNameThatLooksLikeAnEscapeSurvivesAWorkbook() throws IOException {
    Path book = report(List.of("_x0041_", "A", "_x005F_x0042_"), "names.xlsx");
    SourceTable scores = SourceTable.read(book, TableOptions.DETECT.withSheet("Scores"));
    assertEquals(
        List.of("_x0041_", "A", "_x005F_x0042_"),
        IntStream.range(0, 3).mapToObj(row -> scores.cell(row, scores.columns().get(0))).toList());
  }

  private Path report(List<String> names, String file) throws IOException {
    Dea run = run(names, folder.resolve(file));
    assertEquals(0, run.exit(), run.err());
    return folder.resolve(file);
  }

  private Dea run(List<String> names, Path report) throws IOException {
    Iterator<String> name = names.iterator();
    Path table =
        RandomTable.write(
            folder,
            RandomTable.rows(names.size(), 2).stream()
                .map(row -> name.next() + row.substring(row.indexOf(',')))
                .toList());
    return Dea.run("efficiency", table, RandomTable.ROLES + " --out", report);
  }
}

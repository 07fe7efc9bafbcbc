package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.core.RunOptions;
import org.deaworkbench.io.report.UnitPages;
import org.deaworkbench.model.StudyBuilder;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
  @TempDir Path folder;

  @Test
  void thePlanIsWrittenWithItsVerdictAndEveryColumn() throws IOException {
    Path report = folder.resolve("plan.pdf");
    Dea.run("run", Dea.EXAMPLES.resolve("gas.dea"), "--appendix --out", report);
    String text = String.join(" ", pages(report));
    for (String expected :
        List.of(
            "Gas companies: Plan",
            "0.3086 → 0.2563",
            "Total 2,120,473 2,135,473 +0.7%",
            "Total 3,668,981 3,768,981 +2.7%",
            "How often each unit is a peer")) {
      assertTrue(text.contains(expected), expected);
    }
  }

  @Test
  void aPlanHasItsAnswerOnTheFirstOfThreePages() throws IOException {
    Path report = folder.resolve("plan.pdf");
    Dea.run(
        "allocate",
        Dea.EXAMPLES.resolve("plants.csv"),
        "--inputs capital,staff --outputs cement --undesirable-outputs co2 --method totals"
            + " --maximise cement --budget co2=-10% --bounds co2=-30%..0 --bounds cement=-15%..+15%"
            + " --keep-productivity --out",
        report);
    List<String> pages = pages(report);
    assertEquals(3, pages.size());
    assertTrue(
        pages
            .get(0)
            .matches(
                ".*Promised cement.*Expected cement.*Doing nothing.*In proportion.*This"
                    + " plan.*Without its safeguards.*An appendix can be asked for.*"),
        pages.get(0));
    assertTrue(
        pages.get(1).matches("plants: Allocation 2 Plan .*Pinehurst.*Budgets.*"), pages.get(1));
  }

  @Test
  void aComparisonCountsItsScenariosAndRatesNoUnit() throws IOException {
    Path report = folder.resolve("compare.pdf");
    Dea.run("compare", Dea.EXAMPLES.resolve("gas.dea"), "--out", report);
    String text = String.join(" ", pages(report));
    assertTrue(text.contains("3 Scenarios with a plan") && !text.contains("Histogram"), text);
  }

  @Test
  void aUnitsPageSetsItBesideItsTargetAndItsPeers() throws IOException {
    Path report = folder.resolve("units.pdf");
    UnitPages.save(scores("Αθήνα", "Łódź"), report, () -> {});
    List<String> pages = pages(report);
    String last = pages.get(pages.size() - 1);
    for (String expected :
        List.of(
            "Łódź Score: 0.2500",
            "Peer Αθήνα (0.500)",
            "staff 20 5 -75.0% 10 -50.0%",
            "sales 50 50 0 100 +100.0%")) {
      assertTrue(last.contains(expected), last);
    }
  }

  @Test
  void namesInAnyScriptAndOfAnyLengthLoseNoNumber() throws IOException {
    Path report = folder.resolve("names.pdf");
    UnitPages.save(scores("تهران 北京 \uD83C\uDFE5", "x".repeat(3000)), report, () -> {});
    assertTrue(pages(report).get(pages(report).size() - 1).contains("sales 50 50 0 100 +100.0%"));
  }

  @Test
  void givingUpLeavesTheOldFile() throws IOException {
    Path report = Files.writeString(folder.resolve("old.pdf"), "old");
    AtomicInteger pages = new AtomicInteger();
    assertThrows(
        OperationCanceledException.class,
        () ->
            UnitPages.save(
                scores("A", "B"),
                report,
                () -> {
                  if (pages.incrementAndGet() == 3) {
                    throw new OperationCanceledException();
                  }
                }));
    assertEquals("old", Files.readString(report));
  }

  private static Result scores(String best, String other) {
    StudyBuilder builder = new StudyBuilder("Shops");
    builder.factor("staff", Role.INPUT);
    builder.factor("sales", Role.OUTPUT);
    builder.unit(best, 10, 100);
    builder.unit(other, 20, 50);
    Efficiency analysis = StudyFactory.eINSTANCE.createEfficiency();
    analysis.setReturns(ReturnsToScale.CRS);
    builder.analysis("Scores", analysis);
    return DeaService.create().run(analysis, RunOptions.defaults(), new NullProgressMonitor());
  }

  private static List<String> pages(Path file) throws IOException {
    try (PDDocument document = Loader.loadPDF(file.toFile())) {
      PDFTextStripper reader = new PDFTextStripper();
      reader.setPageEnd("\f");
      return Arrays.stream(reader.getText(document).split("\f"))
          .map(page -> page.replaceAll("\\s+", " "))
          .toList();
    }
  }
}

package org.deaworkbench.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.io.report.ReportFormat;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.model.study.Efficiency;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.editing.Edits;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

class KindsTest extends WorkbenchCase {
  @Test
  void aPlugInsAnalysisIsSetUpRunSavedAndExported() throws IOException {
    Path file = openGas();
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Weighted index");
    Analysis index = editor().session().analysis().orElseThrow();
    Robot.see(current(), "An index needs a term.");
    Robot.see(current(), "Shown as");
    Robot.follow(current(), "Add a term");
    EObject term = index.eContents().get(0);
    Robot.choose(
        Robot.field(current(), Combo.class, term, IndexKind.setting(term, "column")), "capital");
    Robot.enter(Robot.field(current(), Text.class, term, IndexKind.setting(term, "weight")), "2.5");
    Robot.choose(
        Robot.field(current(), Combo.class, index, IndexKind.setting(index, "shownAs")), "negated");

    Result result = run();
    assertEquals(-2.5 * value(3, 0), Results.numbers(result, "index").orElseThrow()[3]);
    for (ReportFormat format : ReportFormat.values()) {
      format.write(result, OutputStream.nullOutputStream());
    }
    editor().doSave(null);
    assertEquals(
        csv(result),
        commandLine("run", file.toString(), "--analysis", "Weighted index", "--format", "csv"));

    Tree tree = Robot.find(show("Tree"), Tree.class, any -> true);
    TreeItem analyses = tree.getItem(0).getItem(3);
    assertEquals(1, analyses.getItem(analyses.getItemCount() - 1).getItemCount());
  }

  @Test
  void aBrokenPlugInIsReportedAndHarmsNoOther() {
    String listed = commandLine("analyses").replace('\n', ' ');
    assertTrue(listed.contains("(index)") && listed.contains("'absent' is broken"), listed);
  }

  @Test
  void anUnknownKindIsExplainedAndKeptWhole() throws IOException {
    Path file = open(Files.copy(EXAMPLES.resolve("tiers/shops.dea"), folder.resolve("shops.dea")));
    Robot.see(show("Analyses"), "Tiers (urn:example:tiers:1)");
    Robot.dialog(
        "Nothing was deleted",
        () -> new Edits(editor().session()).delete(List.of(study().getFactors().get(2))),
        dialog -> Robot.see(dialog, "'sales' is used by the analysis 'Leagues'"));
    Robot.enter(
        Robot.field(current(), Text.class, study().getAnalyses().get(0), Literals.ELEMENT__NAME),
        "Renamed");
    editor().doSave(null);
    String saved = Files.readString(file);
    assertTrue(saved.contains("name=\"Renamed\"") && saved.contains("sumUp=\"sales\""), saved);
    assertEquals(3, DeaFiles.loadStudy(file).getFactors().size());
  }

  @Test
  void theFormOffersWhatTheMeasureDeclares() throws IOException {
    openGas();
    Robot.menu(Robot.button(show("Analyses"), "Add..."), "Efficiency analysis");
    Efficiency analysis = (Efficiency) editor().session().analysis().orElseThrow();
    Robot.choose(
        Robot.field(current(), Combo.class, analysis, Literals.EFFICIENCY__RETURNS),
        "Constant returns");
    Robot.choose(
        Robot.field(current(), Combo.class, analysis, Literals.EFFICIENCY__MODEL), "Profit");
    Robot.see(current(), "The profit that a unit forgoes");
    assertEquals(ReturnsToScale.VRS, analysis.getReturns());
    assertEquals(
        List.of(
            "Variable returns: BCC, against units of like size",
            "Non-increasing returns: peers may be scaled down"),
        List.of(
            Robot.field(current(), Combo.class, analysis, Literals.EFFICIENCY__RETURNS)
                .getItems()));
  }
}

package org.deaworkbench.cli.internal;

import static org.deaworkbench.cli.internal.ExactFarms.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Study;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report puts forward must be true of the plans themselves. */
class PlanAdviceTest {
  private static final String CUT =
      "--inputs capital,staff --outputs cement --undesirable-outputs co2 --method totals --maximise"
          + " cement --budget co2=-10% --bounds co2=-30%..0 --bounds cement=-15%..+15% --bounds"
          + " staff=-15%..0 --format json ";

  @TempDir Path folder;

  @Test
  void aComparisonGoesByTheGoalAndCountsWorseOffAsThePlanDoes() throws IOException {
    Path file = folder.resolve("plans.dea");
    Path stored = folder.resolve("bold.dearesult");
    JsonObject bold = plants(CUT + "--budget capital<=+150 --save", file, "--out", stored).json();
    Study study = DeaFiles.loadStudy(file);
    Allocation careful = (Allocation) EcoreUtil.copy(study.getAnalyses().get(0));
    careful.setId("careful");
    careful.setName("Careful");
    careful.setKeepProductivity(true);
    careful.setRefine(true);
    study.getAnalyses().add(0, careful);
    DeaFiles.save(study, file);
    Dea comparison = Dea.run("compare", file, "--format json");
    List<JsonObject> scenarios = comparison.rows("scenarios");
    assertEquals(2, number(bold, "worseOff"));
    assertTrue(
        DeaFiles.loadResult(stored).getKeyFigures().stream()
            .map(figure -> figure.getName() + " " + figure.getValue())
            .toList()
            .containsAll(List.of("Worse off 2", "Less productive 8")));
    assertEquals(number(bold, "worseOff"), number(scenarios.get(1), "worseOff"));
    assertEquals(
        100 * number(bold, "gain"), number(scenarios.get(1), "percentPromised.cement"), 1e-7);
    String verdict = comparison.json().getAsJsonArray("conclusion").get(0).getAsString();
    assertTrue(verdict.startsWith("'Allocation'") && verdict.contains("cement"), verdict);
  }

  @Test
  void keepingProductivityIsAdvisedWhereItPreventsTheLoss() {
    assertTrue(plants(CUT).err().contains("To prevent that, use --keep-productivity."));
    assertEquals(0, number(plants(CUT + "--keep-productivity").json(), "lessProductive"));
  }

  @Test
  void whereTheBoundsForceTheLossTheyAreNamedInstead() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,10,20\nB,30,40\nC,20,20\n");
    String warnings = Dea.run("allocate", table, "--bounds x=+5%..+10%").err();
    assertTrue(
        warnings.contains("less productive") && warnings.contains("force a change on them"),
        warnings);
    assertFalse(warnings.contains("use --"), warnings);
  }

  @Test
  void aBriefReportLeavesTheDetailsToItsAppendix() {
    String options = CUT.replace("--format json", "");
    String brief = plants(options).prose();
    assertTrue(brief.matches(".*Alternatives\\..*Plan\\..*Budgets\\..*add --appendix.*"), brief);
    assertFalse(brief.contains("Reasons."));
    assertTrue(plants(options + "--appendix").prose().contains("Reasons."));
  }

  private static Dea plants(String options, Object... more) {
    return Dea.run("allocate", Dea.EXAMPLES.resolve("plants.csv"), options, more);
  }
}

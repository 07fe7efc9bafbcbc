package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study gets next month's table, and keeps its results. */
class UpdateTest {
  private static final String PLAN =
      "--inputs staff --outputs sales --budget staff=+2 --bounds staff=-50%..+50% --pin staff[C]=+1"
          + " --pin staff[D]=0 --save";
  private static final String MAY = "shop;staff;sales/A;4;8,5/B;6;15/C;8;14/D;10;21";

  @TempDir Path folder;
  private Path study;

  @BeforeEach
  void savePlan() throws IOException {
    study = folder.resolve("shops.dea");
    Dea.run("allocate", table("may.csv", MAY), PLAN, study).prose();
  }

  @Test
  void unitsAndColumnsAreMatchedByName() throws IOException {
    String said =
        Dea.run(
                "update",
                study,
                "",
                table("june.csv", "shop;sales;staff/A;8,5;4/N;9;5/C;16;8/B;15;6"))
            .prose();
    for (String part :
        List.of(
            "New (1): N.",
            "Gone (1): D.",
            "C, sales: 14 to 16",
            "pin of staff for D is removed",
            "pin of staff for C stays")) {
      assertTrue(said.contains(part), said);
    }
    Dea plan = Dea.run("run", study, "--format json");
    assertArrayEquals(new double[] {8.5, 9, 16, 15}, plan.numbers("observed.sales"));
    assertEquals(9, plan.numbers("planned.staff")[2], 1e-9);
  }

  @Test
  void numbersThatNameTheUnitsAreNoColumnThatIsPassedOver() throws IOException {
    Path table = table("numbered.csv", "unit,x,y,rain/1,1,2,7/2,2,9,5/3,4,4,6");
    Dea.run("efficiency", table, "--inputs x --outputs y --save", study).prose();
    String said = Dea.run("update", study, "--preview").prose();
    assertTrue(said.contains("does not take (1): rain."), said);
  }

  @Test
  void aPreviewChangesNothing() throws IOException {
    String before = Files.readString(study);
    assertTrue(
        Dea.run("update", study, "--preview", table("june.csv", MAY + "/E;3;4"))
            .prose()
            .contains("New (1): E."));
    assertEquals(before, Files.readString(study));
  }

  @Test
  void theSourceMovesWithTheStudyAndIsReadAsBefore() throws IOException {
    Path table = table("zones.csv", "u,zone,x,y/A,north,1,2/B,south,2,9/C,north,4,4");
    Dea.run("efficiency", table, "--inputs x --outputs y --where zone=north --save", study).prose();
    assertTrue(Files.readString(study).contains("urn:dea-workbench:study:1"));
    Path moved =
        Files.move(study, Files.createDirectory(folder.resolve("elsewhere")).resolve("shops.dea"));
    table("elsewhere/zones.csv", "u,zone,x,y/A,north,1,2/B,south,2,9/C,north,4,1");
    assertTrue(Dea.run("update", moved, "").prose().contains("C (1.0000 to 0.2500)"));
  }

  @Test
  void pinsMoveOnToAnAddedPeriod() throws IOException {
    Path next = table("next.csv", MAY.replace("C;8", "C;9"));
    Dea.run("update", study, "--add-period 2025", next).assertFails(2, "--earlier-period");
    assertTrue(
        Dea.run("update", study, "--add-period 2025 --earlier-period 2024", next)
            .prose()
            .contains("moves to 2025"));
    assertEquals(10, Dea.run("run", study, "--format json").numbers("planned.staff")[2], 1e-9);
    Dea.run("update", study, "", next).assertFails(2, "--add-period");
  }

  @Test
  void aMissingColumnIsRefusedAndNothingIsLost() throws IOException {
    String before = Files.readString(study);
    Dea.run("update", study, "", table("june.csv", MAY.replace("sales", "turnover")))
        .assertFails(2, "no column 'sales'");
    assertEquals(before, Files.readString(study));
  }

  @Test
  void allAnalysesRunIntoOneReportAndTravelWithTheStudy() throws IOException {
    Path gas = Dea.EXAMPLES.resolve("gas.dea");
    Path page = folder.resolve("all.html");
    Dea run =
        Dea.run(
            "run",
            gas,
            "--all --format json --save",
            study,
            "--out",
            page,
            "--out",
            folder.resolve("all.pdf"));
    List<String> names = DeaFiles.loadStudy(gas).getAnalyses().stream().map(Studies::name).toList();
    assertEquals(
        names.size(), JsonParser.parseString(run.out()).getAsJsonArray().size(), run.err());
    assertEquals(
        names,
        DeaFiles.loadSavedResults(study).stream().map(saved -> saved.result().getTitle()).toList());
    List<String> anchors =
        Pattern.compile(" id=\"[^\"]*\"")
            .matcher(Files.readString(page))
            .results()
            .map(found -> found.group())
            .filter(id -> id.matches(".*(table|charts|settings).*"))
            .toList();
    assertEquals(anchors.size(), Set.copyOf(anchors).size());
    assertEquals(names.size(), Files.readString(page).split("<h1>").length - 1);
    Files.writeString(
        study, Files.readString(study).replaceFirst("(<\\?dea-result \\w+ ....)....", "$1"));
    assertEquals(names.size() - 1, DeaFiles.loadSavedResults(study).size());
  }

  @Test
  void aUnitThatIsLeftOutIsInNoAnalysisAndTheReportSaysWhy() {
    Study shops = DeaFiles.loadStudy(study);
    shops.getUnits().get(0).setLeftOut("closed in May");
    DeaFiles.save(shops, study);
    assertArrayEquals(
        new double[] {6, 8, 10}, Dea.run("run", study, "--format json").numbers("observed.staff"));
    assertTrue(Dea.run("run", study, "").prose().contains("A (closed in May)"));
  }

  private Path table(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n'));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DataCheckTest {
  private static final String ROLES = "--inputs staff --outputs sales";

  /** Sales per head are 10, 8, 9, 5, 10 and 8, and then 200. */
  private static final String SLIP =
      "unit,staff,sales\nA,10,100\nB,20,160\nC,30,270\nD,40,200\nE,50,500\nF,25,200\nSlip,2,400\n";

  @TempDir Path folder;

  @Test
  void aSlipIsNamedWithWhatItDoesToTheMeanScore() throws IOException {
    Dea check = run("check", SLIP, ROLES + " --format json");
    JsonObject suspect = check.rows("suspects").get(0);
    assertEquals(1, check.rows("suspects").size());
    assertEquals("Slip", suspect.get("unit").getAsString());
    assertEquals(200.0 / 9, suspect.get("times").getAsDouble(), 1e-9);
    assertEquals(5, suspect.get("peerOf").getAsInt());
    double meanRatio = 50.0 / 6;
    assertEquals(
        meanRatio / 10 - meanRatio / 200,
        suspect.getAsJsonObject("meanScoreRise").get("crs").getAsDouble(),
        1e-9);
    assertEquals(
        run("efficiency", SLIP.replace("Slip,2,400\n", ""), ROLES + " --format json")
            .json()
            .get("meanScore")
            .getAsDouble(),
        check.json().getAsJsonObject("meanScoreWithoutSuspects").get("vrs").getAsDouble(),
        1e-9);
  }

  @Test
  void theSummaryAgreesWithArithmetic() throws IOException {
    Dea check =
        run("check", "unit,staff,sales\nA,1,4\nB,2,3\nC,3,1\nD,11,2\n", ROLES + " --format json");
    JsonObject staff = check.rows("factors").get(0);
    assertEquals(
        List.of(1.0, 1.75, 2.5, 5.0, 11.0, 4.25),
        Stream.of("least", "lowerQuartile", "median", "upperQuartile", "greatest", "mean")
            .map(key -> staff.get(key).getAsDouble())
            .toList());
    assertEquals(Math.sqrt(62.75 / 3), staff.get("standardDeviation").getAsDouble(), 1e-12);
    assertEquals(
        -7.5 / Math.sqrt(62.75 * 5),
        check.rows("correlations").get(0).getAsJsonObject("with").get("sales").getAsDouble(),
        1e-12);
    assertEquals(
        List.of(1, 1, 1, 0, 0, 0, 0, 0, 0, 1),
        check.rows("histograms").stream()
            .map(bin -> bin.getAsJsonObject("units").get("staff").getAsInt())
            .toList());
  }

  @Test
  void zerosDuplicatesAndProportionalColumnsAreFound() throws IOException {
    String prose =
        run(
                "check",
                "unit,staff,cost,sales,flat\n"
                    + "A,10,13.7,5,1\n"
                    + "B,7,9.6,0,1\n"
                    + "C,10,13.7,5,1\n"
                    + "D,3,4.11,-2,1\n",
                "--inputs staff,cost --outputs sales,flat --out",
                folder.resolve("check.html"),
                "--out",
                folder.resolve("check.xlsx"))
            .prose();
    for (String finding :
        List.of(
            "cost is 1.37 times staff",
            "has 0 in sales: B.",
            "a negative value in sales: D.",
            "A = C",
            "the same flat")) {
      assertTrue(prose.contains(finding), finding + " in " + prose);
    }
    assertTrue(Files.readString(folder.resolve("check.html")).contains("Histogram of cost"));
  }

  @Test
  void dataThatIsWidelySpreadByNatureHasNoSuspect() throws IOException {
    assertEquals(
        0,
        run(
                "check",
                "unit,staff,sales\nA,1,1\nB,1,5\nC,1,20\nD,1,100\nE,1,600\n",
                ROLES + " --format json")
            .json()
            .get("suspectUnits")
            .getAsInt());
  }

  @Test
  void aPanelIsCheckedWithEachRowsPeriod() throws IOException {
    String panel = "unit,year,staff,sales\nA,1,10,100\nA,2,10,110\nB,1,20,190\nB,2,1,200\n";
    assertTrue(
        run("check", panel, ROLES + " --period year").prose().contains("what it uses: B (2)."));
    assertTrue(
        run("malmquist", panel, ROLES + " --period year")
            .err()
            .contains("Unit 'B (2)' may set the standard"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mpss", "efficiency", "scale", "allocate --budget staff=+5"})
  void everyRunWarnsOfASuspectAndOfOutputFromNothing(String command) throws IOException {
    String[] words = (command + " ").split(" ", 2);
    assertTrue(
        run(words[0], SLIP, words[1] + ROLES)
            .err()
            .contains("sales 400 for staff 2 is 22 times the median"));
    String zeros =
        run(words[0], SLIP.replace("Slip,2,400", "Free,0,400\nIdle,5,0"), words[1] + ROLES)
            .err()
            .replace('\n', ' ');
    assertTrue(
        zeros.contains("from no input at all: Free.") && zeros.contains("no output at all: Idle."),
        zeros);
  }

  @Test
  void aSuspectThatIsNobodysPeerIsLeftToTheCheck() throws IOException {
    String err = run("efficiency", SLIP + "Lesser,3,390\n", ROLES).err();
    assertTrue(err.contains("'Slip'") && !err.contains("Lesser"), err);
    assertEquals(
        2, run("check", SLIP + "Lesser,3,390\n", ROLES + " --format json").rows("suspects").size());
  }

  private Dea run(String command, String table, String options, Object... more) throws IOException {
    return Dea.run(command, Files.writeString(folder.resolve("table.csv"), table), options, more);
  }
}

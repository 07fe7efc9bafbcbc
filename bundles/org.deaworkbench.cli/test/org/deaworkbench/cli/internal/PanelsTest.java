package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With one input and one output under constant returns, a score is a ratio of sales per head. */
class PanelsTest {
  private static final String ROLES = "--inputs staff --outputs sales --format json ";
  private static final String SCORES = ROLES + "--returns crs --period year ";

  /** Sales per head: A 10, 12, 9; B 5, 6, 8; C 8, none, 4. */
  private static final String PANEL =
      """
      shop,year,side,staff,sales
      A,2021,west,2,20
      A,2022,west,2,24
      A,2023,west,2,18
      B,2021,east,4,20
      B,2022,east,4,24
      B,2023,east,4,32
      C,2021,east,5,40
      C,2023,east,5,20
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--frontier own, 0.5, 0.8888888889",
    "--frontier pooled, 0.4166666667, 0.6666666667",
    "--frontier sequential, 0.5, 0.6666666667",
    "--window 2, 0.4166666667, 0.6666666667"
  })
  void eachFrontierGivesItsScores(String frontier, double first, double last) throws IOException {
    List<JsonObject> rows = run("efficiency", PANEL, SCORES + frontier).rows("units");
    assertEquals(first, rows.get(3).get("score").getAsDouble(), 1e-9);
    assertEquals(last, rows.get(5).get("score").getAsDouble(), 1e-9);
    assertEquals("2023", rows.get(5).get("period").getAsString());
  }

  @Test
  void scoresAreLaidOutByPeriodAndAGapIsNamed() throws IOException {
    Dea run =
        run(
            "efficiency",
            PANEL,
            SCORES + "--out",
            folder.resolve("panel.html"),
            "--out",
            folder.resolve("panel.xlsx"));
    JsonObject c = run.rows("scoreByPeriod").get(2).getAsJsonObject("score");
    assertEquals(0.8, c.get("2021").getAsDouble(), 1e-9);
    assertTrue(c.get("2022").isJsonNull());
    assertEquals(Set.of("A (2023)"), run.rows("units").get(5).getAsJsonObject("peers").keySet());
    assertTrue(run.err().contains("C (missing from 2022)"), run.err());
    assertTrue(
        Files.readString(folder.resolve("panel.html")).contains("Mean score over the periods"));
  }

  @Test
  void aGroupOfOneIsScoredAndSaidToMeanNothing() throws IOException {
    Dea run = run("efficiency", PANEL, ROLES + "--returns crs --where year=2023 --group side");
    JsonObject c = run.rows("units").get(2);
    assertEquals(0.5, c.get("score").getAsDouble(), 1e-9);
    assertEquals(4.0 / 9, c.get("metaScore").getAsDouble(), 1e-9);
    assertEquals(8.0 / 9, c.get("gapRatio").getAsDouble(), 1e-9);
    assertTrue(run.err().contains("A single unit is the only peer in 'side west'"), run.err());
  }

  @Test
  void aReferenceTableGivesThePeersAndIsKeptInTheStudy() throws IOException {
    Path reference =
        Files.writeString(folder.resolve("best.csv"), "sales,name,staff\n16,A,2\n10,Z,5\n");
    Path study = folder.resolve("against.dea");
    Dea run =
        run(
            "efficiency",
            PANEL,
            ROLES + "--returns crs --where year=2021 --reference",
            reference,
            "--save",
            study);
    assertEquals(3, run.rows("units").size());
    assertEquals(1.25, run.rows("units").get(0).get("score").getAsDouble(), 1e-9);
    assertEquals("beyond the frontier", run.rows("units").get(0).get("status").getAsString());
    assertEquals(
        Set.of("A [reference]"), run.rows("units").get(1).getAsJsonObject("peers").keySet());
    assertEquals(run.rows("units"), Dea.run("run", study, "--format json").rows("units"));
  }

  @Test
  void aReferenceTablesFaultsAreNamedWithTheirPlace() throws IOException {
    String options = ROLES + "--where year=2021 --returns crs --reference";
    Path other =
        Files.writeString(folder.resolve("other.csv"), "name,heads,sales\nX,2,16\nY,3,9\n");
    run("efficiency", PANEL, options, other)
        .assertFails(2, "needs the same factors", "other.csv", "'staff'");
    Path negative =
        Files.writeString(folder.resolve("negative.csv"), "name,staff,sales\nX,2,16\nY,-3,9\n");
    run("efficiency", PANEL, options, negative).assertFails(2, "negative.csv, row 3");
    run("efficiency", PANEL, options, negative, "--out", negative)
        .assertFails(2, "would be replaced");
  }

  @Test
  void superSbmShowsTheCombinedScoreAndKeepsItsOldField() throws IOException {
    String options =
        "--inputs staff --outputs sales --where year=2021 --returns crs --model sbm --super";
    JsonObject b = run("efficiency", PANEL, options + " --format json").rows("units").get(1);
    assertEquals(1, b.get("score").getAsDouble());
    assertEquals(0.5, b.get("combinedScore").getAsDouble(), 1e-9);
    String text = run("efficiency", PANEL, options).out();
    assertTrue(text.matches("(?s).*The mean score is 0.8500.*\\nB +0.5000 +inefficient.*"), text);
    assertTrue(
        run("efficiency", PANEL, options + " --format csv")
            .out()
            .matches("(?s)unit,score,status,[^\\n]*,combinedScore\\n.*"));
  }

  @Test
  void indicesCumulateAndAreAveragedByGroup() throws IOException {
    Dea adjacent = run("malmquist", PANEL, ROLES + "--group side");
    assertEquals(
        1.6, adjacent.rows("indexByPeriod").get(1).get("cumulativeIndex").getAsDouble(), 1e-9);
    assertTrue(adjacent.rows("indexByPeriod").get(2).get("cumulativeIndex").isJsonNull());
    assertEquals(Math.sqrt(0.9), adjacent.rows("groups").get(1).get("index").getAsDouble(), 1e-9);
    assertEquals(1.2, adjacent.json().get("cumulativeIndex").getAsDouble(), 1e-9);
    Dea global = run("malmquist", PANEL, ROLES + "--frontier global");
    assertEquals(
        0.5, global.rows("indexByPeriod").get(2).get("cumulativeIndex").getAsDouble(), 1e-9);
  }

  @Test
  void anIndexThatDoesNotExistPointsToTheGlobalOne() {
    Path regions = Dea.EXAMPLES.resolve("regions.csv");
    String err = Dea.run("malmquist", regions, "--model directional").err();
    assertTrue(err.contains("Thornvale (2021 to 2022)") && err.contains("--frontier global"), err);
    assertEquals("", Dea.run("malmquist", regions, "--model directional --frontier global").err());
  }

  @Test
  void mpssAndScaleTakePeriods() throws IOException {
    assertEquals(
        0.8,
        run("mpss", PANEL, ROLES + "--period year")
            .rows("units")
            .get(6)
            .get("productivity")
            .getAsDouble(),
        1e-9);
    assertEquals(
        8.0 / 12,
        run("scale", PANEL, ROLES + "--frontier pooled")
            .rows("units")
            .get(6)
            .get("crsEfficiency")
            .getAsDouble(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          efficiency | --period year --window 4                        | from 1 to 3 periods
          efficiency | --frontier pooled --window 2                    | --window goes with
          efficiency | --period year --model cross                     | no use for the setting 'frontier'
          efficiency | --frontier sequential --bootstrap 100           | not with other peers
          efficiency | --period year --group side --ordered-group staff | kept apart or ordered
          mpss       | --frontier window                               | another best size in each window
          malmquist  | --model additive                                | the radial, sbm or directional model
          malmquist  | --disposal strong                               | no use for the setting 'disposal'
          malmquist  | --frontier global --bootstrap 100               | adjacent frontiers
          malmquist  | --bootstrap 100                                 | From 2021 to 2022: The bootstrap needs at least 3 units
          """)
  void whatHasNoMeaningIsRefused(String command, String options, String reason) throws IOException {
    run(command, PANEL, ROLES + options).assertFails(2, reason);
  }

  @Test
  void aRowWithoutAGroupIsAnErrorAndIsNotDropped() throws IOException {
    run("efficiency", PANEL.replace("C,2023,east", "C,2023,"), SCORES + "--group side")
        .assertFails(2, "row 9", "'C (2023)' has no side");
  }

  private Dea run(String command, String table, String options, Object... more) throws IOException {
    return Dea.run(command, Files.writeString(folder.resolve("panel.csv"), table), options, more);
  }
}

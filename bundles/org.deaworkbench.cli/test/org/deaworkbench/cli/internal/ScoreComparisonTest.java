package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScoreComparisonTest {
  private static final Path GERMAN = Dea.EXAMPLES.resolve("german-style.dea");

  @TempDir Path folder;

  @Test
  void oneRunTakesTheBestOfFourScores() {
    double[] best = Dea.run("run", GERMAN, "--format json").numbers("formulas.best");
    double[] expected = new double[best.length];
    Arrays.fill(expected, 0.6);
    for (String name : List.of("DEA", "DEA standard", "SFA", "SFA standard")) {
      double[] scores = Dea.run("run", GERMAN, "--format json --analysis", name).numbers("score");
      assertTrue(
          IntStream.range(0, best.length).anyMatch(unit -> scores[unit] == best[unit]),
          name + " is never the best");
      Arrays.setAll(expected, unit -> Math.max(expected[unit], scores[unit]));
    }
    assertArrayEquals(expected, best);
  }

  @Test
  void ranksFollowEachScoresDirection() throws IOException {
    Dea run =
        Dea.run(
            "compare",
            study(
                """
                <analyses xsi:type="study:Efficiency" id="a1" name="In" returns="crs"/>
                <analyses xsi:type="study:Efficiency" id="a2" name="Out" returns="crs" orientation="output"/>
                <analyses xsi:type="study:Efficiency" id="a3" name="Slack" model="additive"/>
                """),
            "--format json");
    assertArrayEquals(run.numbers("scores.In"), run.numbers("scores.Out"), 1e-12);
    assertArrayEquals(new double[] {1, 3, 2, 4}, run.numbers("ranks.Out"));
    assertArrayEquals(new double[] {1, 3, 1, 4}, run.numbers("ranks.Slack"));
    JsonObject correlations = run.rows("analyses").get(0).getAsJsonObject("correlations");
    assertEquals(1, correlations.get("Out").getAsDouble(), 1e-12);
    assertEquals(4.5 / Math.sqrt(5 * 4.5), correlations.get("Slack").getAsDouble(), 1e-12);
    assertEquals("C", run.rows("disagreements").get(0).get("unit").getAsString());
  }

  @Test
  void aUnitThatAnotherAnalysisLeavesOutHasNoValueFromIt() throws IOException {
    Dea run =
        Dea.run(
            "run",
            study(
                """
                <analyses xsi:type="study:Efficiency" id="a1" name="All" returns="crs"><formulas name="gain" text="{a2}.half * 2 - score"/></analyses>
                <analyses xsi:type="study:Efficiency" id="a2" name="Rest" returns="crs" without="u1"><formulas name="half" text="score / 2"/></analyses>
                """),
            "--format json");
    assertArrayEquals(
        new double[] {Double.NaN, 1.0 / 6, 0.25, 1.0 / 12}, run.numbers("formulas.gain"), 1e-12);
    assertTrue(run.err().contains("it takes no part in 'Rest'"), run.err());
  }

  @Test
  void analysesThatNeedEachOtherAreRefused() throws IOException {
    Dea.run(
            "run",
            study(
                """
                <analyses xsi:type="study:Efficiency" id="a1" name="One"><formulas name="a" text="{a2}.score"/></analyses>
                <analyses xsi:type="study:Efficiency" id="a2" name="Two"><formulas name="b" text="One.score"/></analyses>
                """),
            "")
        .assertFails(2, "'One' needs its own result", "in a circle");
  }

  private Path study(String analyses) throws IOException {
    return Files.writeString(
        folder.resolve("study.dea"),
        """
        <study:Study xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:study="urn:dea-workbench:study:3">
        <factors id="x" name="x"/><factors id="y" name="y" role="output"/>
        <units id="u1" name="A" values="x=1 y=2"/><units id="u2" name="B" values="x=2 y=2"/>
        <units id="u3" name="C" values="x=4 y=6"/><units id="u4" name="D" values="x=4 y=2"/>
        """
            + analyses
            + "</study:Study>");
  }
}

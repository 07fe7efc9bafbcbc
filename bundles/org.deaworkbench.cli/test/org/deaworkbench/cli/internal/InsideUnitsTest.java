package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks and dynamic analyses, on tables small enough to work out by hand. */
class InsideUnitsTest {
  /** Stage 1 makes 2, 1 and 4 for each input, and stage 2 makes 3, 6 and 1 of each of those. */
  private static final String CHAIN = "unit,(I)x,z,(O)y\nA,1,2,6\nB,2,2,12\nC,1,4,4\n";

  private static final String DIVISIONS =
      "--division front=tellers,fees --division back=analysts,interest --link deposits=front:back";
  private static final Path BANKS = Dea.EXAMPLES.resolve("banks.csv");
  private static final Path DEPOTS = Dea.EXAMPLES.resolve("depots.csv");

  @TempDir Path folder;

  @Test
  void withOneColumnOfEachKindAStageIsItsRatioOverTheBest() throws IOException {
    JsonObject b = run("network", CHAIN, "--intermediates z").rows("units").get(1);
    assertEquals(0.25, b.get("stage1").getAsDouble(), 1e-8);
    assertEquals(1, b.get("stage2").getAsDouble(), 1e-8);
    assertEquals(0.25, b.get("score").getAsDouble(), 1e-8);
    // The stages weigh as their inputs do: 1 and 0.25.
    assertEquals(
        (0.25 + 0.25) / 1.25,
        run("network", CHAIN, "--intermediates z --model additive --returns crs")
            .rows("units")
            .get(1)
            .get("score")
            .getAsDouble(),
        1e-8);
  }

  @Test
  void divisionsWithoutLinksAreSeparateSbmScores() throws IOException {
    List<JsonObject> network =
        Dea.run(
                "network",
                BANKS,
                "--division front=tellers,fees --division back=analysts,interest --orientation"
                    + " input --format json")
            .rows("units");
    List<JsonObject> alone =
        run(
                "efficiency",
                Files.readString(BANKS)
                    .replace("(I)analysts", "analysts")
                    .replace("(O)interest", "interest"),
                "--model sbm --orientation input")
            .rows("units");
    for (int unit = 0; unit < alone.size(); unit++) {
      assertEquals(
          alone.get(unit).get("score").getAsDouble(),
          network.get(unit).getAsJsonObject("divisions").get("front").getAsDouble(),
          1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--intermediates deposits --priority second",
        "--intermediates deposits --model additive",
        DIVISIONS,
        DIVISIONS + " --links fixed --orientation output --returns crs"
      })
  void everySolverAndThePlainFormulationGiveTheSameParts(String options) {
    List<String> fast = Dea.run("network", BANKS, options + " --format csv").out().lines().toList();
    List<String> plain =
        Dea.run("network", BANKS, options + " --format csv --solver ojalgo --plain")
            .out()
            .lines()
            .toList();
    assertEquals(13, fast.size());
    for (int row = 1; row < fast.size(); row++) {
      String[] cells = fast.get(row).split(",");
      String[] others = plain.get(row).split(",");
      for (int i = 0; i < cells.length; i++) {
        if (!cells[i].equals(others[i])) {
          assertEquals(
              Double.parseDouble(cells[i]), Double.parseDouble(others[i]), 1e-6, fast.get(row));
        }
      }
    }
  }

  /** From a few hundred units on, only the frontier is priced. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "network --where year=1 --intermediates z",
        "network --where year=1 --division a=x1 --division b=x2,y --link z=a:b --orientation input",
        "dynamic --period year --good-carryovers z",
        "dynamic --period year --free-carryovers z --returns crs"
      })
  void aLargeTableHasThePlainFormulationsScores(String command) throws IOException {
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("unit,year,(I)x1,(I)x2,z,(O)y\n");
    for (int row = 0; row < 640; row++) {
      table.append("U").append(row / 2).append(',').append(1 + row % 2);
      random.ints(4, 100, 1000).forEach(value -> table.append(',').append(value));
      table.append('\n');
    }
    String[] words = command.split(" ", 2);
    List<JsonObject> fast = run(words[0], table.toString(), words[1]).rows("units");
    List<JsonObject> plain = run(words[0], table.toString(), words[1] + " --plain").rows("units");
    assertTrue(fast.size() >= 320);
    for (int row = 0; row < fast.size(); row++) {
      assertEquals(
          plain.get(row).get("score").getAsDouble(),
          fast.get(row).get("score").getAsDouble(),
          1e-7);
    }
  }

  @Test
  void theResultNamesABackendOnlyIfThatWasCalled() throws IOException {
    assertEquals(
        "built-in", run("network", CHAIN, "--intermediates z").json().get("solver").getAsString());
    assertEquals(
        "ojalgo",
        run("network", CHAIN, "--intermediates z --solver ojalgo")
            .json()
            .get("solver")
            .getAsString());
  }

  /** C can take A's way or B's, or any mix: the whole is the same, and its parts are not. */
  @Test
  void aSplitThatIsNotUniqueSaysSo() throws IOException {
    String table = "unit,(I)x1,(I)x2,z,(O)y\nA,1,2,1,1\nB,2,1,2,1\nC,2,2,1.5,1\n";
    JsonObject c =
        run(
                "network",
                table,
                "--division one=x1 --division two=x2,y --link z=one:two --orientation input")
            .rows("units")
            .get(2);
    assertEquals(0.75, c.get("score").getAsDouble(), 1e-8);
    assertEquals("one of several splits of its score", c.get("status").getAsString());
  }

  @Test
  void theReportShowsTheScoresOnTheDrawing() throws IOException {
    Path page = folder.resolve("banks.html");
    double mean =
        Dea.run(
                "network",
                BANKS,
                DIVISIONS + " --format json --out",
                page,
                "--out",
                folder.resolve("banks.dearesult"))
            .rows("units")
            .stream()
            .mapToDouble(unit -> unit.getAsJsonObject("divisions").get("back").getAsDouble())
            .average()
            .orElseThrow();
    assertTrue(Files.readString(page).contains("mean " + Decimals.fixed(mean, 4) + "</text>"));
    assertEquals(
        "flows",
        DeaFiles.loadResult(folder.resolve("banks.dearesult"))
            .getCharts()
            .get(0)
            .getArrows()
            .getKey());
  }

  @Test
  void aDynamicScoreForTheInputsIsTheMeanOfItsPeriods() {
    for (JsonObject depot :
        Dea.run(
                "dynamic",
                DEPOTS,
                "--good-carryovers vans --bad-carryovers backlog --returns crs --orientation input"
                    + " --format json")
            .rows("units")) {
      assertEquals(
          depot.get("score").getAsDouble(),
          depot.getAsJsonObject("periods").asMap().values().stream()
              .mapToDouble(JsonElement::getAsDouble)
              .average()
              .orElseThrow(),
          1e-8);
    }
  }

  @Test
  void aDynamicAnalysisNeedsEveryPeriod() throws IOException {
    run(
            "dynamic",
            Files.readString(DEPOTS).replaceFirst("South,2025.*\\R", ""),
            "--free-carryovers vans")
        .assertFails(2, "'South' is missing from 2025");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --intermediates deposits --returns vrs                             | only under crs
          --intermediates fees                                               | can't also be its output
          --model additive                                                   | need an intermediate
          --intermediates deposits --orientation input                       | no use for the setting 'orientation'
          --division a=tellers,fees,interest --division b=analysts --orientation output                    | 'b' has no output of its own
          --division a=tellers,fees --division b=analysts,fees               | 'interest' belongs to no division
          --division a=tellers,fees --division b=analysts,interest --link deposits=a:c | 'c'
          --division a=tellers,fees --division b=analysts,interest --division-weights a=2 | to every division
          """)
  void whatANetworkCannotHonourIsRefused(String options, String reason) {
    Dea.run("network", BANKS, options).assertFails(2, reason);
  }

  private Dea run(String command, String table, String options) throws IOException {
    return Dea.run(
        command, Files.writeString(folder.resolve("table.csv"), table), options + " --format json");
  }
}

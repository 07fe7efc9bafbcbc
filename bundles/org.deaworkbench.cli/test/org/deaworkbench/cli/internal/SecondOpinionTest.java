package org.deaworkbench.cli.internal;

import static org.deaworkbench.cli.internal.ExactFarms.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SecondOpinionTest {
  @TempDir Path folder;

  @Test
  void aPlanIsForTheLastPeriodAndExpectsWhatItsHistoryShows() throws IOException {
    Dea run = plan(4, "--format json");
    assertEquals("history", run.json().get("responseSource").getAsString());
    assertEquals(0.6, number(run.json(), "elasticities.milk.cows"), 1e-9);
    assertEquals(0.3, number(run.json(), "elasticities.milk.feed"), 1e-9);
    assertEquals(ExactFarms.FARMS, run.rows("units").size());
    double change = 0;
    for (JsonObject unit : run.rows("units")) {
      assertEquals("2024", unit.get("period").getAsString());
      assertEquals(truth(unit), number(unit, "expected.milk"), 1e-6);
      change += truth(unit) - number(unit, "observed.milk");
    }
    for (String figure : List.of("expectedChange", "expectedChangeLow", "expectedChangeHigh")) {
      assertEquals(change, number(run.json(), figure + ".milk"), 1e-3, figure);
    }
  }

  @Test
  void theRangeHoldsTheEstimateWhereTheDataAreNoisy() {
    JsonObject plan =
        Dea.run(
                "allocate",
                Dea.EXAMPLES.resolve("dairies.csv"),
                ExactFarms.MOST_MILK.replace("rain", "land") + "--format json")
            .json();
    assertTrue(number(plan, "expectedChangeLow.milk") < 0.95 * number(plan, "expectedChange.milk"));
    assertTrue(
        number(plan, "expectedChangeHigh.milk") > 1.05 * number(plan, "expectedChange.milk"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--keep-productivity",
        "--refine",
        "--returns crs",
        "--pin cows[F3]=+2",
        "--budget 10*cows+feed<=+1%",
        "--whole cows --time-limit 1",
        "--sweep feed=0..+8% --steps 3",
        "--noise 2% --draws 20"
      })
  void aFittedPlanPromisesNoFarmMoreThanTheTruth(String options) throws IOException {
    Dea run = plan(3, "--response fitted --format json " + options);
    assertTrue(number(run.json(), "gain") > 0.005, run.err());
    run.rows("units")
        .forEach(unit -> assertTrue(number(unit, "planned.milk") <= (1 + 1e-9) * truth(unit)));
  }

  @Test
  void proportionalSharesBlameOnlyTheUnitsThatCannotTakeTheirInputs() {
    JsonObject plan =
        Dea.run(
                "allocate",
                Dea.EXAMPLES.resolve("dairies.csv"),
                "--where year=2025 --inputs cows,labour,feed --outputs milk,land --method totals"
                    + " --maximise milk --budget feed=-2% --bounds feed=-20%..+20% --response"
                    + " fitted --format json")
            .json();
    assertTrue(plan.get("proportionalObjective").isJsonNull());
    assertEquals(11, number(plan, "proportionalUnattainable"));
  }

  @Test
  void milestonesLieOnTheStraightWay() throws IOException {
    Dea run = plan(1, "--years 4 --format json");
    for (JsonObject unit : run.rows("units")) {
      assertEquals(
          0.75 * number(unit, "observed.feed") + 0.25 * number(unit, "planned.feed"),
          number(unit, "year1.feed"),
          1e-9);
      assertEquals(number(unit, "planned.milk"), number(unit, "year4.milk"), 1e-9);
    }
    List<JsonObject> years = run.rows("milestones");
    assertEquals(
        1.02, number(years.get(2), "planned.feed") / number(years.get(0), "planned.feed"), 1e-9);
  }

  @Test
  void onlyThreePeriodsOrMoreAreQuoted() throws IOException {
    String quotation = "In your own history, such forecasts came true in full.";
    assertTrue(plan(3, "--response fitted").prose().contains(quotation));
    assertFalse(plan(2, "--response fitted").prose().contains("In your own history"));
  }

  @Test
  void aPlanThatDoesNoBetterThanProportionalSharesSaysSo() throws IOException {
    assertTrue(
        Dea.run(
                "allocate",
                ExactFarms.write(folder, 2),
                ExactFarms.ROLES + "--budget feed=+4% --bounds feed=+3.99%..+4.01%")
            .prose()
            .contains("in proportion to size is expected to do as well as this plan"));
  }

  @Test
  void aCutInAnInputWithoutAnEffectIsWarnedOf() throws IOException {
    List<String> lines = new ArrayList<>(List.of("unit,(I)cows,(I)paint,(O)milk"));
    IntStream.range(0, 12)
        .forEach(
            unit ->
                lines.add(
                    ExactFarms.row(
                        "U" + unit,
                        10 + unit,
                        5 + unit / 3 % 2 * 4,
                        (unit % 3 == 0 ? 1 : 0.9) * Math.sqrt(10 + unit))));
    Path table = Files.write(folder.resolve("t.csv"), lines);
    String warning = "no sure effect of paint";
    assertTrue(
        Dea.run("allocate", table, "--budget paint=-2% --bounds paint=-20%..0")
            .err()
            .contains(warning));
    assertFalse(Dea.run("allocate", table, "--budget paint=+2%").err().contains(warning));
  }

  @Test
  void tooFewRowsGiveNoOpinionAndNoFittedPlan() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,10,20\nB,30,40\nC,20,20\n");
    String options = "--method totals --maximise y --budget x=+3";
    assertTrue(
        Dea.run("allocate", table, options)
            .prose()
            .contains("There is no second opinion. A fit needs 5 units"));
    Dea.run("allocate", table, options + " --response fitted")
        .assertFails(2, "A fit needs 5 units", "y has 3");
  }

  @ParameterizedTest
  @CsvSource({
    "--method zero-sum --budget feed=0 --response fitted, is defined on the frontier",
    "--method lozano-villa --response fitted, is defined on the frontier",
    "--budget feed=+1% --years 99, from 1 to 30 years",
    "--budget feed=+1% --returns fdh, crs"
  })
  void whatCannotBeCombinedIsRefusedWithTheReason(String options, String reason)
      throws IOException {
    Dea.run("allocate", ExactFarms.write(folder, 2), ExactFarms.ROLES + options)
        .assertFails(2, reason);
  }

  @Test
  void aPlanThatWouldCloseAUnitAsksForALowerBound() throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,10,20\nB,30,40\nC,20,20\n");
    String options =
        "--method totals --maximise y --budget x=-50% --returns crs --efficiency-gain 0%";
    Dea.run("allocate", table, options).assertFails(2, "close the unit 'C'", "'x' a lower bound");
    assertEquals(
        -(0.9 * 20 + 12 * 40 / 30.0) / 80,
        number(
            Dea.run("allocate", table, options + " --bounds x=-90%..0 --format json").json(),
            "gain"),
        1e-9);
  }

  private Dea plan(int years, String options) throws IOException {
    return Dea.run("allocate", ExactFarms.write(folder, years), ExactFarms.MOST_MILK + options);
  }

  private static double truth(JsonObject unit) {
    return number(unit, "observed.milk")
        * ExactFarms.response(
            number(unit, "planned.cows") / number(unit, "observed.cows"),
            number(unit, "planned.feed") / number(unit, "observed.feed"),
            1);
  }
}

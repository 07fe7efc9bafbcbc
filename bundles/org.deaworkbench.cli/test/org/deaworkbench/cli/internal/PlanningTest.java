package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningTest {
  @TempDir Path folder;

  @Test
  void refiningSparesEveryGasCompany() {

    JsonObject refined = Dea.gas("allocate", Dea.GAS_BUDGETS + " --refine --format json").json();
    assertEquals(0, refined.get("reevaluatedHarm").getAsDouble());
    assertTrue(refined.get("reevaluatedDistance").getAsDouble() <= 0.2564);
  }

  @Test
  void proportionalSharesAreUnattainableForThirteenCompanies() {
    assertTrue(
        Dea.gas("allocate", Dea.GAS_BUDGETS)
            .prose()
            .contains("ask 13 of 20 units for more than best practice achieves"));
  }

  @Test
  void aDualPredictsTheNextStepOfASweep() {
    Dea run =
        Dea.gas(
            "allocate", Dea.GAS_BUDGETS + " --sweep staff=+299.9..+300.1 --steps 3 --format json");
    double[] objectives =
        run.rows("budgetSweep").stream()
            .mapToDouble(step -> step.get("objective").getAsDouble())
            .toArray();
    assertEquals(
        (objectives[2] - objectives[0]) / 0.2,
        run.rows("duals").get(1).get("objective").getAsDouble(),
        1e-10);
  }

  @Test
  void moreWeightHelpsAGroupAtTheRestsExpense() {
    List<JsonObject> steps =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --sweep-group G15,G16,G18,G19 --format json")
            .rows("weightSweep");
    assertTrue(steps.get(8).get("group").getAsDouble() < steps.get(0).get("group").getAsDouble());
    assertTrue(steps.get(8).get("rest").getAsDouble() > steps.get(0).get("rest").getAsDouble());
  }

  @Test
  void eachUnitIsToldWhatStoppedIt() {
    List<String> reasons =
        Dea.gas(
                "allocate",
                Dea.GAS_BUDGETS + " --bounds staff[G01]=0..5 --pin staff[G02]=+1 --format json")
            .rows("units")
            .stream()
            .map(unit -> unit.getAsJsonObject("stoppedBy").get("staff").getAsString())
            .toList();
    assertEquals(List.of("it is at its bound", "its change is pinned"), reasons.subList(0, 2));
    assertEquals(
        "it is at its target",
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --format json")
            .rows("units")
            .get(2)
            .getAsJsonObject("stoppedBy")
            .get("staff")
            .getAsString());
    assertTrue(
        reasons.containsAll(
            List.of("it is at the frontier", "the budget does more good elsewhere")),
        reasons.toString());
  }

  @Test
  void aFractionalTotalInWholeNumbersNamesTheNearestWholeOne() {
    Dea.gas("allocate", "--budget staff=+1% --whole staff")
        .assertFails(3, "in whole numbers", "would work is +64.");
  }

  @Test
  void scenariosStandSideBySide() {
    List<JsonObject> scenarios =
        Dea.run("compare", Dea.EXAMPLES.resolve("gas.dea"), "--format json").rows("scenarios");
    assertEquals(
        List.of(0, 0, 1),
        scenarios.stream().map(scenario -> scenario.get("worseOff").getAsInt()).toList());
  }

  @Test
  void aUnitMissingFromAPeriodIsReported() throws IOException {
    Path panel =
        Files.writeString(
            folder.resolve("p.csv"), "year,unit,(I)x,(O)y\n10,a,1,2\n10,b,1,3\n9,a,1,1\n9,c,1,1\n");
    Dea run = Dea.run("malmquist", panel, "--period year --format json");
    assertEquals(2, run.rows("units").get(0).get("index").getAsDouble(), 1e-9);
    assertEquals("missing from 10", run.rows("units").get(1).get("status").getAsString());
    assertTrue(run.err().contains("b (missing from 9)"), run.err());
  }

  @Test
  void pricesFollowTheOrderOfTheOptionNotOfTheTable() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("c.csv"), "unit,a,b,y,pa,pb\nP,1,4,1,1,10\nQ,4,1,1,1,10\n");
    JsonObject first =
        Dea.run(
                "efficiency",
                table,
                "--inputs b,a --outputs y --model cost --input-prices pb,pa --format json")
            .rows("units")
            .get(0);
    assertEquals(14.0 / 41, first.get("score").getAsDouble(), 1e-9);
    assertEquals(14.0 / 41, first.get("allocative").getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          efficiency | --model cross                  | can't use the fixed input 'operating_cost'
          efficiency | --model additive --super       | no use for the setting 'super efficiency'
          efficiency | --model sbm --returns fdh      | FDH goes with the radial or order-m model
          efficiency | --orientation none             | takes the orientation input or output
          efficiency | --model cost                   | --input-prices needs a column for each of capital
          efficiency | --bootstrap 3                  | from 20 to
          scale      | --format json                  | use the MPSS analysis
          allocate   | --method lozano-villa --budget staff=+1 | not the setting 'budgets'
          allocate   | --budget staff=+1 --sweep income=0..1   | a factor that has one budget
          """)
  void whatAModelCannotHonourIsRefusedWithTheReason(String command, String options, String reason) {
    Dea.gas(command, options).assertFails(2, reason);
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoiseTest {
  private static final String PLAN =
      Dea.GAS_BUDGETS
          + " --bounds capital=0..+30% --keep-productivity --refine --whole staff --format json ";

  @Test
  void noNoiseGivesThePlanItself() {
    for (JsonObject unit : Dea.gas("allocate", PLAN + "--noise 0% --draws 2").rows("units")) {
      for (String factor : unit.getAsJsonObject("changeLow").keySet()) {
        double change = unit.getAsJsonObject("change").get(factor).getAsDouble();
        assertEquals(change, unit.getAsJsonObject("changeLow").get(factor).getAsDouble(), 1e-9);
        assertEquals(change, unit.getAsJsonObject("changeHigh").get(factor).getAsDouble(), 1e-9);
        assertEquals(1, unit.getAsJsonObject("directionHolds").get(factor).getAsDouble());
      }
      assertTrue(unit.getAsJsonObject("changeLow").has("staff"));
    }
  }

  @Test
  void noiseWidensTheRangesAndASeedRepeatsThemAndAPinStaysFirm() {
    String options = Dea.GAS_BUDGETS + " --pin staff[G01]=+7 --format json --draws 20 --noise ";
    List<JsonObject> slight = Dea.gas("allocate", options + "0.1%").rows("units");
    List<JsonObject> loud = Dea.gas("allocate", options + "10%").rows("units");
    assertTrue(
        width(loud) > 2 * width(slight) && width(slight) > 0,
        width(loud) + " against " + width(slight));
    assertEquals(loud, Dea.gas("allocate", options + "10% --threads 1").rows("units"));
    assertNotEquals(loud, Dea.gas("allocate", options + "10% --seed 2").rows("units"));
    assertEquals(slight.get(0).get("change"), loud.get(0).get("change"));
    assertEquals(0, width(loud.subList(0, 1)), 1e-9);
  }

  /** The bounds allow a tenth of today's total, and the budget asks for nearly all of that. */
  @Test
  void drawsWithoutAPlanAreCounted() {
    Dea run =
        Dea.run(
            "allocate",
            Dea.EXAMPLES.resolve("shops.csv"),
            "--budget staff=+5.59 --bounds staff=0..+10% --noise 20% --draws 40 --format json");
    int planned = run.json().get("drawsWithAPlan").getAsInt();
    assertTrue(
        planned > 5
            && planned < 35
            && run.err().contains((40 - planned) + " of 40 draws have no plan"),
        run.err());
  }

  private static double width(List<JsonObject> units) {
    return units.stream()
        .mapToDouble(
            unit ->
                unit.getAsJsonObject("changeHigh").get("staff").getAsDouble()
                    - unit.getAsJsonObject("changeLow").get("staff").getAsDouble())
        .sum();
  }
}

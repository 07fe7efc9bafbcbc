package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sound settings on real tables, which are not in this repository. */
class RealTablesTest {
  private static final Path DATA = Path.of(System.getProperty("dea.reference", "none"), "data");

  static Stream<List<String>> tables() {
    return Stream.of(
        List.of("gas.csv", Dea.GAS_ROLES + " " + Dea.GAS_BUDGETS),
        List.of(
            "milkProd.csv",
            "--inputs energy,vet,cows --outputs milk --budget cows=+2% --budget milk=+5% --budget"
                + " energy=-5% --bounds cows=-10%..+20% --bounds milk=-5%..+25% --bounds"
                + " energy=-30%..+10%"),
        List.of(
            "charnes1981.csv",
            "--inputs x3,x4,x5 --fixed-inputs x1,x2 --outputs y1,y2,y3 --budget x5=0 --budget"
                + " y1=+3% --bounds x5=-25%..+25% --bounds y1=-2%..+15%"),
        List.of(
            "hospitals.csv",
            "--inputs labor,capital --outputs inpatients,outpatients --budget labor=-3% --budget"
                + " inpatients=+3% --budget outpatients=+2% --bounds labor=-15%..+15% --bounds"
                + " inpatients=-10%..+20% --bounds outpatients=-10%..+20%"));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void noUnitLosesAndTheMeanDistanceFalls(List<String> table) {
    assumeTrue(Files.exists(DATA), "No real tables: set DEA_REFERENCE to their folder");
    Dea run =
        Dea.run(
            "allocate",
            DATA.resolve(table.get(0)),
            table.get(1) + " --keep-productivity --refine --format json");
    for (JsonObject unit : run.rows("units")) {
      assertTrue(
          rise(unit, "productivity") > -1e-7 && rise(unit, "distance") < 1e-7, unit.toString());
    }
    assertTrue(
        run.json().get("reevaluatedDistance").getAsDouble()
            < run.json().get("baseline").getAsDouble());
  }

  private static double rise(JsonObject unit, String figure) {
    return unit.getAsJsonObject("reevaluated").get(figure).getAsDouble()
        - unit.getAsJsonObject("initial").get(figure).getAsDouble();
  }
}

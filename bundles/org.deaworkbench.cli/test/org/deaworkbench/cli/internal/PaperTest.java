package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/method.md says of Tables 1 and 2 of Mottaghi, Ezzati and Khorram (2017). */
class PaperTest {
  private static final List<String> MULTIPLIERS = List.of("phi1", "theta1", "phi2", "theta2");

  /** As printed, with a row for each company. */
  private static final double[][] TABLE_2 = {
    {0.24151, 0.48936, 0.18967, 1.95175},
    {0.34528, 0.65612, 0.61221, 1.4349},
    {1.1226, 1.2147, 0.86304, 1.4014},
    {1.9473, 1.8704, 1.2782, 1.9153},
    {2.0524, 1.6632, 0.56955, 1.5853},
    {0.65558, 1.0689, 0.46230, 1.6891},
    {1.1361, 1.4290, 0.83687, 1.5695},
    {0.19321, 0.57140, 0.50334, 1.1301},
    {0.14970, 0.39117, 0.50334, 1.1301},
    {1, 1, 1, 1},
    {1.8896, 1.1112, 0.71563, 1.2670},
    {1.1962, 0.94214, 0.62310, 1.0741},
    {0.82394, 1.1767, 0.6085, 1.5369},
    {1.2426, 0.94265, 0.38773, 1.79014},
    {0.24795, 0.80135, 0.21675, 1.6583},
    {0.83067, 1.0842, 0.41239, 0.91003},
    {1, 1, 1, 1},
    {0.75967, 0.95507, 0.38304, 1.6187},
    {0.27298, 0.84967, 0.27064, 0.85643},
    {1, 1, 1.475, 1},
  };

  @TempDir Path folder;

  @Test
  void table2AgreesButForItsMisprints() {
    List<JsonObject> companies = Dea.gas("mpss", "--format json").rows("units");
    assertEquals(List.of("4 phi1", "8 phi2", "8 theta2", "20 phi2"), cellsOffBy(0.001, companies));
    assertEquals(
        List.of("4", "8", "11", "20"),
        cellsOffBy(0.0002, companies).stream().map(cell -> cell.split(" ")[0]).distinct().toList());
  }

  @Test
  void table2WasNotComputedFromTable1AsPrinted() throws IOException {
    String printed =
        Files.readString(Dea.EXAMPLES.resolve("gas.csv"))
            .replace(
                "G19,172214,801,909539,72676,654,341585", "G19,177214,801,909539,72676,654,34158");
    Path table = Files.writeString(folder.resolve("printed.csv"), printed);
    List<JsonObject> companies =
        Dea.run("mpss", table, Dea.GAS_ROLES + " --format json").rows("units");
    assertTrue(cellsOffBy(0.001, companies).stream().anyMatch(cell -> cell.startsWith("19 ")));
  }

  @Test
  void rhoIsNegativeForFiveCompanies() {
    assertEquals(
        5,
        Dea.gas("mpss", "--format json").rows("units").stream()
            .filter(company -> company.get("rho").getAsDouble() < 0)
            .count());
  }

  private static List<String> cellsOffBy(double tolerance, List<JsonObject> companies) {
    List<String> cells = new ArrayList<>();
    for (int row = 0; row < TABLE_2.length; row++) {
      for (int column = 0; column < MULTIPLIERS.size(); column++) {
        String name = MULTIPLIERS.get(column);
        if (Math.abs(companies.get(row).get(name).getAsDouble() - TABLE_2[row][column])
            > tolerance) {
          cells.add(row + 1 + " " + name);
        }
      }
    }
    return cells;
  }
}

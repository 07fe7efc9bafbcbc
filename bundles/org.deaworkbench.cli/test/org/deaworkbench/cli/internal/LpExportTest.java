package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** GLPK's own command reads the exported programs and must reach the product's numbers. */
class LpExportTest {
  @TempDir Path folder;

  @BeforeEach
  void needsGlpsol() {
    assumeTrue(
        Boolean.getBoolean("dea.requireGlpk") || Files.exists(Path.of("/usr/bin/glpsol")),
        "glpsol is not installed");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "--method published",
        "--whole staff",
        "--protect off --weights income",
        "--keep-productivity --efficiency-gain 50%",
        "--efficiency-gain 10% --soft income,staff",
        "--method totals --minimise network --efficiency-gain 80%"
      })
  void theAllocationHasThePlansObjective(String options) throws IOException, InterruptedException {
    double objective =
        Dea.gas("allocate", Dea.GAS_BUDGETS + " --format json " + options, "--export-lp", folder)
            .json()
            .get("objective")
            .getAsDouble();
    assertEquals(objective, glpsol("allocation.lp"), 1e-6 * Math.abs(objective));
  }

  @Test
  void aUnitsProgramHasItsScore() throws IOException, InterruptedException {
    double score =
        Dea.gas("efficiency", "--format json", "--export-lp", folder)
            .rows("units")
            .get(1)
            .get("score")
            .getAsDouble();
    assertTrue(score < 1);
    assertEquals(score, glpsol("scoring-units-2.lp"), 1e-7);
  }

  private double glpsol(String name) throws IOException, InterruptedException {
    Path solution = folder.resolve("solution.txt");
    Process process =
        new ProcessBuilder(
                "glpsol", "--lp", folder.resolve(name).toString(), "--write", solution.toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertTrue(process.waitFor() == 0 && log.contains("OPTIMAL"), log);
    return Double.parseDouble(
        Files.readAllLines(solution).stream()
            .filter(line -> line.startsWith("s "))
            .findFirst()
            .orElseThrow()
            .replaceAll(".* ", ""));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodOrderTest {
  private static final String ROLES = "--period when --inputs staff --outputs sales --format json";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"FY2023, FY2022", "Q1 2023, Q4 2022", "31/01/2023, 31/12/2022", "01.2023, 12.2022"})
  void aFallStaysAFallWithTheNewestFirst(String later, String earlier) throws IOException {
    assertEquals(
        0.8,
        Dea.run("malmquist", panel(later, earlier), ROLES).json().get("meanIndex").getAsDouble(),
        1e-9);
  }

  @Test
  void anOrderThatCannotBeToldIsAskedForAndKept() throws IOException {
    Path table = panel("wet", "dry");
    Dea.run("malmquist", table, ROLES).assertFails(2, "'wet', 'dry'", "--period-order");
    Dea.run("malmquist", table, ROLES + " --period-order dry").assertFails(2, "lacks 'wet'");
    Dea.run("malmquist", table, ROLES + " --period-order dry,damp").assertFails(2, "'damp'");
    Path study = folder.resolve("seasons.dea");
    assertEquals(
        0, Dea.run("malmquist", table, ROLES + " --period-order dry,wet --save", study).exit());
    assertEquals(
        0.8, Dea.run("run", study, "--format json").json().get("meanIndex").getAsDouble(), 1e-9);
    assertEquals(
        1.25,
        Dea.run("run", study, "--format json --period-order wet,dry")
            .json()
            .get("meanIndex")
            .getAsDouble(),
        1e-9);
  }

  /** Every unit sells a fifth less in the later period. */
  private Path panel(String later, String earlier) throws IOException {
    return Files.writeString(
        folder.resolve("panel.csv"),
        "unit,when,staff,sales\nA,%1$s,2,16\nA,%2$s,2,20\nB,%1$s,4,24\nB,%2$s,4,30\n"
            .formatted(later, earlier));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StochasticFrontierTest {
  private static final String SFA = "--model sfa --format json --inputs a,b --outputs y";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"vrs", "crs"})
  void findsAKnownFrontier(String returns) throws IOException {
    Dea run = Dea.run("efficiency", table(2000, 0.3, 1), SFA + " --returns " + returns);
    double[] truth = {0.5, 0.7, 0.3};
    for (int term = 0; term < truth.length; term++) {
      JsonObject found = run.rows("terms").get(term);
      assertEquals(
          truth[term],
          found.get("coefficient").getAsDouble(),
          3 * found.get("standardError").getAsDouble());
      assertTrue(found.get("standardError").getAsDouble() < 0.03);
    }
    assertEquals(0.1, run.json().get("sigmaNoise").getAsDouble(), 0.02);
    assertEquals(0.3, run.json().get("sigmaInefficiency").getAsDouble(), 0.02);
  }

  @Test
  void theStandardErrorIsTheSpreadOverTables() throws IOException {
    double squares = 0;
    double errors = 0;
    int tables = 40;
    for (int seed = 0; seed < tables; seed++) {
      JsonObject term = Dea.run("efficiency", table(200, 0.3, seed), SFA).rows("terms").get(1);
      squares += Math.pow(term.get("coefficient").getAsDouble() - 0.7, 2);
      errors += term.get("standardError").getAsDouble();
    }
    assertEquals(1, Math.sqrt(squares / tables) / (errors / tables), 0.3);
  }

  @Test
  void residualsThatLeanTheWrongWayGiveNoScores() throws IOException {
    Path table = table(300, -0.3, 1);
    Dea run = Dea.run("efficiency", table, SFA);
    assertTrue(run.err().contains("only noise"), run.err());
    assertTrue(Arrays.stream(run.numbers("score")).allMatch(Double::isNaN));
    // Read as a cost, the same excess is inefficiency.
    Dea cost = Dea.run("efficiency", table, "--model sfa --format json --inputs y --outputs a,b");
    assertEquals(0.3, cost.json().get("sigmaInefficiency").getAsDouble(), 0.05);
    assertEquals(0.7, cost.json().getAsJsonObject("coefficients").get("a").getAsDouble(), 0.05);
  }

  @Test
  void refusesWhatHasNoSingleFactorToExplainOrNoLogarithm() throws IOException {
    Path table = table(30, 0.3, 1);
    Dea.run("efficiency", table, SFA + ",z", "--define", "z = y * a")
        .assertFails(2, "explains one output", "computed column");
    Dea.run("efficiency", table, SFA + " --fixed-inputs z", "--define", "z = a > 5")
        .assertFails(2, "factor 'z': 0 has no logarithm");
    Dea.run("efficiency", table, SFA + " --fixed-inputs z", "--define", "z = a * b")
        .assertFails(2, "follows exactly from the others");
  }

  private Path table(int units, double waste, long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder("unit,a,b,y\n");
    for (int unit = 0; unit < units; unit++) {
      double a = random.nextDouble(1, 10);
      double b = random.nextDouble(1, 10);
      double y =
          Math.exp(0.5 + 0.1 * random.nextGaussian() - waste * Math.abs(random.nextGaussian()))
              * Math.pow(a, 0.7)
              * Math.pow(b, 0.3);
      text.append(String.format(Locale.ROOT, "U%d,%.6f,%.6f,%.6f%n", unit, a, b, y));
    }
    return Files.writeString(folder.resolve("table.csv"), text);
  }
}

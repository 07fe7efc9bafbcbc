package org.deaworkbench.cli.internal;

import static org.deaworkbench.cli.internal.ExactFarms.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestTest {
  @TempDir Path folder;

  @Test
  void anExactResponseIsForeseenInFullFromHistory() throws IOException {
    Path page = folder.resolve("backtest.html");
    JsonObject result =
        Dea.run(
                "backtest",
                ExactFarms.write(folder, 4),
                ExactFarms.ROLES + "--format json --out",
                page)
            .json();
    assertEquals(1, number(result, "skill.history.milk"), 1e-9);
    assertEquals(1, number(result, "realised.history.milk"), 1e-9);
    assertTrue(number(result, "skill.frontier.milk") < 0.9);
    assertTrue(number(result, "cases.milk") <= 2 * ExactFarms.FARMS);
    assertTrue(Files.readString(page).matches("(?s).*use --response fitted.*<svg.*"));
  }

  @Test
  void aForecastUsesNothingFromItsOwnPeriod() throws IOException {
    Path table = ExactFarms.write(folder, 3);
    List<JsonObject> before =
        Dea.run("backtest", table, ExactFarms.ROLES + "--format json").rows("forecasts");
    // Puts a 1 before the last year's milk of every other farm.
    Files.writeString(
        table, Files.readString(table).replaceAll("(?m)^(F\\d*[02468],2023,.*,)", "$11"));
    List<JsonObject> after =
        Dea.run("backtest", table, ExactFarms.ROLES + "--format json").rows("forecasts");
    assertNotEquals(before, after);
    Stream.concat(before.stream(), after.stream()).forEach(row -> row.remove("actual"));
    assertEquals(before, after);
  }

  @Test
  void twoPeriodsAreTooFew() throws IOException {
    Dea.run("backtest", ExactFarms.write(folder, 2), ExactFarms.ROLES)
        .assertFails(2, "at least three periods", "The data have 2");
  }
}

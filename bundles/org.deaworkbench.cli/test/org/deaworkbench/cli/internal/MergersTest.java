package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergersTest {
  @TempDir Path folder;

  @Test
  void unitsWithOppositeMixesGainByHarmony() throws IOException {
    Path table =
        RandomTable.write(
            folder, "unit,x1,x2,y", List.of("A,1,4,1", "\"B, Ltd\",8,2,1", "C,2,2,1", "D,4,1,1"));
    Dea run =
        Dea.run(
            "merge",
            table,
            "--inputs x1,x2 --outputs y --returns crs --format json",
            "--merge",
            "A,B, Ltd");
    JsonObject merger = run.rows("units").get(0);
    assertEquals("A + B, Ltd", merger.get("unit").getAsString());
    assertEquals(0.8, merger.get("harmony").getAsDouble(), 1e-12);
    assertEquals(4, merger.getAsJsonObject("savedAlone").get("x1").getAsDouble(), 1e-12);
    assertEquals(1, merger.getAsJsonObject("savedByMerging").get("x1").getAsDouble(), 1e-12);
    Dea.run("merge", table, "--inputs x1,x2 --outputs y --merge A")
        .assertFails(2, "at least two units");
    Dea.run("merge", table, "--inputs x1,x2 --outputs y --merge A,C --merge C,A")
        .assertFails(2, "named twice");
    Dea.run("merge", table, "--inputs x1,x2 --outputs y --returns fdh")
        .assertFails(2, "needs mixes of units");
    Dea.run("merge", table, "--inputs x1,x2 --outputs y --formula a=score")
        .assertFails(2, "the rows are mergers");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 3, 4, 5, 7})
  void thePartsMultiplyToTheScoreAndTheBestSetIsBest(int seed) throws IOException {
    boolean constant = seed % 3 == 0;
    Path table = RandomTable.write(folder, RandomTable.rows(14, seed));
    String options = RandomTable.ROLES + (constant ? " --returns crs" : "");
    Dea run = Dea.run("merge", table, options);
    Dea plain = Dea.run("efficiency", table, options);
    double[][] savings = new double[14][14];
    List<String> named = new ArrayList<>();
    for (JsonObject merger :
        run.rows("units").stream().filter(row -> !row.get("score").isJsonNull()).toList()) {
      double size = merger.get("size").getAsDouble();
      assertEquals(
          merger.get("score").getAsDouble(),
          merger.get("learning").getAsDouble() * merger.get("harmony").getAsDouble() * size,
          1e-8);
      assertTrue(
          merger.get("harmony").getAsDouble() <= 1 && merger.get("learning").getAsDouble() <= 1);
      assertTrue(!constant || size == 1);
      int[] pair =
          Arrays.stream(merger.get("unit").getAsString().replace("U", "").split(" \\+ "))
              .mapToInt(Integer::parseInt)
              .toArray();
      for (String input : List.of("x1", "x2")) {
        savings[pair[0]][pair[1]] +=
            merger.getAsJsonObject("savedByMerging").get(input).getAsDouble()
                / Arrays.stream(plain.numbers("observed." + input)).sum()
                / 2;
      }
      named.addAll(List.of("--merge", "U" + pair[0] + ",U" + pair[1]));
    }
    double best = bestOfAllSets(savings);
    assertEquals(91, run.rows("units").size());
    assertTrue(best > 0);
    assertEquals(best, run.json().get("saving").getAsDouble(), 1e-8);
    assertEquals(
        best,
        Dea.run("merge", table, options, named.toArray()).json().get("saving").getAsDouble(),
        1e-7);
    assertEquals(names(run), names(Dea.run("merge", table, options + " --solver ojalgo")));
  }

  @Test
  void pairsStayWithinTheirGroup() {
    Dea run =
        Dea.run(
            "merge",
            Dea.EXAMPLES.resolve("grids.csv"),
            "--period year --inputs opex --outputs km,customers --group typical --format json");
    long typical =
        Dea.run(
                "efficiency",
                Dea.EXAMPLES.resolve("grids.csv"),
                "--where year=2025 --where typical=yes --inputs opex --outputs km --format json")
            .rows("units")
            .size();
    assertEquals(
        typical * (typical - 1) / 2 + (48 - typical) * (47 - typical) / 2,
        run.rows("units").size());
  }

  private static List<String> names(Dea run) {
    return run.rows("bestSet").stream().map(row -> row.get("merger").getAsString()).toList();
  }

  /** By dynamic programming over the subsets of the units. */
  private static double bestOfAllSets(double[][] savings) {
    double[] best = new double[1 << savings.length];
    for (int subset = 1; subset < best.length; subset++) {
      int first = Integer.numberOfTrailingZeros(subset);
      int rest = subset & subset - 1;
      best[subset] = best[rest];
      for (int other = first + 1; other < savings.length; other++) {
        best[subset] =
            (rest >> other & 1) == 0
                ? best[subset]
                : Math.max(best[subset], savings[first][other] + best[rest ^ 1 << other]);
      }
    }
    return best[best.length - 1];
  }
}

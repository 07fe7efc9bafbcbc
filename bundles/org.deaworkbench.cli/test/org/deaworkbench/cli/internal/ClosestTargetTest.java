package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClosestTargetTest {
  @TempDir Path folder;

  @Test
  void theTargetIsOnTheEfficientPartOfTheFrontier() throws IOException {
    // D is only weakly efficient, and E is nearest to the facet from A to B.
    Path table =
        RandomTable.write(
            folder, "unit,x1,x2,y", List.of("A,1,4,1", "B,2,2,1", "C,4,1,1", "D,8,1,1", "E,2,3,1"));
    String options = "--inputs x1,x2 --outputs y --model closest --format json";
    assertArrayEquals(
        new double[] {0, 0, 0, 0.5 / 3, 0.25 / 3},
        Dea.run("efficiency", table, options).numbers("score"),
        1e-12);
    Dea held = Dea.run("efficiency", table, options + " --move x2");
    assertArrayEquals(new double[] {0, 0, 0, 0, 1.0 / 3}, held.numbers("score"), 1e-12);
    assertArrayEquals(new double[] {1, 2, 4, 8, 2}, held.numbers("target.x1"));
    assertEquals("efficient", held.rows("units").get(3).get("status").getAsString());
    assertEquals(12.0 / 7, held.numbers("radialTarget.x1")[4], 1e-12);
    Dea.run(
            "efficiency",
            table,
            "--inputs x1 --fixed-inputs x2 --outputs y --model closest --move x2")
        .assertFails(2, "'x2' can't move");
  }

  @Test
  void aValueOfZeroHasNoPercentage() throws IOException {
    Path table = RandomTable.write(folder, "unit,x,y1,y2", List.of("A,1,1,1", "B,2,1,0"));
    JsonObject unit =
        Dea.run("efficiency", table, "--inputs x --outputs y1,y2 --model closest --format json")
            .rows("units")
            .get(1);
    assertTrue(
        unit.get("score").isJsonNull()
            && unit.get("status").getAsString().contains("raise a value of 0"),
        unit::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aTargetIsEfficientAndNoFurtherThanTheAdditiveOne(int seed) throws IOException {
    List<String> rows = RandomTable.rows(30, seed);
    Path table = RandomTable.write(folder, rows);
    String options =
        (seed < 4
                ? RandomTable.ROLES
                : "--inputs x1,x2 --outputs y1 --undesirable-outputs y2 --format json")
            + (seed % 4 < 2 ? " --returns crs" : "");
    Dea closest = Dea.run("efficiency", table, options + " --model closest");
    assertSound(closest, table, options, RandomTable.FACTORS);
    assertTrue(Arrays.stream(closest.numbers("optimalityGap")).allMatch(gap -> gap == 0));
    List<String> reversed = new ArrayList<>(rows);
    Collections.reverse(reversed);
    double[] other =
        Dea.run(
                "efficiency",
                RandomTable.write(folder, reversed),
                options + " --model closest --solver ojalgo")
            .numbers("target.x1");
    assertArrayEquals(
        closest.numbers("target.x1"),
        IntStream.range(0, 30).mapToDouble(unit -> other[29 - unit]).toArray(),
        1e-8);
  }

  @Test
  void withTooManyFacesItGivesAnEfficientTargetAndItsGap() throws IOException {
    Random random = new Random(1);
    List<String> factors = IntStream.range(0, 20).mapToObj(factor -> "f" + factor).toList();
    List<String> rows =
        IntStream.range(0, 45)
            .mapToObj(
                unit ->
                    "U"
                        + unit
                        + IntStream.range(0, 20)
                            .mapToObj(
                                factor ->
                                    ","
                                        + (unit < 40
                                            ? random.nextInt(10, 90)
                                            : factor < 10
                                                ? random.nextInt(70, 90)
                                                : random.nextInt(10, 30)))
                            .collect(Collectors.joining()))
            .toList();
    Path table = RandomTable.write(folder, "unit," + String.join(",", factors), rows);
    String options =
        "--format json --inputs "
            + String.join(",", factors.subList(0, 10))
            + " --outputs "
            + String.join(",", factors.subList(10, 20));
    Dea closest = Dea.run("efficiency", table, options + " --model closest");
    assertTrue(closest.err().contains("too many faces"), closest.err());
    assertSound(closest, table, options, factors);
    assertTrue(
        closest.numbers("optimalityGap")[44] > 0
            && closest.numbers("optimalityGap")[44] < closest.numbers("score")[44]);
  }

  private void assertSound(Dea closest, Path table, String options, List<String> factors)
      throws IOException {
    Dea additive = Dea.run("efficiency", table, options + " --model additive");
    double[] scores = closest.numbers("score");
    double[] distances = new double[scores.length];
    String[] targets =
        IntStream.range(0, scores.length).mapToObj(unit -> "T" + unit).toArray(String[]::new);
    for (String factor : factors) {
      double[] own = closest.numbers("observed." + factor);
      double[] slacks = additive.numbers("slacks." + factor);
      double[] target = closest.numbers("target." + factor);
      // A hair worse, so that rounding puts no target beyond the frontier.
      double worse =
          options.matches(".*--outputs \\S*\\b" + factor + "\\b.*") ? 1 - 1e-11 : 1 + 1e-11;
      Arrays.setAll(distances, unit -> distances[unit] + slacks[unit] / own[unit] / factors.size());
      Arrays.setAll(targets, unit -> targets[unit] + "," + target[unit] * worse);
    }
    IntStream.range(0, scores.length)
        .forEach(
            unit ->
                assertTrue(
                    scores[unit] <= distances[unit] + 1e-9
                        && scores[unit] > 0 == distances[unit] > 0));
    double[] left =
        Dea.run(
                "efficiency",
                RandomTable.write(folder, "unit," + String.join(",", factors), List.of(targets)),
                options + " --model additive --reference",
                table)
            .numbers("score");
    assertArrayEquals(new double[scores.length], left, 1e-5);
  }
}

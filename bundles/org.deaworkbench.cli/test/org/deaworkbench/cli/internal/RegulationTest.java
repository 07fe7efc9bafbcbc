package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Who sets the frontier, and the correction for circumstances. */
class RegulationTest {
  private static final Path GRIDS = Dea.EXAMPLES.resolve("grids.csv");
  private static final String LAST_YEAR =
      "--where year=2025 --inputs opex,capex --outputs customers,km,substations --format json";
  private static final String SMALL = "--inputs cost --outputs lines --returns crs --format json";

  @TempDir Path folder;

  /** The oracle leaves the outliers out of the table and starts afresh. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--returns crs",
        "--returns crs --orientation output",
        "--returns vrs",
        "--returns fdh"
      })
  void theFenceAgreesWithRunsWithoutTheOutliers(String model) {
    List<String> expected = new ArrayList<>();
    for (int round = 1; round <= 3; round++) {
      Dea run = grids(model + " --super", expected);
      double[] scores =
          Arrays.stream(run.numbers("score"))
              .map(score -> model.contains("output") ? 1 / score : score)
              .toArray();
      double[] sorted = Arrays.stream(scores).filter(Double::isFinite).sorted().toArray();
      double fence = 1.5 * quantile(sorted, 0.75) - 0.5 * quantile(sorted, 0.25);
      List<String> names = names(run, "units");
      IntStream.range(0, scores.length)
          .filter(unit -> !(scores[unit] <= fence))
          .mapToObj(names::get)
          .forEach(expected::add);
    }
    Dea fenced = grids(model + " --fence 0.5 --fence-rounds 3", List.of());
    assertTrue(expected.size() > 2, expected::toString);
    assertEquals(expected, names(fenced, "outliers"));
    List<String> all = names(fenced, "units");
    double[] scores = fenced.numbers("score");
    assertArrayEquals(
        grids(model, expected).numbers("score"),
        IntStream.range(0, all.size())
            .filter(unit -> !expected.contains(all.get(unit)))
            .mapToDouble(unit -> scores[unit])
            .toArray(),
        1e-9);
  }

  @Test
  void anOutlierScoresAtMostOneUnlessSuperEfficiencyIsAsked() throws IOException {
    Path table = table("unit,cost,lines/A,1,10/B,1,4/C,1,3.8/D,1,3.6/E,1,3.2");
    Dea run = Dea.run("efficiency", table, SMALL + " --fence 2");
    assertArrayEquals(new double[] {1, 1, 0.95, 0.9, 0.8}, run.numbers("score"), 1e-12);
    assertEquals(
        "fence, round 1: 2.5000 is above 0.4800",
        run.rows("units").get(0).get("outlier").getAsString());
    assertEquals(
        2.5, Dea.run("efficiency", table, SMALL + " --fence 2 --super").numbers("score")[0], 1e-12);
  }

  @Test
  void theDominanceTestComparesSquaredInefficiencies() throws IOException {
    Dea run =
        Dea.run(
            "efficiency",
            table("unit,cost,lines/A,1,10/B,1,4/C,1,3.8/D,1,3.6/E,1,3.2"),
            SMALL + " --dominance 5%");
    JsonObject outlier = run.rows("outliers").get(0);
    assertEquals(List.of("A"), names(run, "outliers"));
    assertEquals(
        (0.0025 + 0.01 + 0.04) / (0.36 + 0.3844 + 0.4096 + 0.4624),
        outlier.get("figure").getAsDouble(),
        1e-12);
    assertEquals(1 / 6.3882, outlier.get("limit").getAsDouble(), 1e-5);
  }

  @Test
  void aFenceThatNeverEndsIsRefusedWithAdviceThatWorks() {
    Dea.run("efficiency", GRIDS, LAST_YEAR + " --fence 2")
        .assertFails(2, "more than half of the units", "use --fence-rounds");
    assertFalse(grids("--fence 2 --fence-rounds 1", List.of()).rows("outliers").isEmpty());
  }

  @Test
  void aUnitThatIsNoPeerIsStillItsOwn() throws IOException {
    Path table = table("unit,cost,lines,size/A,1,10,Small/B,1,5,large/C,1,4,large/D,1,2,small2");
    assertArrayEquals(
        new double[] {1, 1, 0.8, 0.4},
        Dea.run("efficiency", table, SMALL + " --no-peer size=small,small2").numbers("score"),
        1e-12);
    Path reference = table("unit,cost,lines/A,1,8/B,1,5/C,1,4/D,1,3");
    assertArrayEquals(
        new double[] {1.25, 1, 0.8, 0.4},
        Dea.run("efficiency", table, SMALL + " --no-peer size=small,small2 --reference", reference)
            .numbers("score"),
        1e-12);
    Dea.run("efficiency", table, SMALL + " --no-peer size=tiny")
        .assertFails(2, "no value 'tiny'", "large");
    Dea.run("efficiency", table, SMALL + " --no-peer size=small,small2,large")
        .assertFails(2, "No unit is left");
  }

  @Test
  void aGoodYearLiesBeyondTheFrontierOfMeans() throws IOException {
    Path table = table("unit,year,cost,lines/A,2024,1,3/A,2025,1,5/B,2024,1,2/B,2025,1,1");
    Dea run = Dea.run("efficiency", table, SMALL + " --period year --frontier means");
    assertArrayEquals(new double[] {0.75, 1.25, 0.5, 0.25}, run.numbers("score"), 1e-12);
    assertEquals("A [mean]", run.rows("referencePeers").get(0).get("peer").getAsString());
    Dea.run("mpss", table, "--inputs cost --outputs lines --period year --frontier means")
        .assertFails(2, "Choose own, pooled or sequential");
  }

  @Test
  void aCircumstanceThatExplainsAllIsCorrectedAway() throws IOException {
    Path table = table("unit,cost,lines,snow/A,1,10,2/B,2,18,3/C,1,7,5/D,4,24,6");
    Dea run = Dea.run("efficiency", table, SMALL + " --correct-for snow");
    assertArrayEquals(new double[] {0, 1, 3, 4}, run.numbers("gaps.snow"), 1e-12);
    assertArrayEquals(new double[] {1, 1, 1, 1}, run.numbers("corrected"), 1e-12);
    assertEquals(-0.1, run.json().getAsJsonObject("coefficients").get("snow").getAsDouble(), 1e-12);
    Dea.run("efficiency", table, SMALL + " --correct-for snow --orientation output")
        .assertFails(2, "needs the input orientation");
    Dea.run(
            "efficiency",
            table,
            SMALL + " --correct-for snow,twice",
            "--define",
            "twice = 2 * snow")
        .assertFails(2, "follows from the others");
    Dea.run(
            "efficiency",
            table,
            SMALL + " --correct-for snow --reference",
            table("unit,cost,lines/A,1,9/Z,1,10"))
        .assertFails(2, "Unit 'Z [reference]'", "no scored unit has this name");
  }

  @Test
  void theBootstrapTakesBoundsOnWeightsAndLeavesOutliersOut() {
    double[] plain = grids("--returns crs --bootstrap 50", List.of()).numbers("biasCorrected");
    assertArrayEquals(
        plain,
        grids("--returns crs --bootstrap 50 --weight-ratio opex/capex=..1e9", List.of())
            .numbers("biasCorrected"),
        1e-4);
    Dea bounded = grids("--returns crs --bootstrap 50 --weight-ratio opex/capex=1..1", List.of());
    Dea summed =
        Dea.run(
            "efficiency",
            GRIDS,
            LAST_YEAR.replace("opex,capex", "cost") + " --returns crs",
            "--define",
            "cost = opex + capex");
    assertArrayEquals(summed.numbers("score"), bounded.numbers("score"), 1e-9);
    assertTrue(Arrays.stream(bounded.numbers("bias")).allMatch(bias -> bias > 0 && bias < 0.5));
    Dea fenced = grids("--returns crs --bootstrap 50 --fence 2", List.of());
    assertArrayEquals(
        grids("--returns crs --bootstrap 50", names(fenced, "outliers")).numbers("biasCorrected"),
        Arrays.stream(fenced.numbers("biasCorrected")).filter(Double::isFinite).toArray(),
        1e-9);
  }

  private static Dea grids(String options, List<String> without) {
    return Dea.run(
        "efficiency",
        GRIDS,
        LAST_YEAR
            + " "
            + options
            + (without.isEmpty() ? "" : " --without " + String.join(",", without)));
  }

  private static List<String> names(Dea run, String table) {
    return run.rows(table).stream().map(row -> row.get("unit").getAsString()).toList();
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    return sorted[(int) place] + place % 1 * (sorted[(int) place + 1] - sorted[(int) place]);
  }

  private Path table(String lines) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "table", ".csv"), lines.replace('/', '\n'));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.deaworkbench.solver.Backends;
import org.deaworkbench.solver.InstalledBackend;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole factors in very different units, where a search's tolerances and cuts can mislead it. */
@Tag("slow")
class WholeProofsTest {
  private static final int[] SCALES = {3, 1000, 30_000, 200, 20_000};
  private static final String NO_TIME = "--time-limit 0.001";

  /** {@code harm} and {@code objective} are the best plan's. */
  record Case(int seed, int units, String options, double harm, double objective) {}

  private static final List<Case> NEAR_TIES =
      List.of(
          new Case(
              1081,
              16,
              "--whole x3,x1,y2 --budget y1=+3645 --budget x3=-498304 "
                  + "--bounds x3=-10%..+10% --budget y2=+179182 --budget x1=+28 "
                  + "--keep-productivity",
              0,
              0.4022536865),
          new Case(
              1034,
              16,
              "--whole x3,x1,y1 --budget x1=-24 --budget y2=+159681 "
                  + "--bounds y2=-10%..+10% --budget y1=+3325 --bounds y1=-10%..+10% "
                  + "--budget x3=-470348 --bounds x3=-10%..+10%",
              0,
              0.2522387751),
          new Case(
              1095,
              16,
              "--whole x3,x1,x2 --budget x2=+8463 --budget y2=+337463 "
                  + "--bounds y2=-10%..+10% --budget x1=-54 --bounds x1=-10%..+10% "
                  + "--budget x3=-455173 --bounds x3=-10%..+10% --keep-productivity",
              0.0000140222,
              0.3627458613),
          new Case(
              1020,
              16,
              "--whole y2,x3,x1 --budget x1=+19 --bounds x1=-10%..+10% "
                  + "--budget y2=+273682 --budget x2=-7083 --budget x3=-187924 "
                  + "--bounds x3=-10%..+10%",
              0,
              0.2655494036));

  @TempDir Path folder;

  static Stream<String> solvers() {
    return Backends.installed().all().stream()
        .filter(backend -> backend.isAvailable() || Boolean.getBoolean("dea.requireGlpk"))
        .map(InstalledBackend::id);
  }

  /** Rounding alone does more harm or loss than it must. */
  static Stream<Case> poorlyRounded() {
    return Stream.of(
        new Case(
            186,
            10,
            "--whole x1,y1,y2 --budget y1=+1357 --budget y2=+749465 "
                + "--bounds y2=-10%..+10% --budget x1=+18 --bounds x1=-10%..+10%",
            0,
            0.3656847102),
        new Case(
            88,
            10,
            "--whole x1,x2 --budget x2=+4918 --budget x3=-295475 "
                + "--bounds x3=-10%..+10% --budget x1=-80 --keep-productivity",
            0.0011275279,
            0.2755624500),
        new Case(
            94,
            10,
            "--whole x2,y2,x1 --budget x2=+5361 --budget x1=+45 "
                + "--budget y2=+315363 --budget x3=-799954 --keep-productivity",
            0.0022964940,
            0.2732965782));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aProvenPlanIsTheBest(String solver) throws IOException {
    for (Case each : NEAR_TIES) {
      JsonObject plan = allocate(each, "--format json --solver " + solver).json();
      assertEquals(each.harm(), figure(plan, "harm"), 1e-8, each.toString());
      assertEquals(each.objective(), figure(plan, "objective"), 1e-8, each.toString());
      assertEquals(0, figure(plan, "optimalityGap"), each.toString());
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void totalsOutOfReachAreRefused(String solver) throws IOException {
    allocate(
            99,
            10,
            "--whole y1,x3 --budget y1=+1233 --budget x2=+5914 --budget x3=-700768 --solver "
                + solver)
        .assertFails(3, "Try: dea allocate");
  }

  @ParameterizedTest
  @MethodSource("poorlyRounded")
  void aSearchThatStopsBeforeTheObjectiveLeavesATrueGap(Case each) throws IOException {
    JsonObject plan = allocate(each, NO_TIME + " --format json").json();
    double gap = figure(plan, "optimalityGap");
    assertTrue(gap > 0);
    assertTrue(figure(plan, "objective") - gap <= each.objective());
    assertFalse(allocate(each, NO_TIME).prose().contains("No such plan is better"));
  }

  private Dea allocate(Case each, String more) throws IOException {
    return allocate(each.seed(), each.units(), each.options() + " " + more);
  }

  private Dea allocate(int seed, int units, String options) throws IOException {
    Random random = new Random(seed);
    StringBuilder table = new StringBuilder("unit,x1,x2,x3,y1,y2");
    for (int unit = 0; unit < units; unit++) {
      long size = 5 + random.nextInt(95);
      table.append("\nU").append(unit);
      for (int scale : SCALES) {
        table.append(',').append(size * scale * (500 + random.nextInt(1000)) / 1000);
      }
    }
    Path file = Files.writeString(folder.resolve("units.csv"), table);
    return Dea.run("allocate", file, "--inputs x1,x2,x3 --outputs y1,y2 " + options);
  }

  private static double figure(JsonObject plan, String name) {
    return plan.get(name).getAsDouble();
  }
}

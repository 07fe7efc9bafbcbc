package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosuresTest {
  private static final String PLAN =
      RandomTable.ROLES
          + " --method totals --minimise x1 --budget y1>=0 --budget y2>=0 --bounds x1=-10%..+30%"
          + " --bounds x2=-10%..+30% --bounds y1=-10%..+30% --bounds y2=-10%..+30%";
  private static final String SMALL =
      "--inputs staff --outputs sales --method totals --minimise staff --returns crs --budget"
          + " sales>=0 --bounds staff=0..+50% --bounds sales=0..+50% --format json";

  @TempDir Path folder;

  @Test
  void theWorkMovesAsFarAsTheOthersCanTakeIt() throws IOException {
    Dea run = Dea.run("allocate", shops(), SMALL + " --close 2");
    // Closing C saves 8 staff and costs 2 at A. Closing B too would leave more than A can take.
    assertArrayEquals(new double[] {12, 6, 0}, run.numbers("planned.staff"), 1e-9);
    assertArrayEquals(new double[] {0, 0.25, 0.25}, gains(run), 1e-9);
    assertEquals(
        List.of("A"),
        run.rows("takeovers").stream().map(row -> row.get("unit").getAsString()).toList());
    assertTrue(run.rows("units").get(2).get("closed").getAsBoolean());
    assertTrue(Double.isNaN(run.numbers("reevaluated.distance")[2]));
  }

  @Test
  void aPinOrAGroupsMinimumKeepsAUnitOpen() throws IOException {
    for (String rule :
        List.of(
            "--pin staff[C]=0",
            "--group region --keep-open 1",
            "--group region --keep-open south=1")) {
      assertEquals(
          "B",
          Dea.run("allocate", shops(), SMALL + " --close 2 " + rule)
              .rows("closures")
              .get(2)
              .get("closed")
              .getAsString(),
          rule);
    }
    Dea.run("allocate", shops(), SMALL + " --close 1 --group region --keep-open south=2")
        .assertFails(2, "'south' has only 1 unit");
  }

  @Test
  void aCutThatOnlyAClosureCanMeetHasAPlan() throws IOException {
    Dea run = Dea.run("allocate", shops(), SMALL + " --close 1 --budget staff<=-5");
    assertArrayEquals(new double[] {Double.NaN, 0.25}, gains(run), 1e-9);
    Dea.run("allocate", shops(), SMALL + " --close 1 --budget staff<=-7")
        .assertFails(3, "even with the closures allowed", "Try: dea");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--refine; refining",
        "--whole staff; whole numbers",
        "--years 2; milestones",
        "--noise 5%; noise",
        "--soft sales; soft budgets",
        "--sweep sales=0..1; sweeps"
      })
  void whatItCannotHonourIsRefused(String option, String reason) throws IOException {
    Dea.run("allocate", shops(), SMALL + " --close 1 " + option)
        .assertFails(2, "Closures go without " + reason);
  }

  /**
   * The oracle lets only one pair close at a time, by putting the others in a group that must stay.
   */
  @ParameterizedTest
  @CsvSource({
    "0, --efficiency-gain 50%",
    "3, --efficiency-gain 100% --keep-productivity",
    "2, --returns crs"
  })
  void moreClosuresNeverLowerTheGainAndTwoAreTheBestOfAllPairs(int seed, String settings)
      throws IOException {
    List<String> rows = RandomTable.rows(8, seed);
    Path table = RandomTable.write(folder, rows);
    Dea run = Dea.run("allocate", table, PLAN + " --close 4 " + settings);
    double[] gains = gains(run);
    IntStream.range(1, gains.length).forEach(most -> assertTrue(gains[most] >= gains[most - 1]));
    assertTrue(gains[4] > gains[0]);
    assertEquals(gains[4], run.json().get("gain").getAsDouble(), 1e-8);
    assertArrayEquals(
        run.numbers("planned.x1"),
        Dea.run("allocate", table, PLAN + " --close 4 --solver ojalgo " + settings)
            .numbers("planned.x1"),
        1e-6);
    double best = 0;
    for (int pair :
        IntStream.range(0, 1 << 8).filter(subset -> Integer.bitCount(subset) == 2).toArray()) {
      Path marked =
          RandomTable.write(
              folder,
              "unit,x1,x2,y1,y2,may",
              IntStream.range(0, 8)
                  .mapToObj(unit -> rows.get(unit) + ((pair >> unit & 1) == 1 ? ",go" : ",stay"))
                  .toList());
      best =
          Math.max(
              best,
              gains(
                  Dea.run(
                      "allocate",
                      marked,
                      PLAN + " --close 2 --group may --keep-open stay=6 " + settings))[2]);
    }
    assertEquals(best, gains[2], 1e-7);
  }

  @Test
  void theSecondOpinionExpectsNothingOfAClosedUnit() {
    Dea run =
        Dea.run(
            "allocate",
            Dea.EXAMPLES.resolve("dairies.csv"),
            "--period year --inputs cows,labour,feed --fixed-inputs land --outputs milk --method"
                + " totals --minimise labour --budget milk>=0 --bounds cows=-20%..+20% --bounds"
                + " labour=-20%..+20% --bounds feed=-20%..+20% --bounds milk=-20%..+20% --response"
                + " fitted --close 2 --format json");
    double[] expected = run.numbers("expected.milk");
    assertEquals(2, Arrays.stream(expected).filter(milk -> milk == 0).count());
    double change =
        Arrays.stream(expected).sum() - Arrays.stream(run.numbers("observed.milk")).sum();
    assertEquals(
        change, run.json().getAsJsonObject("expectedChange").get("milk").getAsDouble(), 1e-6);
    assertTrue(
        run.json().getAsJsonObject("expectedChangeLow").get("milk").getAsDouble() < change
            && change < run.json().getAsJsonObject("expectedChangeHigh").get("milk").getAsDouble());
  }

  private static double[] gains(Dea run) {
    return run.rows("closures").stream()
        .map(row -> row.get("gain"))
        .mapToDouble(gain -> gain.isJsonNull() ? Double.NaN : gain.getAsDouble())
        .toArray();
  }

  private Path shops() throws IOException {
    return RandomTable.write(
        folder,
        "shop,staff,sales,region",
        List.of("A,10,100,north", "B,6,40,north", "C,8,20,south"));
  }
}

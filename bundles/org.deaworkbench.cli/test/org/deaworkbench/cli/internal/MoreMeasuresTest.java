package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MoreMeasuresTest {
  @TempDir Path folder;

  /** The manual's worked examples, each worked out by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shops.csv   | --model ram                                        | score      | 0.75
          shops.csv   | --model directional --direction range              | score      | 0.33333333
          shops.csv   | --model directional --direction staff=1,sales=10   | score      | 1.14285714
          shops.csv   | --model nonradial                                  | score      | 0.30555556
          shops.csv   | --model nonradial --factor-weights sales=1         | score      | 0.66666667
          shops.csv   | --model ebm --epsilon 0                            | score      | 0.5625
          shops.csv   | --weight-bound staff=0.1..                         | score      | 0.56666667
          towns.csv   | --model benefit-of-doubt                           | score      | 0.88888889
          towns.csv   | --model benefit-of-doubt --share 0.2..             | score      | 0.55813953
          clinics.csv | --returns crs --range visits=visits_low..visits_high | worstScore | 0.75757576
          clinics.csv | --returns crs --range visits=visits_low..visits_high | bestScore  | 1
          clinics.csv | --returns crs --range visits=visits_low..visits_high --alpha 1 | worstScore | 0.95
          clinics.csv | --model order-m --m 2 --orientation output         | score      | 0.70614035
          """)
  void theFourthUnitScores(String table, String options, String field, double expected) {
    assertEquals(expected, scores(Dea.EXAMPLES.resolve(table), options, field)[3], 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --model order-m --m 2000                  | --returns fdh
          --model ebm --epsilon 0                   | --returns crs
          --weight-bound staff=..1000 --returns crs | --returns crs
          """)
  void aMeasureMeetsAnotherAtItsLimit(String options, String other) {
    Path shops = Dea.EXAMPLES.resolve("shops.csv");
    assertArrayEquals(scores(shops, other, "score"), scores(shops, options, "score"), 1e-9);
  }

  @Test
  void boundsOnAWeightHoldInTheWeights() {
    for (JsonObject shop :
        Dea.run(
                "efficiency",
                Dea.EXAMPLES.resolve("shops.csv"),
                "--returns crs --weight-bound staff=0.05..0.08 --format json")
            .rows("units")) {
      double weight = shop.getAsJsonObject("weights").get("staff").getAsDouble();
      assertTrue(weight >= 0.05 - 1e-9 && weight <= 0.08 + 1e-9, shop.toString());
      assertEquals(
          shop.get("score").getAsDouble(),
          shop.getAsJsonObject("weights").get("sales").getAsDouble()
              * shop.getAsJsonObject("observed").get("sales").getAsDouble(),
          1e-9);
    }
  }

  /** To the mathematics, a fixed output is what a fixed undesirable input is: more of it, held. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "efficiency | --orientation output | score",
        "efficiency | --model sbm | score",
        "efficiency | --model ram | score",
        "efficiency | --model nonradial | score",
        "mpss | | distance",
        "allocate | --budget capital=+1% | after"
      })
  void aFixedOutputIsHeldByEveryModelAndPlan(String command, String options, String field) {
    String roles =
        Objects.toString(options, "") + " --format json --inputs capital --outputs income ";
    Function<String, double[]> found =
        role ->
            Dea.run(command, Dea.EXAMPLES.resolve("gas.csv"), roles + role).rows("units").stream()
                .map(unit -> unit.get(field))
                .mapToDouble(
                    value ->
                        (value.isJsonObject() ? value.getAsJsonObject().get("distance") : value)
                            .getAsDouble())
                .toArray();
    double[] held = found.apply("--fixed-outputs subscribers");
    // The two roles put their rows in another order, which shows in the last digit.
    assertArrayEquals(found.apply("--fixed-undesirable-inputs subscribers"), held, 1e-12);
    double[] free = found.apply("");
    assertTrue(
        IntStream.range(0, held.length).anyMatch(unit -> Math.abs(held[unit] - free[unit]) > 1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          efficiency | --fixed-outputs subscribers --model ebm               | can't use the fixed output 'subscribers'
          scale      | --fixed-outputs subscribers                           | can't use the fixed output 'subscribers'
          allocate   | --fixed-outputs subscribers --budget capital=+1% --method published | can't use the fixed output
          allocate   | --fixed-outputs subscribers --budget subscribers=+1%  | no plan changes it
          efficiency | --model benefit-of-doubt                              | can't use the input 'capital'
          efficiency | --model ram --returns crs                             | takes the returns vrs
          efficiency | --model directional --direction range --returns crs   | needs vrs
          efficiency | --model directional --direction capital=-1            | can't be negative
          efficiency | --model ebm --factor-weights income=1                 | 'income' can't have a weight
          efficiency | --m 5                                                 | It goes with the order-m model
          efficiency | --range income=subscribers..network                   | is outside its range
          allocate   | --budget capital=+1% --noise 5                        | write it as in 5%
          allocate   | --budget capital=+1% --draws 9                        | go with noise
          explain    | --environment capital                                 | already part of them
          """)
  void whatCannotBeHonouredIsRefused(String command, String options, String reason) {
    Dea.run(
            command,
            Dea.EXAMPLES.resolve("gas.csv"),
            "--inputs capital --outputs income " + options)
        .assertFails(2, reason);
  }

  @Test
  void aUnitThatCannotBeScoredGetsANullAndAReason() throws IOException {
    Path table = Files.writeString(folder.resolve("zero.csv"), "unit,(O)a,(O)b\nA,1,2\nB,3,0\n");
    JsonObject b =
        Dea.run("efficiency", table, "--model benefit-of-doubt --share 0.1.. --format json")
            .rows("units")
            .get(1);
    assertTrue(
        b.get("score").isJsonNull() && b.get("status").getAsString().contains("an output of 0"),
        b.toString());
  }

  private static double[] scores(Path table, String options, String field) {
    return Dea.run("efficiency", table, options + " --format json").rows("units").stream()
        .mapToDouble(
            unit -> unit.get(field).isJsonNull() ? Double.NaN : unit.get(field).getAsDouble())
        .toArray();
  }
}

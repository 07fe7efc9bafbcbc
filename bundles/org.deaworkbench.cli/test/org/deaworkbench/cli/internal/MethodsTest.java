package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans small enough to work out by hand. */
class MethodsTest {
  /** The frontier runs from A to B. C makes as much as A with twice the fuel and the staff. */
  private static final String TABLE =
      "unit,side,(I)fuel,(I)staff,(O)power\nA,east,10,2,20\nB,west,30,2,40\nC,west,20,4,20\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --budget fuel=+10 --efficiency-gain 100%                                   | 20
          --budget fuel=+10 --efficiency-gain 100% --pin power[C]=0                  | 10
          --budget fuel=+10 --bounds power=0.. --bounds power[C]=0..0                | 10
          --budget fuel=+10 --pin power[C]=0 --group side --budget fuel[east]<=+4    | 4
          --bounds fuel=0.. --pin power[C]=0 --bounds staff=0..0 --budget 2*fuel+staff<=+6 | 3
          """)
  void totalsGetsTheMostOfItsGoal(String options, double morePower) throws IOException {
    assertEquals(
        morePower / 80,
        allocate("--method totals --maximise power " + options).json().get("gain").getAsDouble(),
        1e-9);
  }

  @Test
  void aSoftBudgetIsMissedByNoMoreThanItMustBe() throws IOException {
    Dea run =
        allocate(
            "--method totals --minimise fuel --efficiency-gain 100% --budget power>=+100% --soft"
                + " power");
    assertEquals(0.5, run.json().get("miss").getAsDouble(), 1e-9);
    assertEquals(-0.5, run.json().get("gain").getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fuel=0                     | 12 | 36 | 12
          fuel=@25                   | 5  | 15 | 5
          fuel=0 --pin fuel[C]=0     | 10 | 30 | 20
          fuel=@52 --whole fuel      | 11 | 31 | 10
          """)
  void zeroSumSharesByNeed(String options, double first, double second, double third)
      throws IOException {
    assertArrayEquals(
        new double[] {first, second, third},
        allocate("--method zero-sum --budget " + options).rows("units").stream()
            .mapToDouble(unit -> unit.getAsJsonObject("planned").get("fuel").getAsDouble())
            .toArray(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --method totals --budget fuel=+1                        | needs a goal
          --maximise power --budget fuel=+1                       | only the method totals has goals
          --method totals --maximise fuel                         | has no end
          --method totals --maximise power=0                      | a weight above 0
          --method totals --maximise power=x                      | as in sales or sales=2
          --method totals --maximise power --minimise power       | given twice
          --method zero-sum --budget power=+1                     | an input or an undesirable output
          --method zero-sum --budget fuel<=+1                     | one exact budget
          --method zero-sum --budget fuel=+1 --bounds fuel=0..1   | takes no bounds
          --method zero-sum --budget fuel=+1 --keep-productivity  | not the setting 'keep productivity'
          --method zero-sum --budget fuel=-100%                   | leaves nothing
          --budget fuel[east]=+1                                  | needs --group
          --group side --budget fuel[est]=+1                      | Did you mean 'east'?
          --group side --budget fuel[east]=+1                     | alone lets nothing move
          --budget fuel*2+staff<=+1                               | each price before its factor
          --budget 0*fuel+staff<=+1                               | prices above 0
          --budget fuel=+1 --soft power                           | no budget for that
          --budget fuel=+1 --efficiency-gain 0.5                  | as in 25%
          --budget fuel=+1 --efficiency-gain 120%                 | from 0% to 100%
          """)
  void whatMakesNoSenseIsRefusedWithTheReason(String options, String reason) throws IOException {
    allocate(options).assertFails(2, reason);
  }

  @ParameterizedTest
  @CsvSource({
    "WEST, different groups",
    "west., different groups",
    "\uff57est, different groups",
    "'', Unit 'C' has no side"
  })
  void aUnitThatSlipsOutOfItsGroupIsWarnedOf(String group, String warning) throws IOException {
    Path table =
        Files.writeString(folder.resolve("slip.csv"), TABLE.replace("C,west", "C," + group));
    String warnings =
        Dea.run("allocate", table, "--group side --budget fuel[west]=+1 --bounds fuel=0..2").err();
    assertTrue(warnings.contains(warning), warnings);
  }

  @Test
  void everySettingSurvivesSaving() throws IOException {
    Path study = folder.resolve("all.dea");
    Dea direct =
        allocate(
            "--method totals --maximise power=2 --keep-productivity --efficiency-gain 30% --group"
                + " side --budget fuel[west]<=+5% --budget 2*fuel+staff<=+9% --soft fuel[west]"
                + " --bounds fuel=-20%..+20% --bounds staff=-1..+1 --sweep fuel[west]=0..+9%"
                + " --steps 2",
            "--save", study);
    assertEquals(direct.json(), Dea.run("run", study, "--format json").json());
    assertEquals(0.09 * 50, direct.rows("budgetSweep").get(1).get("total").getAsDouble(), 1e-9);
  }

  private Dea allocate(String options, Object... more) throws IOException {
    return Dea.run(
        "allocate",
        Files.writeString(folder.resolve("t.csv"), TABLE),
        options + " --format json",
        more);
  }
}

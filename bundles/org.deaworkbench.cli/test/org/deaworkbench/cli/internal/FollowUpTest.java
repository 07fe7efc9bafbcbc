package org.deaworkbench.cli.internal;

import static org.deaworkbench.cli.internal.ExactFarms.number;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FollowUpTest {
  private static final String HEADER = "farm,cows,feed,rain,milk";
  private static final List<String> CAUSES =
      List.of("notCarriedOut", "didNotRespond", "circumstances", "overpromised");

  @TempDir Path folder;
  private Path study;
  private Dea plan;

  @BeforeEach
  void makeAPlan() throws IOException {
    study = folder.resolve("plan.dea");
    plan =
        Dea.run(
            "allocate",
            ExactFarms.write(folder, 2),
            ExactFarms.MOST_MILK + "--years 2 --format json --save",
            study);
  }

  @Test
  void aPlanThatIsCarriedOutFallsShortOnlyByWhatWasNeverExpected() throws IOException {
    JsonObject result = followUp(rows("planned", 1, 1), "").json();
    assertEquals(1, number(result, "carriedOut.feed"), 1e-9);
    assertCauses(result, 0, 0, 0, overpromised());
    assertTrue(overpromised() < -1);
  }

  @Test
  void aPlanThatIsIgnoredLosesAllThatWasExpected() throws IOException {
    Dea run = followUp(rows("observed", 1, 1), "");
    assertTrue(run.err().contains("the very values that the plan starts from"), run.err());
    JsonObject result = run.json();
    assertEquals(0, number(result, "carriedOut.feed"), 1e-9);
    assertCauses(result, -number(plan.json(), "expectedChange.milk"), 0, 0, overpromised());
  }

  @Test
  void aPoorResponseIsToldFromPoorRain() throws IOException {
    double expected =
        plan.rows("units").stream().mapToDouble(unit -> number(unit, "expected.milk")).sum();
    double dry = Math.pow(0.5, 0.2);
    assertCauses(
        followUp(rows("planned", 0.5, 0.9), "").json(),
        0,
        -0.1 * dry * expected,
        (dry - 1) * expected,
        overpromised());
  }

  @Test
  void aMilestoneIsFollowedUpByItsYear() throws IOException {
    List<String> halfWay = rows("year1", 1, 1);
    assertEquals(1, number(followUp(halfWay, "--year 1").json(), "carriedOut.cows"), 1e-9);
    assertEquals(0.5, number(followUp(halfWay, "").json(), "carriedOut.cows"), 1e-9);
    followUp(halfWay, "--year 3").assertFails(2, "no milestone for year 3");
  }

  @Test
  void unitsAreMatchedByNameAndTheOthersAreNamed() throws IOException {
    List<String> rows = rows("planned", 1, 1);
    rows.set(0, rows.get(0).replace("F0", "Newcomer"));
    rows.set(1, rows.get(1).replace("F1", "f1"));
    Collections.reverse(rows);
    Dea run = followUp(rows, "");
    assertEquals(ExactFarms.FARMS - 1, run.rows("units").size());
    assertEquals(0, number(run.json(), "didNotRespond.milk"), 1e-6);
    assertTrue(run.err().matches("(?s).*not in the new values.*F0.*Newcomer.*"), run.err());
  }

  @Test
  void aTableThatDoesNotFitThePlanIsRefused() throws IOException {
    followUp(List.of("X,1,1,1,1", "Y,2,2,2,3"), "")
        .assertFails(2, "No unit of the new values has a name of the plan's");
    followUp(List.of("F0,1,,1,1", "F1,2,2,2,3"), "").assertFails(2, "feed");
    Dea.run("follow-up", study, "", folder.resolve("farms.csv"))
        .assertFails(2, "has nothing after 2022");
    Dea.run(
            "follow-up",
            study,
            "",
            Files.writeString(
                folder.resolve("few.csv"), "farm,cows,feed,rain\nF0,1,2,3\nF1,2,3,4\n"))
        .assertFails(2, "needs a column for each factor", "milk");
  }

  /** The farms take these inputs, and answer to them as always, but for the two multiples. */
  private List<String> rows(String inputs, double rain, double luck) {
    List<String> rows = new ArrayList<>();
    for (JsonObject unit : plan.rows("units")) {
      double cows = number(unit, inputs + ".cows");
      double feed = number(unit, inputs + ".feed");
      double growth =
          ExactFarms.response(
              cows / number(unit, "observed.cows"), feed / number(unit, "observed.feed"), rain);
      rows.add(
          ExactFarms.row(
              unit.get("unit").getAsString(),
              cows,
              feed,
              rain * number(unit, "observed.rain"),
              luck * growth * number(unit, "observed.milk")));
    }
    return rows;
  }

  private Dea followUp(List<String> rows, String options) throws IOException {
    Path table =
        Files.writeString(folder.resolve("new.csv"), HEADER + "\n" + String.join("\n", rows));
    return Dea.run("follow-up", study, options + " --format json", table);
  }

  private double overpromised() {
    return number(plan.json(), "expectedChange.milk") - number(plan.json(), "promisedChange.milk");
  }

  private static void assertCauses(JsonObject result, double... expected) {
    assertArrayEquals(
        expected,
        CAUSES.stream().mapToDouble(cause -> number(result, cause + ".milk")).toArray(),
        1e-5);
    assertEquals(
        number(result, "actualChange.milk") - number(result, "plannedChange.milk"),
        Arrays.stream(expected).sum(),
        1e-5);
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Decimals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class RefusalsTest {
  private static final List<String> FACTORS = List.of("x1", "x 2", "y", "b");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

  @Property(seed = "1")
  void everyRefusalEndsWithACommandThatGivesAPlan(@ForAll long seed) throws IOException {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Path table = Files.writeString(Files.createTempFile("my table", ".csv"), table(random));
    try {
      List<String> arguments = new ArrayList<>(List.of("allocate", table.toString()));
      arguments.addAll(options(random));
      Dea refused = Dea.run(arguments);
      assertNotEquals(1, refused.exit(), arguments + refused.err());
      Assume.that(refused.exit() == 3);
      List<String> suggested = suggestion(refused);
      Dea again = Dea.run(suggested);
      assertEquals(0, again.exit(), arguments + refused.err() + again.err());
      assertEquals(percentages(arguments), percentages(suggested), refused.err());
    } finally {
      Files.delete(table);
    }
  }

  @Test
  void aTotalOfNothingComesWithTheBoundsThatItNeeds(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,1,2\nB,2,3\n");
    List<String> suggested = suggestion(Dea.run("allocate", table, "--budget y=+5%"));
    assertEquals(List.of("--budget", "y=0%", "--bounds", "y=0..0"), suggested.subList(2, 6));
    assertEquals(0, Dea.run(suggested).exit());
  }

  @Test
  void theLeastEfficiencyGainIsNamed() {
    List<String> suggested =
        suggestion(Dea.gas("allocate", Dea.GAS_BUDGETS + " --efficiency-gain=0%"));
    assertEquals("--efficiency-gain", suggested.get(suggested.size() - 2));
    assertEquals(0, Dea.run(suggested).exit());
    double least = Amount.parse(suggested.get(suggested.size() - 1)).number();
    Dea.gas("allocate", Dea.GAS_BUDGETS + " --efficiency-gain " + (least - 0.1) + "%")
        .assertFails(3, "gives a plan is " + Decimals.exact(least) + "%");
  }

  @Test
  void strictProtectionAndWholeNumbersAreKept() {
    List<String> suggested =
        suggestion(
            Dea.gas(
                "allocate",
                "--budget staff=+300% --protect strict --whole staff --time-limit 1 --format"
                    + " json"));
    assertTrue(suggested.containsAll(List.of("strict", "--whole")), suggested.toString());
    assertEquals(0, Dea.run(suggested).json().get("harm").getAsDouble());
  }

  /** Two units have room for half a unit of output each. */
  @Test
  void onlyAProofThatNoWholePlanExistsIsARefusal(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "unit,(I)x,(O)y\nA,1,2\nB,1,1.5\nC,1,1.5\n");
    Dea.run("allocate", table, "--budget y=+1 --whole y --time-limit 0.000001")
        .assertFails(1, "One may still exist");
    assertEquals(
        0, Dea.run(suggestion(Dea.run("allocate", table, "--budget y=+1 --whole y"))).exit());
  }

  private static List<String> suggestion(Dea refused) {
    refused.assertFails(3, "No plan exists");
    String last = refused.err().lines().reduce((earlier, later) -> later).orElseThrow();
    assertTrue(last.startsWith("Try: dea allocate "), refused.err());
    return WORD.matcher(last)
        .results()
        .skip(2)
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group(2)))
        .toList();
  }

  private static List<Boolean> percentages(List<String> arguments) {
    return IntStream.range(1, arguments.size())
        .filter(i -> arguments.get(i - 1).equals("--budget"))
        .mapToObj(i -> arguments.get(i).endsWith("%"))
        .toList();
  }

  /** With zeros, and with sizes up to three orders apart. */
  private static String table(Random random) {
    StringBuilder table =
        new StringBuilder("unit,side,(I)x1,(I)x 2,(O)y,(UO)b\nU0,east,3,4,5,6\nU1,west,9,8,9,7\n");
    boolean zeros = random.nextBoolean();
    for (int unit = 3 + random.nextInt(8); unit > 1; unit--) {
      double size = Math.pow(10, random.nextInt(3));
      table.append("U").append(unit).append(random.nextBoolean() ? ",east" : ",west");
      FACTORS.forEach(
          factor ->
              table
                  .append(',')
                  .append(
                      zeros && random.nextInt(8) == 0
                          ? 0
                          : Math.round(100 * size * (1 + random.nextDouble(9))) / 100.0));
      table.append('\n');
    }
    return table.toString();
  }

  private static List<String> options(Random random) {
    if (random.nextInt(20) == 0) {
      return List.of(
          "--method",
          "zero-sum",
          "--budget",
          "b=-7%",
          "--whole",
          "b",
          "--pin",
          "b[U1]=" + (random.nextInt(30) - 20) / 2.0);
    }
    List<String> options = new ArrayList<>(List.of("--group", "side", "--time-limit", "1"));
    for (String factor : FACTORS) {
      int better = factor.equals("y") ? 1 : -1;
      int percent = better * (random.nextInt(50) - 10);
      String total =
          random.nextInt(3) > 0
              ? percent + "%"
              : random.nextInt(3) > 0 ? 7.5 * percent + "" : "@" + 20 * random.nextInt(30);
      maybe(
          options,
          random,
          2,
          "--budget",
          factor + List.of("=", "=", "<=", ">=").get(random.nextInt(4)) + total);
      maybe(
          options,
          random,
          2,
          "--bounds",
          factor + (random.nextInt(8) == 0 ? "=-50%..-20%" : "=-20%..+20%"));
      maybe(options, random, 12, "--pin", factor + "[U1]=" + (random.nextInt(40) - 20) / 2.0);
      maybe(
          options, random, 10, "--budget", factor + "[east]=" + random.nextInt(30) * better + "%");
      maybe(options, random, 8, "--whole", factor);
    }
    maybe(options, random, 8, "--budget", "3*x1+x 2<=-15%");
    maybe(options, random, 3, "--protect", "strict");
    maybe(options, random, 8, "--soft", "y");
    maybe(options, random, 3, "--keep-productivity");
    maybe(options, random, 4, "--efficiency-gain", 20 * random.nextInt(4) + "%");
    int method = random.nextInt(8);
    options.addAll(
        method == 0
            ? List.of("--method", "published")
            : method < 3 ? List.of("--method", "totals", "--maximise", "y") : List.of());
    return options;
  }

  private static void maybe(List<String> options, Random random, int oneIn, String... words) {
    if (random.nextInt(oneIn) == 0) {
      options.addAll(List.of(words));
    }
  }
}

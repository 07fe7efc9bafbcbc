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
import org.junit.jupiter.params.provider.ValueSource;

class OverheadTest {
  private static final String METHOD = " --method fixed-cost --cost 100";

  @TempDir Path folder;

  @Test
  void aShareLiesBetweenAllOutputAndAllSurplus() throws IOException {
    // With v = 0 the shares follow sales. At most v can be u, where B pays nothing.
    Path table = RandomTable.write(folder, "unit,staff,sales", List.of("A,1,3", "B,1,1"));
    Dea run = Dea.run("allocate", table, "--inputs staff --outputs sales --format json" + METHOD);
    assertArrayEquals(new double[] {75, 0}, run.numbers("leastShare"), 1e-9);
    assertArrayEquals(new double[] {100, 25}, run.numbers("mostShare"), 1e-9);
    assertArrayEquals(new double[] {87.5, 12.5}, run.numbers("share"), 1e-7);
    assertArrayEquals(new double[] {50, 50}, run.numbers("shareBySize"), 1e-9);
    Dea.run("allocate", table, "--inputs staff --outputs sales --budget staff=+1" + METHOD)
        .assertFails(2, "but not the setting 'budgets'");
    Dea.run("allocate", table, "--inputs staff --outputs sales --method fixed-cost")
        .assertFails(2, "--cost 1000");
    Dea.run("allocate", table, "--inputs staff --outputs sales --budget staff=+1 --cost 5")
        .assertFails(2, "goes with the method fixed-cost");
  }

  @Test
  void unitsThatAreAlikeButForSizeHaveOneSplit() throws IOException {
    Dea run =
        Dea.run(
            "allocate",
            RandomTable.write(folder, "unit,staff,sales", List.of("A,1,2", "B,3,6")),
            "--inputs staff --outputs sales --format json" + METHOD);
    assertArrayEquals(new double[] {25, 75}, run.numbers("share"), 1e-9);
    assertEquals(0, run.json().get("spread").getAsDouble());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void withItsShareEveryUnitIsEfficientOnEveryBackend(int seed) throws IOException {
    List<String> rows = RandomTable.rows(25, seed);
    Path table = RandomTable.write(folder, rows);
    double[] shares = Dea.run("allocate", table, RandomTable.ROLES + METHOD).numbers("share");
    assertEquals(100, Arrays.stream(shares).sum(), 1e-7);
    assertArrayEquals(
        shares,
        Dea.run("allocate", table, RandomTable.ROLES + METHOD + " --solver ojalgo")
            .numbers("share"),
        1e-6);
    Path charged =
        RandomTable.write(
            folder,
            "unit,x1,x2,y1,y2,share",
            IntStream.range(0, 25).mapToObj(unit -> rows.get(unit) + "," + shares[unit]).toList());
    assertTrue(
        Arrays.stream(
                Dea.run("efficiency", charged, RandomTable.ROLES + " --inputs share --returns crs")
                    .numbers("score"))
            .allMatch(score -> score > 1 - 1e-7));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Networks over several periods, and chains with other roles than input and output. */
class NetworkFormsTest {
  @TempDir Path folder;

  @Test
  void eachPeriodOfANetworkHasItsOwnFrontier() throws IOException {
    List<String> rows =
        Stream.of(2L, 4L)
            .flatMap(year -> RandomTable.rows(12, year).stream().map(row -> row + ",202" + year))
            .toList();
    Path table = RandomTable.write(folder, "unit,x1,x2,z,y,year", rows);
    String roles = "--inputs x1,x2 --intermediates z --outputs y --format json ";
    assertArrayEquals(
        Dea.run("network", table, roles + "--where year=2024").numbers("score"),
        Arrays.copyOfRange(
            Dea.run("network", table, roles + "--period year").numbers("score"), 12, 24),
        1e-9);
  }

  /** With one mix for both stages, B can halve its input and its waste, and double its output. */
  @Test
  void aChainWithAnUndesirableOutputHasAScore() throws IOException {
    Path table = RandomTable.write(folder, "unit,x,z,y,waste", List.of("A,1,1,2,1", "B,2,1,1,2"));
    double[] scores =
        Dea.run(
                "network",
                table,
                "--inputs x --intermediates z --outputs y --undesirable-outputs waste --format"
                    + " json")
            .numbers("score");
    assertArrayEquals(new double[] {1, (1 - 0.5 * 0.5) / (1 + 0.5 * (1 + 0.5) / 2)}, scores, 1e-9);
  }
}

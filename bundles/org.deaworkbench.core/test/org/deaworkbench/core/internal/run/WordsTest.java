package org.deaworkbench.core.internal.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void theHighestKeepTheTablesOrderAmongEquals() {
    double[] ranks = {1, 2, Double.NaN, 3, 2, 2, 0};
    Dataset data =
        new Dataset(
            List.of("A", "B", "C", "D", "E", "F", "G"),
            List.of("x"),
            List.of(Role.INPUT),
            new double[ranks.length][1]);

    assertEquals(
        List.of("D (3.0000)", "B (1.0000)", "E (4.0000)"),
        Words.highest(data, unit -> ranks[unit], 0, unit -> unit));
    assertEquals(List.of("D (3.0000)"), Words.highest(data, unit -> ranks[unit], 2, unit -> unit));
  }
}

package org.deaworkbench.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.deaworkbench.model.Decimals;
import org.junit.jupiter.api.io.TempDir;

/** Tests of how a command reads a table with the input x and the output y. A slash ends a line. */
abstract class TableCase {
  @TempDir Path folder;

  Path write(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
  }

  Dea score(String lines, String options, Object... more) throws IOException {
    String roles = options.contains("--inputs") ? "" : "--inputs x --outputs y ";
    return Dea.run("efficiency", write("t.csv", lines), roles + options + " --format json", more);
  }

  /** Each unit with its values, as in "a 1 2/b 3 4". */
  static String units(Dea run) {
    return run.rows("units").stream()
        .map(
            unit ->
                unit.getAsJsonObject("observed").asMap().values().stream()
                    .map(value -> Decimals.exact(value.getAsDouble()))
                    .collect(Collectors.joining(" ", unit.get("unit").getAsString() + " ", "")))
        .collect(Collectors.joining("/"));
  }

  /** An empty note means that nothing is said about the file. */
  static void assertReads(String units, String note, Dea run) {
    assertEquals(units, units(run));
    assertTrue(note.isEmpty() ? !run.err().contains(".csv") : run.err().contains(note), run.err());
  }
}

package org.deaworkbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Seeded tables with the inputs x1 and x2, and the outputs y1 and y2. */
final class RandomTable {
  static final String ROLES = "--inputs x1,x2 --outputs y1,y2 --format json";
  static final List<String> FACTORS = List.of("x1", "x2", "y1", "y2");

  private RandomTable() {}

  /** An odd seed gives small whole numbers, and so many ties. */
  static List<String> rows(int units, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, units)
        .mapToObj(
            unit ->
                "U"
                    + unit
                    + (seed % 2 == 1
                            ? random.ints(4, 1, 6).mapToObj(value -> "," + value)
                            : random.ints(4, 100, 900).mapToObj(value -> "," + value / 100.0))
                        .collect(Collectors.joining()))
        .toList();
  }

  static Path write(Path folder, List<String> rows) throws IOException {
    return write(folder, "unit,x1,x2,y1,y2", rows);
  }

  static Path write(Path folder, String header, List<String> rows) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "table", ".csv"), header + "\n" + String.join("\n", rows));
  }
}

package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Role;
import org.junit.jupiter.api.function.Executable;

/** Reads the tests' tables, which have the columns staff and sales. */
final class Tables {
  private Tables() {}

  static TableImport plan(Path file, TableOptions options) {
    SourceTable table = SourceTable.read(file, options);
    TableImport plan = new TableImport(table);
    plan.assign(table.column("staff"), "staff", Role.INPUT);
    plan.assign(table.column("sales"), "sales", Role.OUTPUT);
    plan.assignMarkedColumns();
    return plan;
  }

  static List<String> units(TableImport plan) {
    return plan.run("t").builder().study().getUnits().stream()
        .map(unit -> unit.getName() + " " + unit.getValues())
        .toList();
  }

  static List<String> units(Path file) {
    return units(plan(file, TableOptions.DETECT));
  }

  static List<String> warnings(Path file) {
    return plan(file, TableOptions.DETECT).run("t").warnings();
  }

  /** Asserts that there is just one warning, and what it says. */
  static void assertWarns(List<String> warnings, String... fragments) {
    assertEquals(1, warnings.size(), warnings.toString());
    for (String fragment : fragments) {
      assertTrue(warnings.get(0).contains(fragment), warnings.get(0));
    }
  }

  /** Writes a table in which a slash ends each line. */
  static Path text(Path folder, String lines) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "t", ".csv"), lines.replace('/', '\n'));
  }

  static Path zip(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  static void assertRefused(Path file, String... fragments) {
    assertRefused(file, () -> units(file), fragments);
  }

  static void assertRefused(Path file, Executable reading, String... fragments) {
    String message = assertThrows(InvalidInputException.class, reading).getMessage();
    for (String fragment : fragments) {
      assertTrue(message.startsWith(file.toString()) && message.contains(fragment), message);
    }
  }
}

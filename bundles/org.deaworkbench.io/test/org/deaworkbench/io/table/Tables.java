package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Role;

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

  static void assertRefused(Path file, String... fragments) {
    String message = assertThrows(InvalidInputException.class, () -> units(file)).getMessage();
    for (String fragment : fragments) {
      assertTrue(message.startsWith(file.toString()) && message.contains(fragment), message);
    }
  }
}

package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.deaworkbench.model.Periods;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layouts and cells that public tables often have. */
class OrdinaryFormsTest {
  @TempDir Path folder;

  @Test
  void durationsAreHoursAndTimesTellPeriodsApart() throws IOException {
    for (Map<String, String> parts : List.of(SampleWorkbooks.xlsx(), SampleWorkbooks.ods())) {
      Path file = Tables.zip(folder.resolve("book"), parts);
      TableImport plan = Tables.plan(file, TableOptions.DETECT);
      plan.takePeriodsFrom(
          SourceTable.read(file, TableOptions.DETECT).periodColumn().orElseThrow());
      Study study = plan.run("t").builder().study();
      assertArrayEquals(
          new double[] {160.5, 161.5, 162.5, 163.5},
          study.getUnits().stream()
              .mapToDouble(unit -> Studies.value(unit, study.getFactors().get(0)).orElseThrow())
              .toArray(),
          1e-12);
      assertEquals(
          Optional.of(List.of("2023-03-15 06:00", "2023-03-15 18:00")), Periods.inOrder(study));
    }
  }

  @Test
  void aDurationAmongNumbersIsRefused() throws IOException {
    assertEquals(
        List.of("A staff=160.5 sales=1", "B staff=0 sales=2"),
        Tables.units(Tables.text(folder, "u,staff,sales/A,160:30,1/B,0,2")));
    Tables.assertRefused(
        Tables.text(folder, "u,staff,sales/A,8:30,1/B,7,2"), "'8:30' is not a number");
  }

  @Test
  void aFileForEachFactorMayHaveItsPeriodsOnEitherSide() throws IOException {
    Path staff = Files.writeString(folder.resolve("staff.csv"), "shop,2021,2022\nA,1,2\nB,3,4\n");
    Path sales = Files.writeString(folder.resolve("sales.csv"), "year,B,A\n2022,8,6\n2021,7,5\n");
    TableOptions options =
        TableOptions.DETECT
            .withJoinedFile(sales, Optional.empty())
            .withExpectedWords(List.of("staff", "sales"));
    TableImport plan = Tables.plan(staff, options);
    plan.takePeriodsFrom(SourceTable.read(staff, options).column("year"));
    assertEquals(
        List.of("A staff=1 sales=5", "A staff=2 sales=6", "B staff=3 sales=7", "B staff=4 sales=8"),
        Tables.units(plan));
  }

  @Test
  void tablesWithoutNamesAreJoinedByPositionIfEquallyLong() throws IOException {
    Path staff = Tables.text(folder, "staff,rent/1,9/2,9");
    TableImport plan =
        Tables.plan(
            staff,
            TableOptions.DETECT.withJoinedFile(
                Tables.text(folder, "sales,fees/3,0/4,0"), Optional.empty()));
    assertEquals(List.of("1 staff=1 sales=3", "2 staff=2 sales=4"), Tables.units(plan));
    Path longer = Tables.text(folder, "sales,fees/3,0/4,0/5,0");
    Tables.assertRefused(
        longer,
        () -> Tables.plan(staff, TableOptions.DETECT.withJoinedFile(longer, Optional.empty())),
        "3 and 2 units");
  }

  @Test
  void aRangeThatCutsThroughATableGetsAWarning() throws IOException {
    Path file = Tables.text(folder, "u,staff,sales/A,1,2/B,2,5/C,4,3/D,8,9//E,1,1");
    Tables.assertWarns(
        SourceTable.read(file, TableOptions.DETECT.withCells("A1:C3")).warnings(),
        "cut through",
        "A1:C5");
    assertEquals(
        List.of(), SourceTable.read(file, TableOptions.DETECT.withCells("A1:C5")).warnings());
  }

  @Test
  void skippingIsNotAdvisedWhereItWouldLeaveNoUnit() throws IOException {
    Tables.assertRefused(
        Tables.text(folder, "u,staff,sales/A,1,/B,2,"), "No unit has all its values");
  }

  @Test
  void aMarkedTotalGetsAWarning() throws IOException {
    for (String name :
        List.of("Total*", "Total (a)", "*TOTAL", "Total 1)", "Total for the country")) {
      Tables.assertWarns(
          Tables.warnings(
              Tables.text(folder, "u,staff,sales/A,1,2/B,2,5/C,4,3/" + name + ",800,900")),
          name,
          "named like a total");
    }
  }

  @Test
  void headersSuggestRolesOnlyWhereNoneIsGiven() throws IOException {
    SourceTable table =
        SourceTable.read(
            Tables.text(folder, "u,input_staff,Output sales,outputs/A,1,2,3/B,2,5,6"),
            TableOptions.DETECT);
    TableImport plan = new TableImport(table);
    plan.assignMarkedColumns();
    assertEquals(
        List.of(Role.INPUT, Role.OUTPUT),
        plan.run("t").builder().study().getFactors().stream().map(Factor::getRole).toList());
    TableImport given = new TableImport(table);
    given.assign(table.column("outputs"), "outputs", Role.OUTPUT);
    given.assignMarkedColumns();
    assertEquals(1, given.run("t").factors().size());
  }
}

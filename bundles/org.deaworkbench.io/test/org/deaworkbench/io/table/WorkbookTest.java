package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.deaworkbench.model.InvalidInputException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static final List<String> EXPECTED =
      List.of("a staff=1.234 sales=20", "b staff=3 sales=1500.5");

  @TempDir Path folder;

  @Test
  void readsNumbersAndNumbersStoredAsTextBelowATitle() throws IOException {
    assertEquals(EXPECTED, Tables.units(workbook(book -> fill(book.newWorksheet("Data")))));
  }

  @Test
  void readsTheStoredValueOfAFormula() throws IOException {
    Path file =
        edited(
            workbook(book -> fill(book.newWorksheet("Data"))),
            xml -> xml.replace("<v>20</v>", "<f>4*5</f><v>20</v>"));
    assertEquals(EXPECTED, Tables.units(file));
  }

  @Test
  void errorsAndFormulasWithoutAValueAreMissingValues() throws IOException {
    Path file = workbook(book -> fill(book.newWorksheet("Data")).formula(3, 3, "4*5"));
    Tables.assertRefused(file, "row 4 (a), column 'sales': no value");
    Tables.assertRefused(
        edited(
            file,
            xml ->
                xml.replaceAll(
                    "<c r=\"D4\".*?</c>", "<c r=\"D4\" t=\"e\"><f>1/0</f><v>#DIV/0!</v></c>")),
        "no value (#DIV/0!)");
  }

  @Test
  void aDateIsNotTakenForItsSerialNumber() throws IOException {
    Tables.assertRefused(
        workbook(
            book -> {
              Worksheet sheet = fill(book.newWorksheet("Data"));
              sheet.value(3, 3, LocalDate.of(2026, 5, 1));
              sheet.style(3, 3).format("dd.mmm").set();
            }),
        "'2026-05-01' is not a number");
  }

  @Test
  void aSheetOfNotesIsPassedOverButTwoTablesNeedAChoice() throws IOException {
    assertEquals(
        EXPECTED,
        Tables.units(
            workbook(
                book -> {
                  book.newWorksheet("Notes").value(0, 0, "Read me");
                  fill(book.newWorksheet("Data"));
                })));
    Path two =
        workbook(
            book -> {
              fill(book.newWorksheet("2025")).value(3, 3, 99);
              fill(book.newWorksheet("2026"));
            });
    Tables.assertRefused(two, "2025, 2026", "set the sheet");
    assertEquals(EXPECTED, Tables.units(Tables.plan(two, TableOptions.DETECT.withSheet("2026"))));
  }

  @Test
  void anExternalEntityIsNotResolved() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "777");
    Path file =
        edited(
            workbook(book -> fill(book.newWorksheet("Data"))),
            xml ->
                xml.replace(
                        "<worksheet",
                        "<!DOCTYPE w [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><worksheet")
                    .replace("<v>20</v>", "<v>&e;</v>"));
    assertFalse(
        assertThrows(InvalidInputException.class, () -> Tables.units(file))
            .getMessage()
            .contains("'777'"));
  }

  @Test
  void aWorkbookThatUnpacksPastTheLimitIsRefused() throws IOException {
    Path file = workbook(book -> fill(book.newWorksheet("Data")));
    ByteBuffer bytes =
        ByteBuffer.wrap(Files.readAllBytes(edited(file, xml -> xml)))
            .order(ByteOrder.LITTLE_ENDIAN);
    int entry = new String(bytes.array(), StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    Tables.assertRefused(
        Files.write(file, bytes.putInt(entry + 24, Integer.MAX_VALUE).array()),
        "unpacks to more than the limit");
    Tables.assertRefused(Files.write(file, bytes.putInt(entry + 24, 1).array()), "damaged");
  }

  @Test
  void damageIsNamed() throws IOException {
    Tables.assertRefused(
        Files.write(folder.resolve("old.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1")),
        "damaged workbook");
    Path whole = workbook(book -> fill(book.newWorksheet("Data")));
    Tables.assertRefused(
        Files.write(whole, Arrays.copyOf(Files.readAllBytes(whole), 500)), "damaged workbook");
  }

  private static Worksheet fill(Worksheet sheet) {
    sheet.value(0, 1, "Branch report");
    Object[][] rows = {{"unit", "staff", "sales"}, {"a", 1.234, 20}, {"b", "3", "1,500.5"}};
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < 3; column++) {
        if (rows[row][column] instanceof Number number) {
          sheet.value(row + 2, column + 1, number);
        } else {
          sheet.value(row + 2, column + 1, (String) rows[row][column]);
        }
      }
    }
    return sheet;
  }

  private Path workbook(Consumer<Workbook> content) throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      content.accept(book);
    }
    return file;
  }

  private Path edited(Path workbook, UnaryOperator<String> edit) throws IOException {
    Path file = folder.resolve("edited.xlsx");
    try (ZipFile in = new ZipFile(workbook.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        String xml = new String(in.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            (entry.getName().contains("worksheets/") ? edit.apply(xml) : xml)
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}

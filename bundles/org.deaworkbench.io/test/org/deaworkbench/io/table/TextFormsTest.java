package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.deaworkbench.model.DeaFiles;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Aligned text, code pages, other scripts and control characters. A slash ends a line. */
class TextFormsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unit       staff  sales/New York     2.5   1200/Oslo          30     45",
        "unit     staff sales/-------- ----- -----/New York   2.5  1200/Oslo        30    45",
        "Report for 2026//unit  staff  sales/New York  2,5  1200/Oslo  30  45//Source: page 7",
        "shop name  staff  sales/New York  2.5  1 200/Oslo  30  45",
        "unit staff sales/New York 2.5 1200/Oslo 30 45",
        "\"unit\" \"staff\" \"sales\"/\"New York\" 2.5 1200/\"Oslo\" 30 45",
        "\"staff\" \"sales\"/\"New York\" 2.5 1200/\"Oslo\" 30 45",
        "unit\t\tstaff\tsales/New York\t2.5\t1200/Oslo\t\t30\t\t45",
        "\tstaff\tsales\tnote/New York\t2.5\t1200/Oslo\t30\t45",
        "unit\tstaff   sales/New York\t2.5   1200/Oslo\t30   45",
        "unit,staff,sales/New"
            + " York,\u0662\u066b\u0665,\u06f1\u066c\u06f2\u06f0\u06f0/Oslo,\u0969\u0966,\u200f\u0e54\u0e55"
      })
  void givesTheSameUnits(String text) throws IOException {
    assertEquals(
        List.of("New York staff=2.5 sales=1200", "Oslo staff=30 sales=45"),
        Tables.units(Tables.text(folder, text)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          unit     staff  sales/Area 51           340/Oslo        30     45 | row 2 (Area 51), column 'staff': no value
          unit staff sales/a 1 2/bb 33/ccc 4 5                              | row 3: 2 cells between spaces
          unit staff sales/a 1 2/Area 51 3 4/ccc 4 5                        | row 3: 4 cells between spaces
          unit>staff>sales>area/a>>2>3/b>1>2>3                              | row 2 (a), column 'staff': no value
          """)
  void aMissingValueShiftsNoOther(String text, String message) throws IOException {
    Tables.assertRefused(Tables.text(folder, text.replace('>', '\t')), message);
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, \u4eba\u5458, \u7532\u5e02",
    "Shift_JIS, \u8077\u54e1, \u6771\u4eac",
    "windows-1254, \u00e7al\u0131\u015fan, \u0130zmir",
    "windows-1251, \u0448\u0442\u0430\u0442, \u041e\u043c\u0441\u043a"
  })
  void theColumnsAskedForSettleTheCodePage(String charset, String column, String name)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("t.csv"),
            "unit," + column + "\n" + name + ",1\n",
            Charset.forName(charset));
    SourceTable table =
        SourceTable.read(file, TableOptions.DETECT.withExpectedWords(List.of("unit", column)));
    assertEquals(name, table.cell(0, table.column("unit")));
    Tables.assertWarns(table.warnings(), "If '" + column + "' looks wrong");
  }

  @Test
  void aControlCharacterBecomesASpaceSoThatTheStudyCanBeSaved() throws IOException {
    Path file =
        Tables.text(folder, "unit,staff,sales/New\u0000York\u001b,1,2/\ud840\udc0b\uffff,3,4");
    Study study = Tables.plan(file, TableOptions.DETECT).run("t").builder().study();
    DeaFiles.save(study, folder.resolve("t.dea"));
    assertEquals(
        List.of("New York staff=1 sales=2", "\ud840\udc0b staff=3 sales=4"), Tables.units(file));
    assertEquals("a b", CellBlock.parse("a\u000bb\u0000\t1").cell(0, 0));
  }
}

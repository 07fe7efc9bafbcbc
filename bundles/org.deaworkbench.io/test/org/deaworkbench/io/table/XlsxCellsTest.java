package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells as other programs write them, in a strict workbook that is put together by hand. */
class XlsxCellsTest {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String RECALCULATE = "<calcPr fullCalcOnLoad='1'/>";

  @TempDir Path folder;

  private String settings = "";
  private String format = "General";
  private int formatId = 164;
  private String afterRows = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='s'><v>0</v></c>                                   | Kyoto
          <c t='str'><f>X1</f><v>a_x000D_</v></c>                 | a
          <c t='inlineStr'><is><t>a_x005F_x000D_</t></is></c>     | a_x000D_
          <c t='d'><v>2023-12-31T00:00:00</v></c>                 | 2023-12-31
          <c t='b'><v>1</v></c>                                   | true
          <c><f t='shared' ref='A2:A3' si='0'>'Q1 (2)'!A1</f><v>7</v></c> | 7
          <c><f t='array' ref='A2'>SUM(B2*C2)</f><v>7.50</v></c>  | 7.5
          """)
  void readsEveryKindOfCell(String cell, String name) throws IOException {
    assertEquals(List.of(name + " staff=2 sales=20"), Tables.units(workbook(row(cell, "2", "20"))));
  }

  @Test
  void rowsOfFormulasThatGiveNoTextAreEmpty() throws IOException {
    String blank = "<c t='str'><f>IF(X1,1,\"\")</f><v></v></c>";
    assertEquals(1, Tables.units(workbook(row("a", "2", "20"), row(blank, blank, blank))).size());
  }

  @ParameterizedTest
  @ValueSource(ints = {14, 22, 31, 56, 81})
  void aBuiltInDateFormatMakesNoNumber(int id) throws IOException {
    formatId = id;
    Tables.assertRefused(workbook(row("a", styled(45291), "1")), "'2023-12-31' is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"d\\.m\\.;@", "m\"\u6708\"d\"\u65e5\"", "[$-411]ge\\.m\\.d", "h:mm:ss.00", "YYYY"})
  void aWorkbooksOwnDateFormatMakesNoNumber(String code) throws IOException {
    format = code;
    Tables.assertRefused(workbook(row("a", styled(45291), "1")), "'2023-12-31' is not a number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"0\" MMm3\"", "General\" days\"", "General\\ \\d", "[Red]General", "0.0E+00"})
  void lettersInANumbersFormatMakeNoDate(String code) throws IOException {
    format = code;
    assertEquals(List.of("a staff=12 sales=1"), Tables.units(workbook(row("a", styled(12), "1"))));
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    formatId = 14;
    settings = "<workbookPr date1904='1'/>";
    assertEquals(
        List.of("2023-12-31 staff=2 sales=1"),
        Tables.units(workbook(row(styled(43829), "2", "1"))));
  }

  @Test
  void aPlaceholderForAFormulasValueIsNoZero() throws IOException {
    settings = RECALCULATE;
    Tables.assertRefused(
        workbook(
            row("a", "2", "<c><f t='array' ref='C2:C3'>X</f><v>0</v></c>"), row("b", "3", "0")),
        "row 2 (a), column 'sales': no value, as its formula was never calculated",
        "row 3 (b), column 'sales'");
  }

  @Test
  void aCalculatedZeroStays() throws IOException {
    String zero = row("a", "2", "<c><f>X</f><v>0</v></c>");
    Tables.assertWarns(Tables.warnings(workbook(zero)), "every formula has the stored value 0");
    settings = RECALCULATE;
    assertEquals(
        List.of("a staff=2 sales=0", "b staff=3 sales=5"),
        Tables.units(workbook(zero, row("b", "3", "<c><f>X</f><v>5</v></c>"))));
  }

  @Test
  void hiddenRowsAreReadAndMentioned() throws IOException {
    Path file = workbook(row("a", "2", "1"), row("b", "3", "1").replace("<row", "<row hidden='1'"));
    assertEquals(2, Tables.units(file).size());
    Tables.assertWarns(Tables.warnings(file), "hidden rows, which were read like the others: 3.");
  }

  @Test
  void aMergedNameIsRepeatedButAMergedNumberIsNot() throws IOException {
    afterRows = "<mergeCells><mergeCell ref='A2:A3'/><mergeCell ref='C2:C3'/></mergeCells>";
    Tables.assertRefused(
        workbook(row("a", "2", "1"), row("<c/>", "3", "<c/>")),
        "row 3 (a), column 'sales': no value of its own");
  }

  private static String styled(int value) {
    return "<c s='1'><v>" + value + "</v></c>";
  }

  private static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      row.append(
          cell.startsWith("<")
              ? cell
              : cell.matches("\\d+")
                  ? "<c><v>" + cell + "</v></c>"
                  : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
    }
    return row + "</row>";
  }

  private Path workbook(String... rows) throws IOException {
    String links = STRICT + "officeDocument/relationships";
    return Tables.zip(
        folder.resolve("t.xlsx"),
        Map.of(
            "xl/workbook.xml",
            part(
                "workbook",
                settings + "<sheets><sheet name='S' r:id='a' xmlns:r='" + links + "'/></sheets>"),
            "xl/_rels/workbook.xml.rels",
            part(
                "Relationships",
                "<Relationship Id='a' Type='" + links + "/worksheet' Target='/xl/s.xml'/>"),
            "xl/sharedStrings.xml",
            part("sst", "<si><r><t>Kyo</t></r><r><t>to</t></r><rPh><t>guide</t></rPh></si>"),
            "xl/styles.xml",
            part(
                "styleSheet",
                "<numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts><cellXfs><xf/><xf numFmtId='%s'/></cellXfs>"
                    .formatted(format, formatId)),
            "xl/s.xml",
            part(
                "worksheet",
                "<sheetData>"
                    + row("unit", "staff", "sales")
                    + String.join("", rows)
                    + "</sheetData>"
                    + afterRows)));
  }

  private static String part(String root, String content) {
    return "<" + root + " xmlns='" + STRICT + "spreadsheetml/main'>" + content + "</" + root + ">";
  }
}

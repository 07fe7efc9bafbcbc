package org.deaworkbench.io.table;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of a small xlsx and a small ods workbook, with periods that differ in their time. */
final class SampleWorkbooks {
  private SampleWorkbooks() {}

  static Map<String, String> xlsx() {
    String rows =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    "<row r='%d'><c t='s'><v>%d</v></c><c s='1'><v>%s</v></c><c s='2'><v>%s</v></c><c r='D%1$d'><f>1+1</f><v>2</v></c></row>"
                        .formatted(row + 2, row % 2, 45000.25 + row / 2 * 0.5, (160.5 + row) / 24))
            .collect(Collectors.joining());
    return new TreeMap<>(
        Map.of(
            "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets><sheet name='S'"
                    + " r:id='a'/></sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet'"
                    + " Target='s.xml'/></Relationships>",
            "xl/sharedStrings.xml", "<sst><si><t>A</t></si><si><r><t>B</t></r></si></sst>",
            "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164'"
                    + " formatCode='[h]:mm'/></numFmts><cellXfs><xf numFmtId='0'/><xf"
                    + " numFmtId='22'/><xf numFmtId='164'/></cellXfs></styleSheet>",
            "xl/s.xml",
                "<worksheet><sheetData><row r='1'>"
                    + header("<c t='inlineStr'><is><t>%s</t></is></c>")
                    + "</row>"
                    + rows
                    + "</sheetData><mergeCells><mergeCell ref='F2:F3'/></mergeCells></worksheet>"));
  }

  static Map<String, String> ods() {
    String rows =
        IntStream.range(0, 4)
            .mapToObj(
                row ->
                    ("<table-row number-rows-repeated='1'><table-cell"
                            + " number-rows-spanned='1'><p>%s<s c='1'/></p></table-cell><table-cell"
                            + " value-type='date' date-value='2023-03-15T%s:00:00'/><table-cell"
                            + " value-type='time' time-value='PT%dH30M00S'/><table-cell"
                            + " value-type='float' value='2' formula='=2'"
                            + " number-columns-repeated='1'/></table-row>")
                        .formatted(row % 2 == 0 ? "A" : "B", row < 2 ? "06" : "18", 160 + row))
            .collect(Collectors.joining());
    return new TreeMap<>(
        Map.of(
            "content.xml",
            "<document><body><spreadsheet><table name='S'><table-row>"
                + header("<table-cell><p>%s</p></table-cell>")
                + "</table-row>"
                + rows
                + "</table></spreadsheet></body></document>"));
  }

  private static String header(String cell) {
    return Stream.of("unit", "shift", "staff", "sales")
        .map(cell::formatted)
        .collect(Collectors.joining());
  }
}

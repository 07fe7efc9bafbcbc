package org.deaworkbench.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Old Excel files, OpenDocument files, and the files that get advice instead. */
class OtherFormatsTest {
  @TempDir Path folder;

  @Test
  void anXlsFileGivesItsVisibleSheetWithTheValuesOfFormulas() throws IOException {
    Path file =
        xls(
            sheet -> {
              sheet.getRow(1).createCell(0).setCellFormula("\"x\"&\"y\"");
              sheet.getRow(2).getCell(2).setCellFormula("B3*10");
              sheet.getRow(2).setZeroHeight(true);
              sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
              fill(sheet.getWorkbook().createSheet("Old"));
              sheet.getWorkbook().setSheetHidden(1, true);
            });
    assertEquals(List.of("xy staff=1.234 sales=20", "b staff=3 sales=30"), Tables.units(file));
    Tables.assertWarns(Tables.warnings(file), "sheet 'Data' has hidden rows", ": 3.");
  }

  @Test
  void anXlsFilesDatesMergesAndUncalculatedFormulasAreNoNumbers() throws IOException {
    Tables.assertRefused(
        xls(
            sheet -> {
              HSSFCellStyle style = sheet.getWorkbook().createCellStyle();
              style.setDataFormat((short) 14);
              HSSFCell date = sheet.getRow(1).getCell(1);
              date.setCellValue(LocalDate.of(2026, 5, 1));
              date.setCellStyle(style);
              sheet.getRow(2).getCell(0).setBlank();
              sheet.addMergedRegion(CellRangeAddress.valueOf("A2:A3"));
              sheet.getRow(2).createCell(2).setCellFormula("B3*10");
            }),
        "'2026-05-01' is not a number",
        "row 3 (a), column 'sales': no value, as its formula was never calculated");
  }

  @Test
  void aCutOrEncryptedFileSaysSo() throws IOException {
    Path file = xls(sheet -> {});
    Tables.assertRefused(
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 1500)), "damaged workbook");
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptedPackage");
      try (OutputStream out = Files.newOutputStream(file)) {
        container.writeFilesystem(out);
      }
    }
    Tables.assertRefused(file, "protected by a password");
  }

  @Test
  void anOdsFileGivesStoredValuesAndRepeatedCells() throws IOException {
    Path file =
        ods(
            """
            <table-row number-rows-repeated='2'><table-cell number-columns-repeated='16384'/></table-row>
            <table-row visibility='collapse'>
              <table-cell><annotation><p>check</p></annotation><p>New<s/><span>York</span></p></table-cell>
              <table-cell value-type='float' value='1.234' number-columns-repeated='2'><p>1,2</p></table-cell>
            </table-row>
            <table-row>
              <table-cell value-type='date' date-value='2023-12-31'><p>31.12.23</p></table-cell>
              <table-cell value-type='percentage' value='0.5'><p>50%</p></table-cell>
              <table-cell formula='of:=1+2' value-type='currency' value='3'><p>$3</p></table-cell>
            </table-row>
            <table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16384'/></table-row>
            """);
    assertEquals(
        List.of("New York staff=1.234 sales=1.234", "2023-12-31 staff=0.5 sales=3"),
        Tables.units(file));
    Tables.assertWarns(Tables.warnings(file), "hidden rows", ": 4.");
  }

  @Test
  void anOdsFormulaWithAnErrorOrWithoutAValueIsNoZero() throws IOException {
    Tables.assertRefused(
        ods(
            """
            <table-row><table-cell number-rows-spanned='2'><p>a</p></table-cell>
              <table-cell value='1'/><table-cell value='2'/></table-row>
            <table-row><covered-table-cell/><table-cell formula='of:=1+2'/>
              <table-cell formula='of:=1/0' value-type='float' value='0'><p>#DIV/0!</p></table-cell></table-row>
            """),
        "row 3 (a), column 'staff': no value, as its formula was never calculated",
        "no value (#DIV/0!)");
  }

  @Test
  void repeatsCannotMakeASmallOdsFileHuge() throws IOException {
    String row =
        "<table-row number-rows-repeated='1000000'><table-cell value='1'"
            + " number-columns-repeated='%s'/></table-row>";
    Tables.assertRefused(ods(row.formatted(16_000)), "limit of 400,000,000 cells");
    Tables.assertRefused(ods(row.formatted(2_000_000_000)), "limit of 16,384 columns");
  }

  @Test
  void aStataFileNamesTheCommandThatExportsIt() throws IOException {
    for (String start : List.of("r\2\1\0\4\0", "<stata_dta><header>")) {
      Tables.assertRefused(Files.writeString(folder.resolve("t.dta"), start), "export delimited");
    }
  }

  private Path xls(Consumer<HSSFSheet> change) throws IOException {
    Path file = folder.resolve("t.xls");
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      change.accept(fill(book.createSheet("Data")));
      book.write(file.toFile());
      return file;
    }
  }

  private static HSSFSheet fill(HSSFSheet sheet) {
    Object[][] rows = {{"unit", "staff", "sales"}, {"a", 1.234, 20.0}, {"b", 3.0, 7.0}};
    for (Object[] values : rows) {
      HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
      for (int column = 0; column < values.length; column++) {
        if (values[column] instanceof Double number) {
          row.createCell(column).setCellValue(number);
        } else {
          row.createCell(column).setCellValue((String) values[column]);
        }
      }
    }
    return sheet;
  }

  private Path ods(String rows) throws IOException {
    return Tables.zip(
        folder.resolve("t.ods"),
        Map.of(
            "content.xml",
            "<document-content><body><spreadsheet><table name='Data'><table-row>"
                + "unit staff sales".replaceAll("\\w+", "<table-cell><p>$0</p></table-cell>")
                + "</table-row>"
                + rows
                + "</table></spreadsheet></body></document-content>"));
  }
}

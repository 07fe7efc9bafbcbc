package org.deaworkbench.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A summary sheet, a sheet for each table, and the settings. Text is only ever written as text. */
public final class WorkbookReport {
  private static final String HEADER_FILL = "DCE9F2";
  private static final int WIDEST = 70;
  private static final int SAMPLE_ROWS = 1000;
  private static final int SUMMARY_WIDTH = 100;
  private static final int LONGEST_TEXT = 32_767;

  private WorkbookReport() {}

  public static void write(Result result, OutputStream out) throws IOException {
    try (Workbook workbook =
        new Workbook(CloseShieldOutputStream.wrap(out), "DEA Workbench", "1.0")) {
      summary(result, workbook.newWorksheet("Summary"));
      for (Table table : result.getTables()) {
        // A sheet holds about a million rows; a longer table goes on in the next.
        for (int first = 0; first < Results.rows(table); first += Worksheet.MAX_ROWS - 1) {
          table(table, first, workbook.newWorksheet(table.getTitle().replaceAll("['\\p{Cc}]", "")));
        }
      }
      settings(result, workbook.newWorksheet("Settings"));
    }
  }

  private static void summary(Result result, Worksheet sheet) throws IOException {
    fitPrintToWidth(sheet);
    sheet.hideGridLines();
    sheet.width(0, SUMMARY_WIDTH * 0.4);
    sheet.width(1, SUMMARY_WIDTH * 0.15);
    sheet.width(2, SUMMARY_WIDTH * 0.45);
    text(sheet, 0, 0, Results.heading(result));
    sheet.style(0, 0).bold().fontSize(14).set();
    int row = 2;
    for (String sentence :
        Stream.concat(
                result.getConclusion().stream(),
                result.getWarnings().stream().map(warning -> "Warning: " + warning))
            .toList()) {
      paragraph(sheet, row++, sentence);
    }
    row++;
    for (Figure figure : result.getFigures()) {
      text(sheet, row, 0, figure.getLabel());
      number(sheet, row, 1, figure.getValue());
      sheet
          .style(row++, 1)
          .format(figure.getValue() == Math.rint(figure.getValue()) ? "#,##0" : "#,##0.0000")
          .set();
    }
    text(sheet, ++row, 0, "The sheets");
    sheet.style(row++, 0).bold().set();
    for (Table table : result.getTables()) {
      paragraph(sheet, row++, table.getTitle() + ": " + table.getDescription());
    }
    sheet.finish();
  }

  private static void paragraph(Worksheet sheet, int row, String text) {
    text(sheet, row, 0, text);
    sheet.range(row, 0, row, 2).style().merge().wrapText(true).verticalAlignment("top").set();
    sheet.rowHeight(
        row, Math.min(Worksheet.MAX_ROW_HEIGHT, 15 * (1 + text.length() / SUMMARY_WIDTH) + 2));
  }

  private static void table(Table table, int first, Worksheet sheet) throws IOException {
    List<Column> columns = Cells.shownColumns(table);
    List<Cells> cells = columns.stream().map(Cells::new).toList();
    int rows = Math.min(Results.rows(table) - first, Worksheet.MAX_ROWS - 1);
    fitPrintToWidth(sheet);
    sheet.freezePane(1, 1);
    sheet.repeatRows(0);
    for (int i = 0; i < columns.size(); i++) {
      Cells column = cells.get(i);
      int longest =
          IntStream.range(first, first + Math.min(rows, SAMPLE_ROWS))
              .map(row -> Terminal.width(column.shown(row)))
              .max()
              .orElse(0);
      sheet.width(
          i, Math.min(WIDEST, 1.1 * Math.max(longest, columns.get(i).getLabel().length()) + 3));
      text(sheet, 0, i, columns.get(i).getLabel());
      sheet
          .style(0, i)
          .bold()
          .fillColor(HEADER_FILL)
          .horizontalAlignment(column.isNumeric() ? "right" : "left")
          .indent(column.isNumeric() ? 0 : 1)
          .set();
    }
    for (int from = 0; from < rows; from += SAMPLE_ROWS) {
      int to = Math.min(rows, from + SAMPLE_ROWS);
      for (int i = 0; i < columns.size(); i++) {
        for (int row = from; row < to; row++) {
          cell(sheet, row + 1, i, columns.get(i), cells.get(i), first + row);
        }
        if (columns.get(i) instanceof NumberColumn numbers) {
          sheet
              .range(from + 1, i, to, i)
              .style()
              .format(format(numbers, cells.get(i).decimals()))
              .set();
        } else {
          sheet.range(from + 1, i, to, i).style().horizontalAlignment("left").indent(1).set();
        }
      }
      sheet.flush();
    }
    sheet.finish();
  }

  private static void cell(
      Worksheet sheet, int row, int position, Column column, Cells cells, int index) {
    if (column instanceof NumberColumn numbers) {
      number(sheet, row, position, numbers.getValues()[index]);
    } else {
      text(sheet, row, position, cells.shown(index));
    }
  }

  private static String format(NumberColumn column, int decimals) {
    String digits = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
    return switch (column.getStyle()) {
      case RATE -> "0.000E+00";
      case CHANGE -> "+" + digits + ";-" + digits + ";0";
      default -> digits;
    };
  }

  private static void settings(Result result, Worksheet sheet) throws IOException {
    sheet.width(
        0,
        Math.min(
            WIDEST,
            3
                + 1.1
                    * result.getSettings().stream()
                        .mapToInt(setting -> setting.getName().length())
                        .max()
                        .orElse(0)));
    sheet.width(1, WIDEST);
    fitPrintToWidth(sheet);
    sheet.freezePane(0, 1);
    text(sheet, 0, 0, "Setting");
    text(sheet, 0, 1, "Value");
    sheet.range(0, 0, 0, 1).style().bold().fillColor(HEADER_FILL).set();
    int row = 1;
    for (Setting setting : result.getSettings()) {
      text(sheet, row, 0, setting.getName());
      text(sheet, row++, 1, setting.getValue());
    }
    sheet.finish();
  }

  /** Must come before the first rows are flushed. */
  private static void fitPrintToWidth(Worksheet sheet) {
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  private static void text(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, StringUtils.abbreviate(text, LONGEST_TEXT));
    }
  }

  private static void number(Worksheet sheet, int row, int column, double number) {
    if (Double.isFinite(number)) {
      sheet.value(row, column, number);
    }
  }
}

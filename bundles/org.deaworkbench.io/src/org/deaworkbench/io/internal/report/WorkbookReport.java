package org.deaworkbench.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.internal.text.TerminalText;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Figure;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * A summary sheet, a sheet for each table, the figures and the settings. Text is only ever written
 * as text.
 */
public final class WorkbookReport {
  static final String HEADER_FILL = "DCE9F2";
  private static final int WIDEST = 70;
  private static final int MOST_UPRIGHT_COLUMNS = 8;
  private static final int SAMPLE_ROWS = 1000;
  private static final int SUMMARY_WIDTH = 100;
  private static final int LONGEST_TEXT = 32_767;

  /** Leaves room for the headings and a footer. */
  private static final int SHEET_ROWS = Worksheet.MAX_ROWS - 2;

  private WorkbookReport() {}

  public static void write(Result result, OutputStream out) throws IOException {
    try (Workbook workbook =
        new Workbook(CloseShieldOutputStream.wrap(out), "DEA Workbench", "1.0")) {
      List<Table> tables =
          result.getTables().stream()
              .sorted(Comparator.comparing(table -> !table.isPrimary()))
              .toList();
      summary(result, tables, workbook.newWorksheet("Summary"));
      for (Table table : tables) {
        // A sheet holds about a million rows; a longer table goes on in the next.
        for (int first = 0; first < Results.rows(table); first += SHEET_ROWS) {
          table(table, first, workbook.newWorksheet(title(table).replaceAll("['\\p{Cc}]", "")));
        }
        if (Results.FORMULAS.equals(table.getKey()) && FormulaSheet.suits(result)) {
          new FormulaSheet(result).write(workbook.newWorksheet("Formulas"));
        }
      }
      figures(result, workbook.newWorksheet("Figures"));
      settings(result, workbook.newWorksheet("Settings"));
    }
  }

  private static void summary(Result result, List<Table> tables, Worksheet sheet)
      throws IOException {
    fitPrintToWidth(sheet);
    sheet.hideGridLines();
    // LibreOffice does not fit a single column to the page.
    sheet.width(0, SUMMARY_WIDTH / 2.0);
    sheet.width(1, SUMMARY_WIDTH / 2.0);
    text(sheet, 0, 0, Results.heading(result));
    sheet.style(0, 0).bold().fontSize(14).set();
    text(sheet, 1, 0, ReportDate.line());
    int row = section(sheet, 3, "Conclusion", result.getConclusion());
    row = section(sheet, row, "Warnings", result.getWarnings());
    row = section(sheet, row, "What this assumes", result.getAssumptions());
    row = section(sheet, row, "Contents", contents(tables, true).toList());
    section(
        sheet,
        row,
        "Details",
        Stream.concat(
                contents(tables, false),
                Stream.of(
                    "Figures: The numbers about the whole.",
                    "Settings: What produced this result."))
            .toList());
    sheet.finish();
  }

  private static Stream<String> contents(List<Table> tables, boolean primary) {
    return tables.stream()
        .filter(table -> table.isPrimary() == primary)
        .flatMap(
            table ->
                Stream.of(title(table) + ": " + table.getDescription(), FormulaSheet.CONTENTS)
                    .limit(
                        Results.FORMULAS.equals(table.getKey())
                                && FormulaSheet.suits((Result) table.eContainer())
                            ? 2
                            : 1));
  }

  /**
   * Live formulas have no values until a spreadsheet opens them, so other programs need these too.
   */
  private static String title(Table table) {
    return Results.FORMULAS.equals(table.getKey()) ? "Formula values" : table.getTitle();
  }

  /** Returns the row at which the next section starts. */
  private static int section(Worksheet sheet, int row, String title, List<String> paragraphs) {
    if (paragraphs.isEmpty()) {
      return row;
    }
    text(sheet, row, 0, title);
    sheet.range(row, 0, row, 1).style().bold().fillColor(HEADER_FILL).set();
    IntStream.range(0, paragraphs.size())
        .forEach(i -> paragraph(sheet, row + 1 + i, paragraphs.get(i)));
    return row + paragraphs.size() + 2;
  }

  private static void figures(Result result, Worksheet sheet) throws IOException {
    sheet.width(0, WIDEST);
    sheet.width(1, WIDEST / 3.0);
    headings(sheet, "Figure");
    int row = 1;
    for (Figure figure : result.getFigures()) {
      text(sheet, row, 0, figure.getLabel());
      number(sheet, row, 1, figure.getValue());
      text(sheet, row, 1, Objects.requireNonNullElse(figure.getText(), ""));
      sheet
          .style(row++, 1)
          .format(figure.getValue() == Math.rint(figure.getValue()) ? "#,##0" : "#,##0.0000")
          .set();
    }
    sheet.finish();
  }

  private static void headings(Worksheet sheet, String first) {
    fitPrintToWidth(sheet);
    sheet.freezePane(0, 1);
    text(sheet, 0, 0, first);
    text(sheet, 0, 1, "Value");
    sheet.range(0, 0, 0, 1).style().bold().fillColor(HEADER_FILL).set();
  }

  private static void paragraph(Worksheet sheet, int row, String text) {
    text(sheet, row, 0, text);
    sheet.range(row, 0, row, 1).style().merge().wrapText(true).verticalAlignment("top").set();
    sheet.rowHeight(
        row, Math.min(Worksheet.MAX_ROW_HEIGHT, 15 * (1 + text.length() / SUMMARY_WIDTH) + 2));
  }

  private static void table(Table table, int first, Worksheet sheet) throws IOException {
    List<Column> columns = ColumnText.shownColumns(table);
    List<ColumnText> cells = columns.stream().map(ColumnText::new).toList();
    int rows = Math.min(Results.rows(table) - first, SHEET_ROWS);
    fitPrintToWidth(sheet);
    sheet.freezePane(1, 1);
    if (columns.size() > MOST_UPRIGHT_COLUMNS) {
      sheet.pageOrientation("landscape");
    }
    sheet.repeatRows(0);
    for (int i = 0; i < columns.size(); i++) {
      ColumnText column = cells.get(i);
      int longest =
          IntStream.range(first, first + Math.min(rows, SAMPLE_ROWS))
              .map(row -> TerminalText.width(column.shown(row)))
              .max()
              .orElse(0);
      longest = Math.max(longest, column.footer().length());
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
    if (table.getFooter() != null && first + rows == Results.rows(table)) {
      footer(sheet, rows + 1, columns, cells);
    }
    sheet.finish();
  }

  private static void footer(
      Worksheet sheet, int row, List<Column> columns, List<ColumnText> cells) {
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) instanceof NumberColumn numbers && numbers.getFooter() != null) {
        number(sheet, row, i, numbers.getFooter());
        sheet
            .style(row, i)
            .bold()
            .fillColor(HEADER_FILL)
            .format(format(numbers, cells.get(i).decimals()))
            .set();
      } else {
        text(sheet, row, i, cells.get(i).footer());
        sheet
            .style(row, i)
            .bold()
            .fillColor(HEADER_FILL)
            .horizontalAlignment("left")
            .indent(1)
            .set();
      }
    }
  }

  private static void cell(
      Worksheet sheet, int row, int position, Column column, ColumnText cells, int index) {
    if (column instanceof NumberColumn numbers) {
      number(sheet, row, position, numbers.getValues()[index]);
    } else {
      text(sheet, row, position, cells.shown(index));
    }
  }

  static String format(NumberColumn column, int decimals) {
    String digits = "#,##0" + (decimals > 0 ? "." + "0".repeat(decimals) : "");
    return switch (column.getStyle()) {
      case RATE -> "0.000E+00";
      case CHANGE -> "+" + digits + ";-" + digits + ";0";
      case PERCENT -> "+" + digits + "\\%;-" + digits + "\\%;0";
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
    headings(sheet, "Setting");
    int row = 1;
    for (Setting setting : result.getSettings()) {
      text(sheet, row, 0, setting.getName());
      text(sheet, row++, 1, setting.getValue());
    }
    sheet.finish();
  }

  /** Must come before the first rows are flushed. */
  static void fitPrintToWidth(Worksheet sheet) {
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
  }

  static void text(Worksheet sheet, int row, int column, String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, StringUtils.abbreviate(escaped(text), LONGEST_TEXT));
    }
  }

  /** A spreadsheet would read _x0041_ as the letter A. */
  private static String escaped(String text) {
    return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
  }

  private static void number(Worksheet sheet, int row, int column, double number) {
    if (Double.isFinite(number)) {
      sheet.value(row, column, number);
    }
  }
}

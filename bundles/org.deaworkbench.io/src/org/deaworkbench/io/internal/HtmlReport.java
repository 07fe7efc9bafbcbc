package org.deaworkbench.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.deaworkbench.io.chart.Drawing;
import org.deaworkbench.io.chart.FrontierChart;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.io.chart.ResultCharts;
import org.deaworkbench.io.chart.UnitChart;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Chart;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/** One page that needs nothing else: no script, and nothing to fetch. */
public final class HtmlReport {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_COLUMNS = 60;
  private static final int CHART_WIDTH = 640;
  private static final int CHART_HEIGHT = 320;

  private final Result result;
  private final Writer out;
  private int charts;

  private HtmlReport(Result result, Writer out) {
    this.result = result;
    this.out = out;
  }

  public static void write(Result result, Writer out) throws IOException {
    new HtmlReport(result, out).write();
  }

  private void write() throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", Results.heading(result));
    try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      out.write(
          "<style>\n"
              + new String(style.readAllBytes(), StandardCharsets.UTF_8)
              + "</style>\n</head>\n<body>\n");
    }
    element("h1", Results.heading(result));
    sentences("conclusion", result.getConclusion(), "");
    sentences("warnings", result.getWarnings(), "Warning: ");
    writeCharts();
    for (boolean primary : new boolean[] {true, false}) {
      for (Table table : result.getTables()) {
        if (table.isPrimary() == primary) {
          writeTable(table);
        }
      }
    }
    out.write("<section>\n<h2>Settings</h2>\n<table class=\"settings\">\n");
    for (Setting setting : result.getSettings()) {
      out.write(
          "<tr><th scope=\"row\">"
              + escaped(setting.getName())
              + "</th><td>"
              + escaped(setting.getValue())
              + "</td></tr>\n");
    }
    out.write(
        "</table>\n</section>\n<footer>Made with DEA Workbench.</footer>\n</body>\n</html>\n");
  }

  private void sentences(String kind, List<String> sentences, String prefix) throws IOException {
    if (!sentences.isEmpty()) {
      out.write("<div class=\"" + kind + "\">\n");
      for (String sentence : sentences) {
        element("p", prefix + sentence);
      }
      out.write("</div>\n");
    }
  }

  private void writeCharts() throws IOException {
    out.write("<div class=\"charts\">\n");
    for (Chart chart : result.getCharts()) {
      figure(chart.getTitle(), ResultCharts.draw(chart, Palette.LIGHT, OptionalInt.empty()));
    }
    if (UnitChart.appliesTo(result)) {
      figure(
          "The units and their frontier",
          FrontierChart.draw(
              result,
              FrontierChart.firstWithSign(result, -1),
              FrontierChart.firstWithSign(result, 1),
              Palette.LIGHT,
              OptionalInt.empty()));
    }
    out.write("</div>\n");
  }

  private void figure(String title, Drawing drawing) throws IOException {
    out.write("<figure role=\"img\" aria-label=\"" + escaped(title) + "\">\n");
    element("figcaption", title);
    out.write(drawing.svg(CHART_WIDTH, CHART_HEIGHT, "chart" + ++charts) + "\n</figure>\n");
  }

  private void writeTable(Table table) throws IOException {
    List<Column> all = Cells.shownColumns(table);
    List<Column> columns = all.subList(0, Math.min(MOST_COLUMNS, all.size()));
    List<Cells> cells = columns.stream().map(Cells::new).toList();
    int rows = Math.min(MOST_ROWS, Results.rows(table));
    out.write("<section>\n");
    element("h2", table.getTitle());
    boolean cut = rows < Results.rows(table) || columns.size() < all.size();
    element(
        "p",
        table.getDescription()
            + (cut
                ? " Only the first "
                    + Decimals.readable(rows)
                    + " rows and "
                    + columns.size()
                    + " columns are shown; the xlsx and JSON reports have all."
                : ""));
    out.write("<div class=\"wide\"><table>\n<thead><tr>");
    for (int i = 0; i < columns.size(); i++) {
      out.write(
          "<th scope=\"col\""
              + alignment(cells.get(i))
              + " title=\""
              + escaped(columns.get(i).getDescription())
              + "\">"
              + escaped(columns.get(i).getLabel())
              + "</th>");
    }
    out.write("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < rows; row++) {
      out.write("<tr>");
      for (Cells column : cells) {
        out.write("<td" + alignment(column) + ">" + escaped(column.shown(row)) + "</td>");
      }
      out.write("</tr>\n");
    }
    out.write("</tbody>\n</table></div>\n");
    // Print has no tooltips, so the terms are spelt out too.
    String terms =
        columns.stream()
            .filter(column -> column.getDescription().endsWith("."))
            .map(
                column ->
                    "<b>"
                        + escaped(column.getLabel())
                        + ":</b> "
                        + escaped(column.getDescription()))
            .collect(Collectors.joining(" "));
    out.write(
        (table.isPrimary() && !terms.isEmpty() ? "<p class=\"terms\">" + terms + "</p>\n" : "")
            + "</section>\n");
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
  }

  private static String alignment(Cells cells) {
    return cells.isNumeric() ? " class=\"n\"" : "";
  }

  private static String escaped(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }
}

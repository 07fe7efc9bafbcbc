package org.deaworkbench.io.internal.report;

import static org.deaworkbench.io.internal.report.HtmlTable.escaped;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.deaworkbench.io.chart.Drawing;
import org.deaworkbench.io.chart.Exhibit;
import org.deaworkbench.io.chart.Palette;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/** One page that needs nothing else: no script, and nothing to fetch. */
public final class HtmlReport {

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
    out.write("<p class=\"date\">" + ReportDate.line() + "</p>\n");
    sentences("conclusion", result.getConclusion(), "");
    sentences("warnings", result.getWarnings(), "Warning: ");
    writeAssumptions();
    writeContents();
    writeTables(true, "h2");
    writeCharts();
    out.write("<h2 id=\"details\" class=\"details\">Details</h2>\n");
    writeTables(false, "h3");
    out.write("<section id=\"settings\">\n<h3>Settings</h3>\n<table class=\"settings\">\n");
    for (Setting setting : result.getSettings()) {
      out.write(
          "<tr><th scope=\"row\">"
              + escaped(setting.getName())
              + "</th><td>"
              + escaped(setting.getValue())
              + "</td></tr>\n");
    }
    out.write("</table>\n</section>\n</body>\n</html>\n");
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
    out.write("<h2 id=\"charts\">Charts</h2>\n<div class=\"charts\">\n");
    for (Exhibit exhibit : Exhibit.forReport(result)) {
      figure(exhibit.title(), exhibit.painter().draw(Palette.LIGHT, OptionalInt.empty()));
    }
    out.write("</div>\n");
  }

  private void figure(String title, Drawing drawing) throws IOException {
    out.write("<figure role=\"img\" aria-label=\"" + escaped(title) + "\">\n");
    element("figcaption", title);
    out.write(drawing.svg(CHART_WIDTH, CHART_HEIGHT, "chart" + ++charts) + "\n</figure>\n");
  }

  private void writeAssumptions() throws IOException {
    if (!result.getAssumptions().isEmpty()) {
      out.write("<h2>What this assumes</h2>\n<ul class=\"assumptions\">\n");
      for (String sentence : result.getAssumptions()) {
        element("li", sentence);
      }
      out.write("</ul>\n");
    }
  }

  private void writeContents() throws IOException {
    out.write("<nav>\n<p><b>Contents:</b> " + links(true) + link("charts", "Charts") + "</p>\n");
    out.write(
        "<p><b>Details:</b> " + links(false) + link("settings", "Settings") + "</p>\n</nav>\n");
  }

  private String links(boolean primary) {
    return tables(primary).stream()
        .map(table -> link(anchor(table), table.getTitle()) + " &middot; ")
        .collect(Collectors.joining());
  }

  private void writeTables(boolean primary, String heading) throws IOException {
    for (Table table : tables(primary)) {
      out.write("<section id=\"" + anchor(table) + "\">\n");
      element(heading, table.getTitle());
      new HtmlTable(table, out).write();
      out.write("</section>\n");
    }
  }

  private List<Table> tables(boolean primary) {
    return result.getTables().stream().filter(table -> table.isPrimary() == primary).toList();
  }

  private String anchor(Table table) {
    return "table" + (result.getTables().indexOf(table) + 1);
  }

  private static String link(String anchor, String title) {
    return "<a href=\"#" + anchor + "\">" + escaped(title) + "</a>";
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
  }
}

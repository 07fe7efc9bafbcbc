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
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.io.internal.text.SystemFonts;
import org.deaworkbench.io.summary.KeyFigure;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Setting;
import org.deaworkbench.model.results.Table;

/** One page that needs nothing else: no script, and nothing to fetch. */
public final class HtmlReport {

  private static final int CHART_WIDTH = 640;
  private static final int CHART_HEIGHT = 320;

  private final ReportParts parts;
  private final Result result;
  private final Writer out;

  /** Keeps the anchors of one result apart from those of the others. */
  private final String prefix;

  private int charts;

  private HtmlReport(ReportParts parts, String prefix, Writer out) {
    this.prefix = prefix;
    this.parts = parts;
    result = parts.result();
    this.out = out;
  }

  public static void write(List<ReportParts> all, Writer out) throws IOException {
    new HtmlReport(all.get(0), "", out).writeHead(ReportParts.title(all));
    for (int i = 0; i < all.size(); i++) {
      new HtmlReport(all.get(i), i == 0 ? "" : "r" + i, out).write();
    }
    out.write("</body>\n</html>\n");
  }

  private void writeHead(String title) throws IOException {
    out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    out.write(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
            + " 'unsafe-inline'\">\n");
    out.write("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    element("title", title);
    try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      out.write(
          "<style>\n"
              + new String(style.readAllBytes(), StandardCharsets.UTF_8)
              + "</style>\n</head>\n<body>\n");
    }
  }

  private void write() throws IOException {
    element("h1", Results.heading(result));
    out.write("<p class=\"date\">" + ReportDate.line() + "</p>\n");
    writeKeyFigures();
    sentences("conclusion", result.getConclusion(), "");
    writeTables(parts.opening(), "h2");
    sentences("warnings", result.getWarnings(), "Warning: ");
    writeAssumptions();
    writeContents();
    writeTables(parts.main(), "h2");
    writeCharts();
    if (parts.isCut()) {
      out.write("<p class=\"date\">" + escaped(parts.leftOut()) + "</p>\n");
    } else {
      writeDetails();
    }
  }

  private void writeKeyFigures() throws IOException {
    if (!result.getKeyFigures().isEmpty()) {
      out.write("<dl class=\"figures\">\n");
      for (KeyFigure figure : KeyFigure.of(result)) {
        out.write(
            "<div><dt>"
                + escaped(figure.label())
                + "</dt><dd>"
                + escaped(figure.value())
                + "</dd></div>\n");
      }
      out.write("</dl>\n");
    }
  }

  private void writeDetails() throws IOException {
    out.write("<h2 id=\"" + prefix + "details\" class=\"details\">" + detailsTitle() + "</h2>\n");
    writeTables(parts.details(), "h3");
    out.write(
        "<section id=\"" + prefix + "settings\">\n<h3>Settings</h3>\n<table class=\"settings\">\n");
    for (Setting setting : result.getSettings()) {
      out.write(
          "<tr><th scope=\"row\">"
              + escaped(setting.getName())
              + "</th><td>"
              + escaped(ReportParts.shown(setting))
              + "</td></tr>\n");
    }
    out.write("</table>\n</section>\n");
  }

  private void sentences(String kind, List<String> sentences, String start) throws IOException {
    if (!sentences.isEmpty()) {
      out.write("<div class=\"" + kind + "\">\n");
      for (String sentence : sentences) {
        element("p", start + sentence);
      }
      out.write("</div>\n");
    }
  }

  private void writeCharts() throws IOException {
    if (!SystemFonts.areAvailable()) {
      out.write("<h2 id=\"" + prefix + "charts\">Charts</h2>\n");
      element("p", SystemFonts.NONE_FOUND);
      return;
    }
    out.write("<h2 id=\"" + prefix + "charts\">Charts</h2>\n<div class=\"charts\">\n");
    for (Exhibit exhibit : parts.isCut() ? Exhibit.primary(result) : Exhibit.forReport(result)) {
      figure(exhibit.title(), exhibit.painter().draw(Palette.LIGHT, OptionalInt.empty()));
    }
    out.write("</div>\n");
  }

  private void figure(String title, Drawing drawing) throws IOException {
    out.write("<figure role=\"img\" aria-label=\"" + escaped(title) + "\">\n");
    element("figcaption", title);
    out.write(
        drawing.svg(CHART_WIDTH, CHART_HEIGHT, prefix + "chart" + ++charts) + "\n</figure>\n");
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
    out.write(
        "<nav>\n<p><b>Contents:</b> "
            + links(parts.main())
            + link(prefix + "charts", "Charts")
            + "</p>\n");
    if (!parts.isCut()) {
      out.write(
          "<p><b>"
              + detailsTitle()
              + ":</b> "
              + links(parts.details())
              + link(prefix + "settings", "Settings")
              + "</p>\n");
    }
    out.write("</nav>\n");
  }

  private String detailsTitle() {
    return result.isBrief() ? "Appendix" : "Details";
  }

  private String links(List<Table> tables) {
    return tables.stream()
        .map(table -> link(anchor(table), table.getTitle()) + " &middot; ")
        .collect(Collectors.joining());
  }

  private void writeTables(List<Table> tables, String heading) throws IOException {
    for (Table table : tables) {
      out.write("<section id=\"" + anchor(table) + "\">\n");
      element(heading, table.getTitle());
      new HtmlTable(table, out).write();
      out.write("</section>\n");
    }
  }

  private String anchor(Table table) {
    return prefix + "table" + (result.getTables().indexOf(table) + 1);
  }

  private static String link(String anchor, String title) {
    return "<a href=\"#" + anchor + "\">" + escaped(title) + "</a>";
  }

  private void element(String tag, String text) throws IOException {
    out.write("<" + tag + ">" + escaped(text) + "</" + tag + ">\n");
  }
}

package org.deaworkbench.io.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Table;

/** One of a result's tables as HTML. */
final class HtmlTable {
  private static final int MOST_ROWS = 5000;
  private static final int MOST_COLUMNS = 60;

  /** A longer table scrolls in a box, so that what follows it stays in reach. */
  private static final int LONG = 40;

  private final Table table;
  private final Writer out;
  private final List<Column> columns;
  private final List<ColumnText> cells;
  private final List<Band> bands;
  private final int rows;
  private final boolean cut;

  HtmlTable(Table table, Writer out) {
    this.table = table;
    this.out = out;
    List<Column> all = ColumnText.shownColumns(table);
    columns = all.subList(0, Math.min(MOST_COLUMNS, all.size()));
    cells = columns.stream().map(ColumnText::new).toList();
    bands = Band.of(columns);
    rows = Math.min(MOST_ROWS, Results.rows(table));
    cut = rows < Results.rows(table) || columns.size() < all.size();
  }

  void write() throws IOException {
    String limits =
        " Only the first "
            + Decimals.readable(rows)
            + " rows and "
            + columns.size()
            + " columns are shown; the xlsx and JSON reports have all.";
    out.write("<p>" + escaped(table.getDescription() + (cut ? limits : "")) + "</p>\n");
    out.write("<div class=\"wide" + (rows > LONG ? " long" : "") + "\"><table>\n<thead>");
    writeHeadings();
    out.write("</thead>\n<tbody>\n");
    for (int row = 0; row < rows; row++) {
      int index = row;
      writeRow(column -> column.shown(index));
    }
    out.write("</tbody>\n");
    if (table.getFooter() != null) {
      out.write("<tfoot>");
      writeRow(ColumnText::footer);
      out.write("</tfoot>\n");
    }
    out.write("</table></div>\n");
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
        table.isPrimary() && !terms.isEmpty() ? "<p class=\"terms\">" + terms + "</p>\n" : "");
  }

  static String escaped(String text) {
    return StringEscapeUtils.escapeHtml4(text);
  }

  private void writeHeadings() throws IOException {
    if (!bands.isEmpty()) {
      out.write(
          bands.stream()
              .map(
                  band ->
                      band.heading().isEmpty()
                          ? "<td></td>"
                          : "<th scope=\"colgroup\" colspan=\""
                              + band.span()
                              + "\" class=\"first\">"
                              + escaped(band.heading())
                              + "</th>")
              .collect(Collectors.joining("", "<tr class=\"bands\">", "</tr>\n")));
    }
    out.write("<tr>");
    for (int i = 0; i < columns.size(); i++) {
      out.write(
          "<th scope=\"col\""
              + style(i)
              + " title=\""
              + escaped(columns.get(i).getDescription())
              + "\">"
              + escaped(cells.get(i).labelInBand())
              + "</th>");
    }
    out.write("</tr>");
  }

  private void writeRow(Function<ColumnText, String> text) throws IOException {
    out.write("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      out.write("<td" + style(i) + ">" + escaped(text.apply(cells.get(i))) + "</td>");
    }
    out.write("</tr>\n");
  }

  private String style(int column) {
    String band = columns.get(column).getBand();
    boolean first =
        band != null && (column == 0 || !band.equals(columns.get(column - 1).getBand()));
    return cells.get(column).isNumeric() ? " class=\"n" + (first ? " first\"" : "\"") : "";
  }
}

package org.deaworkbench.io.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.internal.text.ReportParts;
import org.deaworkbench.io.internal.text.TerminalText;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;

/** The conclusion and what it assumes, then the main tables in aligned columns. */
public final class TextReport {
  private static final String GUTTER = "  ";

  private TextReport() {}

  public static void write(ReportParts parts, Writer out) throws IOException {
    Result result = parts.result();
    out.write(TerminalText.printable(Results.heading(result)) + "\n\n");
    for (String sentence : result.getConclusion()) {
      out.write(TerminalText.paragraph(sentence) + "\n");
    }
    write(parts.opening(), out);
    out.write(result.getAssumptions().isEmpty() ? "" : "\nWhat this assumes:\n");
    for (String sentence : result.getAssumptions()) {
      out.write(TerminalText.paragraph("- " + sentence).replace("\n", "\n  ") + "\n");
    }
    write(parts.main(), out);
    if (parts.appendix()) {
      write(parts.details(), out);
    }
  }

  private static void write(List<Table> tables, Writer out) throws IOException {
    for (Table table : tables) {
      out.write(
          "\n" + TerminalText.paragraph(table.getTitle() + ". " + table.getDescription()) + "\n\n");
      write(table, out);
    }
  }

  private static void write(Table table, Writer out) throws IOException {
    List<Column> columns = ColumnText.shownColumns(table);
    List<ColumnText> cells = columns.stream().map(ColumnText::new).toList();
    int rows = Results.rows(table);
    String[][] texts = new String[columns.size()][rows + 2];
    int[] widths = new int[columns.size()];
    for (int i = 0; i < widths.length; i++) {
      ColumnText column = cells.get(i);
      String label = column.labelInBand();
      Arrays.setAll(
          texts[i],
          line ->
              TerminalText.printable(
                  line == 0 ? label : line <= rows ? column.shown(line - 1) : column.footer()));
      widths[i] = Arrays.stream(texts[i]).mapToInt(TerminalText::width).max().orElse(0);
    }
    writeBands(Band.of(columns), widths, out);
    for (int line = 0; line <= (table.getFooter() == null ? rows : rows + 1); line++) {
      if (line == 1 || line == rows + 1) {
        out.write(
            Arrays.stream(widths)
                .mapToObj("-"::repeat)
                .collect(Collectors.joining(GUTTER, "", "\n")));
      }
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        text.append(padded(texts[i][line], widths[i], cells.get(i).isNumeric())).append(GUTTER);
      }
      out.write(text.toString().stripTrailing());
      out.write('\n');
    }
  }

  /** Widens a band's first column where its heading needs that. */
  private static void writeBands(List<Band> bands, int[] widths, Writer out) throws IOException {
    StringBuilder line = new StringBuilder();
    for (Band band : bands) {
      String heading = TerminalText.printable(band.heading());
      int width =
          Arrays.stream(widths, band.first(), band.first() + band.span()).sum()
              + GUTTER.length() * (band.span() - 1);
      int spare = width - TerminalText.width(heading);
      widths[band.first()] += Math.max(0, -spare);
      line.append(
              padded(
                  " ".repeat(Math.max(0, spare / 2)) + heading,
                  Math.max(width, width - spare),
                  false))
          .append(GUTTER);
    }
    out.write(bands.isEmpty() ? "" : line.toString().stripTrailing() + "\n");
  }

  private static String padded(String text, int width, boolean right) {
    String padding = " ".repeat(width - TerminalText.width(text));
    return right ? padding + text : text + padding;
  }
}

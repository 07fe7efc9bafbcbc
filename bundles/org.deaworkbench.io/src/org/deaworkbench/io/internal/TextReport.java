package org.deaworkbench.io.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.io.report.Terminal;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;

/** The conclusion, then the primary tables in aligned columns. */
public final class TextReport {
  private static final String GUTTER = "  ";

  private TextReport() {}

  public static void write(Result result, Writer out) throws IOException {
    out.write(Terminal.printable(Results.heading(result)) + "\n\n");
    for (String sentence : result.getConclusion()) {
      out.write(Terminal.paragraph(sentence) + "\n");
    }
    for (Table table : result.getTables()) {
      if (table.isPrimary()) {
        out.write(
            "\n" + Terminal.paragraph(table.getTitle() + ". " + table.getDescription()) + "\n\n");
        write(table, out);
      }
    }
  }

  private static void write(Table table, Writer out) throws IOException {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(Results.rows(table) + 2L).toList();
    for (Column column : Cells.shownColumns(table)) {
      Cells cells = new Cells(column);
      String[] texts = new String[lines.size()];
      Arrays.setAll(
          texts, line -> Terminal.printable(line < 2 ? column.getLabel() : cells.shown(line - 2)));
      int width = Arrays.stream(texts).mapToInt(Terminal::width).max().orElse(0);
      texts[1] = "-".repeat(width);
      for (int line = 0; line < texts.length; line++) {
        String padding = " ".repeat(width - Terminal.width(texts[line]));
        lines
            .get(line)
            .append(cells.isNumeric() ? padding : texts[line])
            .append(cells.isNumeric() ? texts[line] : padding)
            .append(GUTTER);
      }
    }
    for (StringBuilder line : lines) {
      out.write(line.toString().stripTrailing());
      out.write('\n');
    }
  }
}

package org.deaworkbench.io.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;

/** Every column about units, under its name for programs. */
public final class CsvReport {
  private CsvReport() {}

  public static void write(Result result, Writer out) throws IOException {
    List<Column> columns = Results.unitColumns(result);
    List<ColumnText> cells = columns.stream().map(ColumnText::new).toList();
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(columns.stream().map(Results::path).toList());
    String[] fields = new String[columns.size()];
    int rows = Results.rows(Results.unitTables(result).get(0));
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < fields.length; i++) {
        fields[i] =
            cells.get(i).isNumeric() ? cells.get(i).exact(row) : inert(cells.get(i).exact(row));
      }
      csv.writeRecord(fields);
    }
    csv.flush();
  }

  /** A spreadsheet would run text that starts like a formula; after an apostrophe it stays text. */
  public static String inert(String text) {
    return !text.isBlank() && "=+-@".indexOf(text.stripLeading().charAt(0)) >= 0
        ? "'" + text
        : text;
  }
}

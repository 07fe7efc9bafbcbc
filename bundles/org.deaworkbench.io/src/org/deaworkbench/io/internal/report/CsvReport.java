package org.deaworkbench.io.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Values;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.Table;

/** Every column about units, under its name for programs. */
public final class CsvReport {
  private CsvReport() {}

  public static void write(Result result, Writer out) throws IOException {
    write(Results.unitColumns(result), out);
  }

  /** The columns must be equally long. */
  public static void write(List<Column> columns, Writer out) throws IOException {
    List<ColumnText> cells = columns.stream().map(ColumnText::new).toList();
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord(columns.stream().map(Results::path).toList());
    String[] fields = new String[columns.size()];
    int rows = Results.rows((Table) columns.get(0).eContainer());
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < fields.length; i++) {
        fields[i] =
            cells.get(i).isNumeric() ? cells.get(i).exact(row) : inert(cells.get(i).exact(row));
      }
      csv.writeRecord(fields);
    }
    csv.flush();
  }

  /** A row for each unit and peer. */
  public static void writePeers(UnitRows units, SharesColumn peers, Writer out) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    csv.writeRecord("unit", "period", "peer", "weight");
    for (int row = 0; row < units.size(); row++) {
      Values shares = peers.getValues().get(row);
      for (String peer : shares.keys()) {
        csv.writeRecord(
            inert(units.name(row)),
            inert(units.period(row)),
            inert(peer),
            Decimals.exact(shares.get(peer).orElseThrow()));
      }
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

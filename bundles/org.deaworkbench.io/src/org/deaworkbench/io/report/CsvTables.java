package org.deaworkbench.io.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.io.internal.report.CsvReport;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.io.table.Names;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.SharesColumn;
import org.deaworkbench.model.results.Table;

/** Any one table of a result, as CSV. */
public final class CsvTables {
  private static final String PEERS = "peers";
  private static final String OUTCOME = "outcome";

  private CsvTables() {}

  /** Those of the result's tables, and "peers" and a plan's "outcome" where it has them. */
  public static List<String> names(Result result) {
    return Stream.of(
            result.getTables().stream().map(Table::getKey),
            peers(result).stream().map(column -> PEERS),
            Results.group(result, "reevaluated").stream().map(column -> OUTCOME))
        .flatMap(names -> names)
        .distinct()
        .toList();
  }

  /**
   * Writes the table of one of the {@link #names}, and leaves the stream open.
   *
   * @throws InvalidInputException if it is none of them
   */
  public static void write(Result result, String wanted, OutputStream out) throws IOException {
    String name = Names.find(wanted, names(result), each -> each, "table", "The result");
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    if (name.equals(PEERS) && peers(result).isPresent()) {
      CsvReport.writePeers(new UnitRows(result), peers(result).get(), text);
    } else {
      CsvReport.write(
          result.getTables().stream()
              .filter(table -> table.getKey().equals(name))
              .findFirst()
              .<List<Column>>map(Table::getColumns)
              .orElseGet(
                  () ->
                      Results.unitColumns(result).stream()
                          .filter(
                              column ->
                                  Results.path(column).matches("unit|(initial|reevaluated)\\..*"))
                          .toList()),
          text);
    }
    text.flush();
  }

  private static Optional<SharesColumn> peers(Result result) {
    return Results.column(result, PEERS)
        .filter(SharesColumn.class::isInstance)
        .map(SharesColumn.class::cast);
  }
}

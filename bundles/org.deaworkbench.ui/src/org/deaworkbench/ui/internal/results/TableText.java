package org.deaworkbench.ui.internal.results;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;

/**
 * Rows of a result's table for a spreadsheet: in full precision, with this machine's decimal mark.
 */
final class TableText {
  private static final char DECIMAL_MARK = DecimalFormatSymbols.getInstance().getDecimalSeparator();

  private TableText() {}

  /** An empty row stands for the footer. */
  static String of(List<Column> columns, boolean headings, List<OptionalInt> rows) {
    List<List<String>> lines = new ArrayList<>();
    if (headings) {
      lines.add(columns.stream().map(Column::getLabel).toList());
    }
    rows.forEach(row -> lines.add(columns.stream().map(column -> exact(column, row)).toList()));
    return CellBlock.format(lines);
  }

  private static String exact(Column column, OptionalInt row) {
    Cells values = new Cells(column);
    String text =
        row.isPresent()
            ? values.exact(row.getAsInt())
            : column instanceof NumberColumn numbers && numbers.getFooter() != null
                ? Decimals.exact(numbers.getFooter())
                : values.footer();
    return values.isNumeric() ? text.replace('.', DECIMAL_MARK) : text;
  }
}

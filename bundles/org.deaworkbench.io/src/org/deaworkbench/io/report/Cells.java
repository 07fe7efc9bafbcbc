package org.deaworkbench.io.report;

import java.util.List;
import org.deaworkbench.io.internal.text.ColumnText;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Table;

/** One column's values as a reader sees them, with digits that suit the whole column. */
public final class Cells {
  private final ColumnText text;

  /** For one column. */
  public Cells(Column column) {
    text = new ColumnText(column);
  }

  /** What is left of the column's label under the heading that it shares with its neighbours. */
  public String labelInBand() {
    return text.labelInBand();
  }

  /** Whether the cells are numbers, which align to the right. */
  public boolean isNumeric() {
    return text.isNumeric();
  }

  /** Whether the column has no values, or only changes of 0, so that a report can leave it out. */
  public boolean isVoid() {
    return text.isVoid();
  }

  /** The number of decimals shown. */
  public int decimals() {
    return text.decimals();
  }

  /** A row's value, rounded for reading. */
  public String shown(int row) {
    return text.shown(row);
  }

  /**
   * The value in its table's last row, rounded for reading; that row's name in the first column.
   */
  public String footer() {
    return text.footer();
  }

  /** A row's value in full, for programs; empty where none exists. */
  public String exact(int row) {
    return text.exact(row);
  }

  /** The columns of a table that have something to show. */
  public static List<Column> shownColumns(Table table) {
    return ColumnText.shownColumns(table);
  }
}

package org.deaworkbench.ui.internal.wizards;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The first rows and columns of a table. */
final class Preview {
  private static final int MOST_ROWS = 50;
  private static final int MOST_COLUMNS = 60;

  record Column(String title, boolean numeric, IntFunction<String> cell) {}

  private final Table table;

  Preview(Composite parent, int span, int height) {
    table = new Table(parent, SWT.BORDER | SWT.HIDE_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).span(span, 1).hint(740, height).applyTo(table);
  }

  void clear() {
    table.removeAll();
    Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
  }

  void show(List<Column> all, int rows) {
    clear();
    List<Column> columns = all.stream().limit(MOST_COLUMNS).toList();
    columns.forEach(
        column ->
            new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT)
                .setText(Ui.literal(column.title())));
    Ui.endColumns(table);
    for (int row = 0; row < Math.min(MOST_ROWS, rows); row++) {
      int index = row;
      new TableItem(table, SWT.NONE)
          .setText(
              columns.stream().map(column -> column.cell().apply(index)).toArray(String[]::new));
    }
    Arrays.stream(table.getColumns()).forEach(TableColumn::pack);
  }
}

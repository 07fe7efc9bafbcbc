package org.deaworkbench.ui.internal.results;

import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.deaworkbench.ui.internal.page.FindBar;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** A result's table with its description, a filter, and a line for finding text. */
final class TablePane {
  final Composite area;
  final ResultTable table;
  private final Label description;
  private final Text filter;
  private final Label count;
  private final FindBar findBar;
  private int rows;

  /** The listeners are those of a {@link ResultTable}. */
  TablePane(
      Composite parent,
      FormToolkit toolkit,
      IntConsumer onSelect,
      BiConsumer<Integer, Column> onOpen) {
    area = toolkit.createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 4).applyTo(area);
    description = Ui.wrapping(toolkit.createLabel(area, "", SWT.WRAP), 2);
    filter = toolkit.createText(area, "", SWT.BORDER | SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter: a name, or score < 0.8");
    filter.setToolTipText(
        "Shows only the rows that have this text, or that pass a comparison with <, <=, =, >= or >."
            + " Put commas between several.");
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(filter);
    table = new ResultTable(area, toolkit, onSelect, onOpen);
    findBar = new FindBar(area, toolkit, 3, table::selectNext, table::setFocus);
    count = Ui.wrapping(toolkit.createLabel(area, ""), 3);
    filter.addListener(SWT.Modify, event -> narrow());
  }

  /** The filter stays, so that the same units can be followed from table to table. */
  void show(Table shown) {
    rows = Results.rows(shown);
    description.setText(Ui.literal(shown.getTitle() + ". " + shown.getDescription()));
    table.show(shown);
    narrow();
    area.layout(true, true);
  }

  void find() {
    findBar.open();
  }

  private void narrow() {
    try {
      int left = table.narrow(RowFilter.parse(filter.getText(), table.columns()));
      count.setText(
          (left < rows ? Decimals.readable(left) + " of " : "")
              + Decimals.readable(rows)
              + (rows == 1 ? " row." : " rows.")
              + (left > 1 ? " A click on a heading sorts them." : ""));
      ErrorStyle.apply(count, left == 0);
    } catch (IllegalArgumentException e) {
      table.narrow(row -> true);
      count.setText(Ui.literal(e.getMessage() + " All rows are shown."));
      ErrorStyle.apply(count, true);
    }
  }
}

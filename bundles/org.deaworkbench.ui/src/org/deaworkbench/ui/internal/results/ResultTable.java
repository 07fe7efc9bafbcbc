package org.deaworkbench.ui.internal.results;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** One of a result's tables, virtual and sortable. */
final class ResultTable {
  private static final int MOST_COLUMNS = 200;
  private static final int WIDEST = 640;
  private static final int SAMPLE_ROWS = 200;
  private static final char DECIMAL_MARK = DecimalFormatSymbols.getInstance().getDecimalSeparator();

  private final org.eclipse.swt.widgets.Table widget;
  private List<Column> columns = List.of();
  private List<Cells> cells = List.of();
  private int[] order = {};

  /**
   * Both listeners get a row of the result's table; {@code onOpen} also gets the column that was
   * double-clicked.
   */
  ResultTable(
      Composite parent,
      FormToolkit toolkit,
      IntConsumer onSelect,
      BiConsumer<Integer, Column> onOpen) {
    widget = toolkit.createTable(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    widget.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 60).applyTo(widget);
    widget.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    widget.addListener(SWT.Selection, event -> selectedRow().ifPresent(onSelect));
    widget.addListener(
        SWT.MouseDoubleClick,
        event -> {
          TableItem item = widget.getItem(new Point(event.x, event.y));
          if (item == null || widget.indexOf(item) >= order.length) {
            return;
          }
          IntStream.range(0, columns.size())
              .filter(column -> item.getBounds(column).contains(event.x, event.y))
              .findFirst()
              .ifPresent(column -> onOpen.accept(order[widget.indexOf(item)], columns.get(column)));
        });
  }

  void show(Table table) {
    widget.setRedraw(false);
    // On GTK, removing a selected row asks for the data of the row at -1.
    widget.deselectAll();
    widget.removeAll();
    Arrays.stream(widget.getColumns()).forEach(TableColumn::dispose);
    columns = Cells.shownColumns(table).stream().limit(MOST_COLUMNS).toList();
    cells = columns.stream().map(Cells::new).toList();
    order = IntStream.range(0, Results.rows(table)).toArray();
    GC gc = new GC(widget);
    for (int i = 0; i < columns.size(); i++) {
      Cells values = cells.get(i);
      TableColumn column = new TableColumn(widget, values.isNumeric() ? SWT.RIGHT : SWT.LEFT);
      // A table has one row of headings, so only a band's first column names the band.
      boolean follows =
          i > 0 && Objects.equals(columns.get(i).getBand(), columns.get(i - 1).getBand());
      column.setText(Ui.literal(follows ? values.labelInBand() : columns.get(i).getLabel()));
      column.setToolTipText(
          columns.get(i).getDescription().isEmpty()
              ? columns.get(i).getLabel()
              : columns.get(i).getDescription());
      String longest =
          Arrays.stream(order)
              .limit(columns.get(i) instanceof TextColumn ? order.length : SAMPLE_ROWS)
              .mapToObj(values::shown)
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      int widest = Math.max(gc.textExtent(longest + "0").x, gc.textExtent(values.footer()).x);
      column.setWidth(
          Math.min(WIDEST, Math.max(widest, gc.textExtent(column.getText()).x + 6) + 18));
      column.addListener(SWT.Selection, event -> sort(column));
    }
    gc.dispose();
    widget.setItemCount(table.getFooter() == null ? order.length : order.length + 1);
    widget.setRedraw(true);
  }

  void select(OptionalInt row) {
    OptionalInt position =
        IntStream.range(0, order.length)
            .filter(i -> row.isPresent() && order[i] == row.getAsInt())
            .findFirst();
    if (position.isPresent() && !widget.isSelected(position.getAsInt())) {
      widget.setSelection(position.getAsInt());
    }
  }

  /** Searches from the row after the selected one. */
  boolean selectNext(Predicate<String> test) {
    int start = widget.getSelectionIndex() + 1;
    OptionalInt found =
        IntStream.range(start, start + order.length)
            .map(position -> position % order.length)
            .filter(
                position ->
                    cells.stream().anyMatch(column -> test.test(column.shown(order[position]))))
            .findFirst();
    found.ifPresent(
        position -> {
          widget.setSelection(position);
          widget.notifyListeners(SWT.Selection, new Event());
        });
    return found.isPresent();
  }

  void setFocus() {
    widget.setFocus();
  }

  void selectAll() {
    widget.selectAll();
  }

  /** The selected rows in full precision. With all or none selected, the table and its headings. */
  String asText() {
    int[] selected = Arrays.stream(widget.getSelectionIndices()).sorted().toArray();
    boolean whole = selected.length == 0 || selected.length == widget.getItemCount();
    List<List<String>> lines = new ArrayList<>();
    if (whole) {
      lines.add(columns.stream().map(Column::getLabel).toList());
    }
    (whole ? IntStream.range(0, order.length) : Arrays.stream(selected))
        .forEach(
            position ->
                lines.add(
                    IntStream.range(0, columns.size())
                        .mapToObj(column -> exact(column, position))
                        .toList()));
    return CellBlock.format(lines);
  }

  private String exact(int column, int position) {
    Cells values = cells.get(column);
    String text =
        position < order.length
            ? values.exact(order[position])
            : columns.get(column) instanceof NumberColumn numbers && numbers.getFooter() != null
                ? Decimals.exact(numbers.getFooter())
                : values.footer();
    return values.isNumeric() ? text.replace('.', DECIMAL_MARK) : text;
  }

  /** GTK also asks for rows that are on their way out, which have no position any more. */
  private void fill(TableItem item, int position) {
    if (position >= 0) {
      item.setText(
          cells.stream()
              .map(
                  column ->
                      position < order.length ? column.shown(order[position]) : column.footer())
              .toArray(String[]::new));
    }
  }

  /** The footer is no row of the result's table. */
  private OptionalInt selectedRow() {
    int index = widget.getSelectionIndex();
    return index < 0 || index >= order.length ? OptionalInt.empty() : OptionalInt.of(order[index]);
  }

  private void sort(TableColumn heading) {
    int index = widget.indexOf(heading);
    boolean down = widget.getSortColumn() == heading && widget.getSortDirection() == SWT.UP;
    OptionalInt selected = selectedRow();
    Comparator<Integer> ascending =
        columns.get(index) instanceof NumberColumn numbers
            ? Comparator.comparingDouble(row -> numbers.getValues()[row])
            : Comparator.comparing(cells.get(index)::shown, String.CASE_INSENSITIVE_ORDER);
    order =
        Arrays.stream(order)
            .boxed()
            .sorted(down ? ascending.reversed() : ascending)
            .mapToInt(Integer::intValue)
            .toArray();
    widget.setSortColumn(heading);
    widget.setSortDirection(down ? SWT.DOWN : SWT.UP);
    widget.deselectAll();
    widget.clearAll();
    select(selected);
  }
}

package org.deaworkbench.ui.internal.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deaworkbench.io.report.Cells;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** One of a result's tables, virtual, which can be sorted and narrowed. */
public final class ResultTable {
  private static final int MOST_COLUMNS = 200;
  private static final int WIDEST = 640;
  private static final int SAMPLE_ROWS = 200;

  private final Composite frame;
  private final FormToolkit toolkit;
  private final IntConsumer onSelect;
  private final BiConsumer<Integer, Column> onOpen;
  private org.eclipse.swt.widgets.Table widget;
  private int sortedBy = -1;
  private boolean descending;
  private List<Column> columns = List.of();
  private List<Cells> cells = List.of();
  private boolean hasFooter;
  private int rows;
  private IntPredicate passes = row -> true;
  private int[] order = {};

  /**
   * Both listeners get a row of the result's table; {@code onOpen} also gets the column that was
   * double-clicked.
   */
  public ResultTable(
      Composite parent,
      FormToolkit toolkit,
      IntConsumer onSelect,
      BiConsumer<Integer, Column> onOpen) {
    this.toolkit = toolkit;
    this.onSelect = onSelect;
    this.onOpen = onOpen;
    frame = toolkit.createComposite(parent);
    frame.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(100, 60).applyTo(frame);
    widget = createWidget();
  }

  /** A table with the same columns as the last keeps its order and its place. */
  public void show(Table table) {
    List<Column> next = Cells.shownColumns(table).stream().limit(MOST_COLUMNS).toList();
    boolean alike = rows == Results.rows(table) && paths(next).equals(paths(columns));
    columns = next;
    cells = columns.stream().map(Cells::new).toList();
    rows = Results.rows(table);
    hasFooter = table.getFooter() != null;
    if (!alike) {
      sortedBy = -1;
      renewWidget();
    }
    GC gc = new GC(widget);
    for (int i = 0; i < columns.size(); i++) {
      TableColumn column = widget.getColumn(i);
      column.setWidth(Math.max(column.getWidth(), width(i, gc)));
    }
    gc.dispose();
    narrow(row -> true);
  }

  List<Column> columns() {
    return columns;
  }

  /** Shows only the rows that pass, and says how many do. The footer, which is about all, goes. */
  int narrow(IntPredicate test) {
    passes = test;
    arrange();
    return order.length;
  }

  private org.eclipse.swt.widgets.Table createWidget() {
    org.eclipse.swt.widgets.Table table =
        toolkit.createTable(frame, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    ScoreBars.addTo(table, this::score);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(SWT.Selection, event -> selectedRow().ifPresent(onSelect));
    table.addListener(SWT.MouseDoubleClick, this::open);
    return table;
  }

  /**
   * Rows are never removed. If one has the cursor, GTK asks for the data of another that is on its
   * way out; SWT makes an item for that, and the next change of theme crashes on it.
   */
  private void renewWidget() {
    org.eclipse.swt.widgets.Table old = widget;
    widget = createWidget();
    IntStream.range(0, columns.size()).forEach(this::addColumn);
    Ui.endColumns(widget);
    if (old.isFocusControl()) {
      widget.setFocus();
    }
    old.dispose();
    frame.layout();
  }

  private void open(Event click) {
    TableItem item = widget.getItem(new Point(click.x, click.y));
    if (item != null && widget.indexOf(item) < order.length) {
      IntStream.range(0, columns.size())
          .filter(column -> item.getBounds(column).contains(click.x, click.y))
          .findFirst()
          .ifPresent(column -> onOpen.accept(order[widget.indexOf(item)], columns.get(column)));
    }
  }

  private static List<String> paths(List<Column> columns) {
    return columns.stream().map(column -> Results.path(column) + " " + column.getLabel()).toList();
  }

  private void addColumn(int index) {
    Column source = columns.get(index);
    TableColumn column =
        new TableColumn(widget, cells.get(index).isNumeric() ? SWT.RIGHT : SWT.LEFT);
    // A table has one row of headings, so only a band's first column names the band.
    boolean follows =
        index > 0 && Objects.equals(source.getBand(), columns.get(index - 1).getBand());
    column.setText(Ui.literal(follows ? cells.get(index).labelInBand() : source.getLabel()));
    column.setToolTipText(
        source.getDescription().isEmpty() ? source.getLabel() : source.getDescription());
    column.addListener(SWT.Selection, event -> sort(index));
  }

  private int width(int index, GC gc) {
    Cells values = cells.get(index);
    String longest =
        IntStream.range(0, rows)
            .limit(columns.get(index) instanceof TextColumn ? rows : SAMPLE_ROWS)
            .mapToObj(values::shown)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    int widest = Math.max(gc.textExtent(longest + "0").x, gc.textExtent(values.footer()).x);
    // Headings are bold, and so about a sixth wider.
    int heading = gc.textExtent(widget.getColumn(index).getText()).x * 7 / 6;
    return Math.min(WIDEST, Math.max(widest, heading) + 16);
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

  public void selectAll() {
    widget.selectAll();
  }

  /** The selected rows in full precision. With all or none selected, the table and its headings. */
  public String asText() {
    int[] selected = Arrays.stream(widget.getSelectionIndices()).sorted().toArray();
    boolean whole = selected.length == 0 || selected.length == widget.getItemCount();
    return TableText.of(
        columns,
        whole,
        (whole ? IntStream.range(0, order.length) : Arrays.stream(selected))
            .mapToObj(
                position ->
                    position < order.length ? OptionalInt.of(order[position]) : OptionalInt.empty())
            .toList());
  }

  /** NaN unless the cell holds a score. */
  private double score(int position, int column) {
    return position >= 0
            && position < order.length
            && column < columns.size()
            && columns.get(column) instanceof NumberColumn numbers
            && numbers.getStyle() == NumberStyle.SCORE
            && "score".equals(Results.path(numbers))
        ? numbers.getValues()[order[position]]
        : Double.NaN;
  }

  /** A row that is on its way out has no position. */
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

  private void sort(int column) {
    descending = sortedBy == column && !descending;
    sortedBy = column;
    arrange();
  }

  private void arrange() {
    OptionalInt selected = selectedRow();
    IntStream passing = IntStream.range(0, rows).filter(passes);
    int[] next =
        (sortedBy < 0
                ? passing
                : passing.boxed().sorted(comparator(sortedBy)).mapToInt(Integer::intValue))
            .toArray();
    int count = hasFooter && next.length == rows ? rows + 1 : next.length;
    if (count < widget.getItemCount()) {
      int[] widths = Arrays.stream(widget.getColumns()).mapToInt(TableColumn::getWidth).toArray();
      renewWidget();
      IntStream.range(0, widths.length).forEach(i -> widget.getColumn(i).setWidth(widths[i]));
    }
    order = next;
    if (sortedBy >= 0) {
      widget.setSortColumn(widget.getColumn(sortedBy));
      widget.setSortDirection(descending ? SWT.DOWN : SWT.UP);
    }
    widget.deselectAll();
    widget.setItemCount(count);
    widget.clearAll();
    select(selected);
  }

  private Comparator<Integer> comparator(int index) {
    Comparator<Integer> ascending =
        columns.get(index) instanceof NumberColumn numbers
            ? Comparator.comparingDouble(row -> numbers.getValues()[row])
            : Comparator.comparing(cells.get(index)::shown, String.CASE_INSENSITIVE_ORDER);
    return descending ? ascending.reversed() : ascending;
  }
}

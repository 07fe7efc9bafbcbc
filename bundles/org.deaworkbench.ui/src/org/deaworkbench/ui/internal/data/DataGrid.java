package org.deaworkbench.ui.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deaworkbench.model.Definitions;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.Platform;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.AbstractUiBindingConfiguration;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DummyColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectColumnCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowCellInViewportCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.osgi.framework.wiring.BundleWiring;

/** The virtual grid over a {@link StudySheet}: NatTable's layers, keys and selection. */
final class DataGrid {
  private static final int ROW_HEIGHT = 24;
  private static final int WIDEST = 640;

  final NatTable table;
  final SelectionLayer selection;

  private final StudySheet sheet;
  private final DataLayer body;

  DataGrid(Composite parent, StudySheet sheet, Consumer<String> onRefused) {
    this.sheet = sheet;
    prepareCollections();
    body = new DataLayer(sheet, 130, ROW_HEIGHT);
    body.setConfigLabelAccumulator(
        (labels, column, row) -> {
          sheet.problem(column, row).ifPresent(problem -> labels.addLabel(GridStyle.ERROR));
          if (row < sheet.getRowCount() && Studies.isLeftOut(sheet.rows().get(row))) {
            labels.addLabel(GridStyle.LEFT_OUT);
          }
          sheet.factor(column).ifPresent(factor -> labels.addLabel(GridStyle.NUMBER));
          sheet
              .factor(column)
              .filter(Definitions::isComputed)
              .ifPresent(factor -> labels.addLabel(GridStyle.COMPUTED));
        });
    selection = new SelectionLayer(body, false);
    selection.addConfiguration(new DefaultSelectionBindings());
    selection.addConfiguration(new DefaultMoveSelectionConfiguration());
    ViewportLayer viewport = new ViewportLayer(selection);
    IDataProvider headings =
        new DummyColumnHeaderDataProvider(sheet) {
          @Override
          public Object getDataValue(int column, int row) {
            return sheet.heading(column);
          }
        };
    IDataProvider numbers = new DefaultRowHeaderDataProvider(sheet);
    ColumnHeaderLayer top =
        new ColumnHeaderLayer(
            new DataLayer(headings, 130, 2 * ROW_HEIGHT - 4), viewport, selection, false);
    top.addConfiguration(new DefaultColumnResizeBindings());
    RowHeaderLayer left =
        new RowHeaderLayer(new DataLayer(numbers, 68, ROW_HEIGHT), viewport, selection, false);
    GridLayer layers =
        new GridLayer(
            viewport,
            top,
            left,
            new CornerLayer(
                new DataLayer(new DefaultCornerDataProvider(headings, numbers)), left, top),
            false);
    layers.addConfiguration(new DefaultEditConfiguration());
    table = new NatTable(parent, NatTable.DEFAULT_STYLE_OPTIONS | SWT.BORDER, layers, false);
    GridStyle style = new GridStyle(Ui.isDark(parent), onRefused);
    table.addConfiguration(style);
    table.addConfiguration(new Bindings());
    table.configure();
    table.setBackground(style.background());
    table.addListener(
        SWT.MenuDetect,
        event -> {
          if (event.detail == SWT.MENU_MOUSE) {
            event.doit = table.commitAndCloseActiveCellEditor();
            if (event.doit) {
              selectForMenu(table.toControl(event.x, event.y));
            }
          }
        });
    table.addListener(
        SWT.MouseHover,
        event ->
            table.setToolTipText(
                tip(
                        table.getColumnIndexByPosition(table.getColumnPositionByX(event.x)),
                        table.getRowIndexByPosition(table.getRowPositionByY(event.y)))
                    .map(Ui::literal)
                    .orElse(null)));
  }

  /** Repaints after a change, and keeps the selected cell where the grid still has it. */
  void refresh() {
    PositionCoordinate anchor = new PositionCoordinate(selection.getSelectionAnchor());
    GC gc = new GC(table);
    for (int column = 0; column < sheet.getColumnCount(); column++) {
      int needed =
          Math.max(
              gc.textExtent(sheet.heading(column)).x, gc.textExtent(sheet.longestText(column)).x);
      body.setDefaultColumnWidthByPosition(
          column, Math.min(WIDEST, Math.max(column == 0 ? 130 : 100, needed + 28)));
    }
    gc.dispose();
    table.refresh(false);
    if (anchor.rowPosition >= sheet.getRowCount()
        || anchor.columnPosition >= sheet.getColumnCount()) {
      selection.clear();
    }
  }

  void select(int column, int row) {
    table.doCommand(new SelectCellCommand(selection, column, row, false, false));
    table.doCommand(new ShowCellInViewportCommand(column, row));
  }

  /** Searches row by row, from the cell after the selected one. */
  boolean selectNext(Predicate<String> test) {
    PositionCoordinate anchor = selection.getSelectionAnchor();
    int width = sheet.getColumnCount();
    int cells = width * sheet.getRowCount();
    int start = anchor.rowPosition < 0 ? 0 : anchor.rowPosition * width + anchor.columnPosition + 1;
    OptionalInt found =
        IntStream.range(start, start + cells)
            .map(cell -> cell % cells)
            .filter(cell -> test.test((String) sheet.getDataValue(cell % width, cell / width)))
            .findFirst();
    found.ifPresent(cell -> select(cell % width, cell / width));
    return found.isPresent();
  }

  /** The selected columns of each selected row, both in order. */
  SortedMap<Integer, List<Integer>> selected() {
    SortedMap<Integer, List<Integer>> cells = new TreeMap<>();
    for (PositionCoordinate cell : selection.getSelectedCellPositions()) {
      if (cell.rowPosition < sheet.getRowCount()) {
        cells.computeIfAbsent(cell.rowPosition, row -> new ArrayList<>()).add(cell.columnPosition);
      }
    }
    cells.values().forEach(Collections::sort);
    return cells;
  }

  /** A cell's problem, or else its text if the column is too narrow for it. */
  private Optional<String> tip(int column, int row) {
    if (column < 0) {
      return Optional.empty();
    }
    String text = (String) sheet.getDataValue(column, row);
    GC gc = new GC(table);
    boolean clipped = gc.textExtent(text).x + 12 > body.getColumnWidthByPosition(column);
    gc.dispose();
    return sheet
        .problem(column, row)
        .map(Problem::message)
        .or(() -> Optional.of(text).filter(whole -> clipped));
  }

  /** A menu acts on what is under the pointer, or on the selection if that is a part of it. */
  private void selectForMenu(Point pointer) {
    int across = table.getColumnPositionByX(pointer.x);
    int down = table.getRowPositionByY(pointer.y);
    int column = table.getColumnIndexByPosition(across);
    int row = table.getRowIndexByPosition(down);
    table.setFocus();
    // The headings and the row numbers are at position 0.
    if (across > 0 && down > 0) {
      if (!selection.isCellPositionSelected(column, row)) {
        select(column, row);
      }
    } else if (across > 0 && down == 0) {
      if (!selection.isColumnPositionFullySelected(column)) {
        table.doCommand(new SelectColumnCommand(selection, column, 0, false, false));
      }
    } else if (across == 0 && down > 0) {
      if (!selection.isRowPositionFullySelected(row)) {
        table.doCommand(new SelectRowsCommand(selection, 0, row, false, false));
      }
    } else {
      selection.clear();
    }
  }

  /**
   * NatTable needs Eclipse Collections, whose service look-up finds nothing from another bundle.
   */
  private static void prepareCollections() {
    ClassLoader collections =
        Platform.getBundle("org.eclipse.collections.impl")
            .adapt(BundleWiring.class)
            .getClassLoader();
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(collections);
    try {
      for (String factory : List.of("Lists", "Sets", "Maps")) {
        Class.forName("org.eclipse.collections.api.factory." + factory, true, collections);
      }
    } catch (ClassNotFoundException e) {
      Ui.log(e);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  /** As in a spreadsheet: a click selects, and typing, F2 or a double click edits. */
  private final class Bindings extends AbstractUiBindingConfiguration {
    @Override
    public void configureUiBindings(UiBindingRegistry bindings) {
      bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
      bindings.registerKeyBinding(
          event ->
              (event.stateMask & ~SWT.SHIFT) == 0
                  && (Character.isLetterOrDigit(event.character)
                      || "-+.".indexOf(event.character) >= 0),
          new KeyEditAction());
      bindings.registerDoubleClickBinding(
          new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
      bindings.registerDoubleClickBinding(
          MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
          (source, event) -> {
            sheet.sortBy(table.getColumnIndexByPosition(table.getColumnPositionByX(event.x)));
            refresh();
          });
    }
  }
}

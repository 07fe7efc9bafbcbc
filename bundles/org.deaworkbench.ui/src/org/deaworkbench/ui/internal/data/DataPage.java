package org.deaworkbench.ui.internal.data;

import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.deaworkbench.io.table.CellBlock;
import org.deaworkbench.io.table.DecimalMark;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.AdviceBar;
import org.deaworkbench.ui.internal.page.FindBar;
import org.deaworkbench.ui.internal.page.LeaveOutDialog;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The units and their values, edited as in a spreadsheet. */
public final class DataPage extends StudyPage {
  public static final String ID = "Data";

  private StudySheet sheet;
  private DataGrid grid;
  private Label status;
  private FindBar findBar;
  private String refusal = "";

  public DataPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    Composite bar = toolkit.createComposite(body);
    GridLayoutFactory.fillDefaults().numColumns(7).applyTo(bar);
    button(
        bar,
        "Add a unit",
        () -> {
          new Edits(session).addNew(session.study(), Literals.STUDY__UNITS, Literals.UNIT);
          focus(0, sheet.getRowCount() - 1);
        });
    button(bar, "Add a factor...", this::addFactor);
    button(bar, "Remove units", this::removeUnits);
    button(bar, "Remove factors", this::removeFactors);
    button(
            bar,
            "Leave out...",
            () ->
                LeaveOutDialog.ask(
                    bar.getShell(),
                    session,
                    grid.selected().keySet().stream().map(sheet.rows()::get).toList()))
        .setToolTipText("Leave the selected units out of every analysis, or take them back in");
    button(bar, "Update from a file...", session.host()::update);
    button(bar, "Sort", this::sort)
        .setToolTipText(
            "Sort by the selected column; again to reverse. A double click on a heading does the"
                + " same.");
    new AdviceBar(body, toolkit, 1, session, session.host()::run, this::reflow);
    findBar = new FindBar(body, toolkit, 1, test -> grid.selectNext(test), this::setFocus);
    sheet = new StudySheet(session);
    grid =
        new DataGrid(
            body,
            sheet,
            reason -> {
              refusal = reason;
              showStatus();
            });
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(grid.table);
    grid.table.setMenu(menu());
    status = Ui.wrapping(toolkit.createLabel(body, ""), 1);
    grid.selection.addLayerListener(
        event -> {
          if (event instanceof ISelectionEvent) {
            anchorUnit().ifPresent(session::select);
            showStatus();
          }
        });
    Ui.later(body, () -> refresh(Session.Change.SELECTION));
  }

  @Override
  protected void refresh(Session.Change change) {
    if (change == Session.Change.MODEL) {
      sheet.refresh();
      grid.refresh();
    } else if (change == Session.Change.SELECTION && !anchorUnit().equals(session.unit())) {
      session.unit().ifPresent(unit -> grid.select(0, sheet.rows().indexOf(unit)));
    }
    grid.table.redraw();
    showStatus();
  }

  @Override
  public void setFocus() {
    if (anchorUnit().isEmpty() && sheet.getRowCount() > 0) {
      grid.select(0, session.unit().map(sheet.rows()::indexOf).orElse(0));
    }
    if (grid.table.getActiveCellEditor() == null) {
      grid.table.setFocus();
    }
  }

  @Override
  public boolean find() {
    if (commit()) {
      findBar.open();
    }
    return true;
  }

  @Override
  public boolean commit() {
    return grid == null
        || grid.table.getActiveCellEditor() == null
        || grid.table.getActiveCellEditor().commit(SelectionLayer.MoveDirectionEnum.NONE, true);
  }

  @Override
  public void reveal(Problem problem) {
    focus(sheet.columnOf(problem), sheet.rows().indexOf(problem.subject()));
  }

  @Override
  public void perform(Edit edit) {
    if (edit == Edit.COPY || edit == Edit.CUT) {
      copy();
    }
    if (edit == Edit.DELETE || edit == Edit.CUT) {
      Map<Unit, List<Integer>> cells = new LinkedHashMap<>();
      grid.selected().forEach((row, columns) -> cells.put(sheet.rows().get(row), columns));
      session.execute(sheet.clearing(cells));
    } else if (edit == Edit.PASTE) {
      paste();
    } else if (edit == Edit.SELECT_ALL) {
      grid.selection.selectAll();
    }
  }

  /** The keys go back to the grid, or the next Enter would press the button again. */
  private Button button(Composite bar, String text, Runnable work) {
    return Ui.button(
        bar,
        text,
        () -> {
          work.run();
          grid.table.setFocus();
        });
  }

  /** Numbers go out with this machine's decimal mark, which is what its spreadsheet expects. */
  private void copy() {
    char mark = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    List<List<String>> rows = new ArrayList<>();
    grid.selected()
        .forEach(
            (row, columns) ->
                rows.add(
                    columns.stream()
                        .map(
                            column -> {
                              String text = (String) sheet.getDataValue(column, row);
                              return sheet.factor(column).isEmpty()
                                  ? text
                                  : text.replace('.', mark);
                            })
                        .toList()));
    if (!rows.isEmpty()) {
      Ui.copy(CellBlock.format(rows));
    }
  }

  private void paste() {
    Clipboard clipboard = new Clipboard(grid.table.getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    if (content instanceof String text) {
      SortedMap<Integer, List<Integer>> cells = grid.selected();
      int row = cells.isEmpty() ? sheet.getRowCount() : cells.firstKey();
      try {
        new CellPaste(session, sheet, text, row, cells.isEmpty() ? 0 : cells.get(row).get(0))
            .run(this::askDecimalMark);
      } catch (InvalidInputException e) {
        Ui.showError("Nothing was pasted", e.getMessage());
      }
    }
  }

  private Optional<DecimalMark> askDecimalMark() {
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            grid.table.getShell(),
            "Paste",
            "The block has numbers such as 1,234 or 1.234, which can be read in two ways. Which is"
                + " its decimal mark?",
            SWT.NONE,
            "Point (1,234.5)",
            "Comma (1.234,5)",
            "Cancel");
    return answer == 0 || answer == 1
        ? Optional.of(DecimalMark.values()[answer])
        : Optional.empty();
  }

  private void addFactor() {
    InputDialog dialog =
        new InputDialog(
            grid.table.getShell(),
            "Add a factor",
            "Its name. It starts as an input; the Overview page changes that.",
            "",
            name -> name.isBlank() ? "" : null);
    if (dialog.open() == Window.OK) {
      Factor factor = StudyFactory.eINSTANCE.createFactor();
      factor.setName(dialog.getValue().strip());
      new Edits(session)
          .add("Add Factor", session.study(), Literals.STUDY__FACTORS, List.of(factor));
    }
  }

  private void removeUnits() {
    Set<Unit> units =
        grid.selected().keySet().stream().map(sheet.rows()::get).collect(Collectors.toSet());
    grid.selection.clear();
    new Edits(session).delete(units);
  }

  private void removeFactors() {
    new Edits(session)
        .delete(
            Arrays.stream(grid.selection.getSelectedColumnPositions())
                .mapToObj(sheet::factor)
                .flatMap(Optional::stream)
                .toList());
  }

  private void sort() {
    sheet.sortBy(Math.max(0, grid.selection.getSelectionAnchor().columnPosition));
    grid.refresh();
    anchorUnit().ifPresent(session::select);
  }

  private Menu menu() {
    MenuManager menu = new MenuManager();
    menu.add(Ui.action("Cut", "", () -> perform(Edit.CUT)));
    menu.add(Ui.action("Copy", "", () -> perform(Edit.COPY)));
    menu.add(Ui.action("Paste", "", () -> perform(Edit.PASTE)));
    menu.add(new Separator());
    menu.add(Ui.action("Sort by this column", "", this::sort));
    menu.add(Ui.action("Remove these units", "remove", this::removeUnits));
    menu.add(Ui.action("Remove these factors", "remove", this::removeFactors));
    menu.add(
        Ui.action(
            "Show a column for periods",
            "",
            () -> {
              sheet.showPeriods();
              grid.refresh();
            }));
    return menu.createContextMenu(grid.table);
  }

  private void focus(int column, int row) {
    grid.select(column, row);
    grid.table.setFocus();
  }

  private Optional<Unit> anchorUnit() {
    int row = grid.selection.getSelectionAnchor().rowPosition;
    return row >= 0 && row < sheet.getRowCount()
        ? Optional.of(sheet.rows().get(row))
        : Optional.empty();
  }

  private void showStatus() {
    PositionCoordinate anchor = grid.selection.getSelectionAnchor();
    String usual =
        sheet.getRowCount() == 0
            ? "Copy a table in your spreadsheet, with its header row, and paste it here."
            : Labels.size(session.study())
                + ". Type to edit a cell, or paste a block from a spreadsheet.";
    status.setText(
        Ui.literal(
            Optional.of(refusal)
                .filter(text -> !text.isEmpty() && grid.table.getActiveCellEditor() != null)
                .or(
                    () ->
                        sheet
                            .problem(anchor.columnPosition, anchor.rowPosition)
                            .map(Problem::message))
                .or(
                    () ->
                        anchorUnit()
                            .filter(Studies::isLeftOut)
                            .map(
                                unit ->
                                    "This row is left out of every analysis: " + unit.getLeftOut()))
                .or(
                    () ->
                        sheet
                            .formula(anchor.columnPosition)
                            .map(
                                formula ->
                                    "This column is computed as "
                                        + formula
                                        + ". The Overview page changes that."))
                .orElse(usual)));
  }
}

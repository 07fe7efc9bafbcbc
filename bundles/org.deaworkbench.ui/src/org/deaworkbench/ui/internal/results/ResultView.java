package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.results.TextColumn;
import org.deaworkbench.model.study.Unit;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.FindBar;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** Any result: its conclusion, then a table beside a chart. It follows the selected unit. */
final class ResultView {
  private final Session session;
  private final Label conclusion;
  private final ExpandableComposite assumptions;
  private final SashForm details;
  private final Composite left;
  private final Combo tableChoice;
  private final ResultTable table;
  private final ChartPane charts;
  private final FindBar findBar;
  private Optional<Result> shown = Optional.empty();

  /**
   * @param buttons adds two buttons, or placeholders, beside the choice of a table
   * @param onOpen gets the row and the column of a cell that is double-clicked
   */
  ResultView(
      Composite body,
      FormToolkit toolkit,
      Session session,
      Runnable reflow,
      Consumer<Composite> buttons,
      BiConsumer<Integer, Column> onOpen) {
    this.session = session;
    conclusion = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    assumptions =
        Ui.wrapping(
            toolkit.createExpandableComposite(
                body, ExpandableComposite.TWISTIE | ExpandableComposite.CLIENT_INDENT),
            1);
    assumptions.setText("What this assumes");
    assumptions.setClient(toolkit.createLabel(assumptions, "", SWT.WRAP));
    assumptions.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> reflow.run()));
    details = new SashForm(body, SWT.HORIZONTAL);
    toolkit.adapt(details);
    details.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 260).applyTo(details);
    left = toolkit.createComposite(details);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 4).applyTo(left);
    tableChoice = Ui.wrapping(new Combo(left, SWT.READ_ONLY), 1);
    tableChoice.addListener(SWT.Selection, event -> showTable());

    buttons.accept(left);
    table = new ResultTable(left, toolkit, row -> selectUnit(currentTable(), row), onOpen);
    findBar = new FindBar(left, toolkit, 3, table::selectNext, table::setFocus);
    charts =
        new ChartPane(
            toolkit.createComposite(details),
            toolkit,
            row -> selectUnit(Results.unitTables(shown.orElseThrow()).get(0), row));
    details.setWeights(65, 35);
  }

  Optional<Result> shown() {
    return shown;
  }

  /** Says whether the result is another than before, so that the page needs a new layout. */
  boolean show(Optional<Result> result, Session.Change change) {
    boolean fresh = !result.equals(shown);
    shown = result;
    if (fresh && result.isPresent()) {
      fill(result.get());
    }
    if (result.isPresent() && (fresh || change == Session.Change.SELECTION)) {
      selectRow();
      charts.select(selectedRow());
    }
    Ui.show(conclusion, result.isPresent());
    Ui.show(assumptions, result.isPresent() && !result.get().getAssumptions().isEmpty());
    Ui.show(details, result.isPresent());
    return fresh;
  }

  boolean find() {
    shown.ifPresent(result -> findBar.open());
    return shown.isPresent();
  }

  void perform(StudyPage.Edit edit) {
    if (shown.isPresent() && edit == StudyPage.Edit.COPY) {
      Ui.copy(table.asText());
    } else if (edit == StudyPage.Edit.SELECT_ALL) {
      table.selectAll();
    }
  }

  OptionalInt selectedRow() {
    int row =
        shown.isEmpty() || session.unit().isEmpty()
            ? -1
            : Results.unitTables(shown.get())
                .get(0)
                .getUnitIds()
                .indexOf(session.unit().get().getId());
    return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
  }

  private void fill(Result result) {
    conclusion.setText(
        Ui.literal(
            Stream.concat(
                    Stream.of(String.join(" ", result.getConclusion())),
                    result.getWarnings().stream().map(warning -> "Warning: " + warning))
                .collect(Collectors.joining("\n"))));
    ((Label) assumptions.getClient())
        .setText(Ui.literal(String.join("\n", result.getAssumptions())));
    Ui.offer(tableChoice, result.getTables().stream().map(Table::getTitle).toList(), 0);
    charts.show(result);
    details.setMaximizedControl(charts.isEmpty() ? left : null);
    showTable();
  }

  private Table currentTable() {
    return shown.orElseThrow().getTables().get(tableChoice.getSelectionIndex());
  }

  private void showTable() {
    table.show(currentTable());
    tableChoice.setToolTipText(Ui.literal(currentTable().getDescription()));
    selectRow();
  }

  private void selectRow() {
    table.select(currentTable().getUnitIds().isEmpty() ? OptionalInt.empty() : selectedRow());
  }

  /** A table of only some units has no IDs, but names them in a column "unit". */
  private void selectUnit(Table of, int row) {
    Predicate<Unit> isInRow =
        of.getUnitIds().isEmpty()
            ? unit ->
                of.getColumns().get(0) instanceof TextColumn names
                    && names.getKey().equals("unit")
                    && List.of(Studies.label(unit), Studies.name(unit))
                        .contains(names.getValues().get(row))
            : unit -> unit.getId().equals(of.getUnitIds().get(row));
    session.study().getUnits().stream().filter(isInRow).findFirst().ifPresent(session::select);
  }
}

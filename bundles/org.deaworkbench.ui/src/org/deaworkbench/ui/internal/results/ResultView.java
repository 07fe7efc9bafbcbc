package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.deaworkbench.io.summary.UnitAccounts;
import org.deaworkbench.io.summary.UnitProfiles;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * Any result: its summary, then the lists of its tables and charts, the chosen one, and the
 * selected unit's card. A tall window has room for a table and a chart at once.
 */
final class ResultView {
  private static final int TALL = 620;
  private static final int WIDEST_LISTS = 290;
  private static final int WIDEST_CARD = 420;

  private final Session session;
  private final Summary summary;
  private final SashForm details;
  private final Contents tableList;
  private final Contents chartList;
  private final SashForm stage;
  private final TablePane tables;
  private final ChartPane charts;
  private final UnitCard card;
  private Optional<Result> shown = Optional.empty();
  private UnitProfiles profiles;
  private UnitAccounts accounts;
  private boolean chartChosenLast;
  private int sharedWidth;

  /**
   * @param buttons adds buttons beside the key figures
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
    summary = new Summary(body, toolkit, session, reflow, buttons);
    details = sash(body, toolkit, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 300).applyTo(details);
    Composite lists = toolkit.createComposite(details);
    GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(lists);
    tableList = new Contents(lists, toolkit, "Tables", () -> choose(false));
    chartList = new Contents(lists, toolkit, "Charts", () -> choose(true));
    stage = sash(details, toolkit, SWT.VERTICAL);
    tables =
        new TablePane(
            stage,
            toolkit,
            row -> profiles.rows().of(currentTable(), row).ifPresent(this::selectUnit),
            onOpen);
    charts = new ChartPane(stage, toolkit, session.host(), this::selectUnit);
    card = new UnitCard(details, toolkit, this::selectUnit, () -> showCard(false));
    details.addListener(SWT.Resize, event -> shareWidth());
    stage.addListener(SWT.Resize, event -> arrange());
    summary.show(shown);
  }

  Optional<Result> shown() {
    return shown;
  }

  /** Says whether the result is another than before, so that the page needs a new layout. */
  boolean show(Optional<Result> result, Session.Change change) {
    boolean fresh = !result.equals(shown);
    shown = result;
    if (fresh) {
      summary.show(result);
      result.ifPresent(this::fill);
    }
    if (result.isPresent() && (fresh || change == Session.Change.SELECTION)) {
      followSelection();
    }
    Ui.show(details, result.isPresent());
    return fresh;
  }

  boolean find() {
    if (shown.isPresent()) {
      chartChosenLast = false;
      arrange();
      tables.find();
    }
    return shown.isPresent();
  }

  void perform(StudyPage.Edit edit) {
    if (shown.isPresent() && edit == StudyPage.Edit.COPY) {
      if (card.hasFocus()) {
        Ui.copy(card.asText());
      } else if (charts.hasFocus() || stage.getMaximizedControl() == charts.area) {
        charts.copy();
      } else {
        Ui.copy(tables.table.asText());
      }
    } else if (edit == StudyPage.Edit.SELECT_ALL && card.hasFocus()) {
      card.selectAll();
    } else if (edit == StudyPage.Edit.SELECT_ALL) {
      tables.table.selectAll();
    }
  }

  OptionalInt selectedRow() {
    int row =
        shown.isEmpty() || session.unit().isEmpty()
            ? -1
            : unitIds().indexOf(session.unit().get().getId());
    return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
  }

  private void fill(Result result) {
    profiles = new UnitProfiles(result);
    accounts = new UnitAccounts(result);
    tableList.offer(result.getTables().stream().map(Table::getTitle).toList());
    chartList.offer(charts.offer(result));
    tables.show(currentTable());
    arrange();
  }

  private void choose(boolean chart) {
    chartChosenLast = chart;
    if (chart) {
      charts.show(chartList.chosen(), selectedRow());
    } else {
      tables.show(currentTable());
      selectRow();
    }
    arrange();
  }

  /** What a wide window has to spare goes to the table and the chart. */
  private void shareWidth() {
    int width = details.getSize().x;
    if (width != sharedWidth && width > 0) {
      sharedWidth = width;
      int lists = Math.min(WIDEST_LISTS, width * 18 / 100);
      int side = Math.min(WIDEST_CARD, width * 30 / 100);
      details.setWeights(lists, width - lists - (card.area.getVisible() ? side : 0), side);
    }
  }

  private void arrange() {
    boolean both = stage.getSize().y >= TALL && !chartList.isEmpty();
    boolean chart = chartChosenLast && !chartList.isEmpty();
    // SWT takes null for "none".
    Control alone = both ? null : chart ? charts.area : tables.area;
    if (alone != stage.getMaximizedControl()) {
      stage.setMaximizedControl(alone);
    }
    tableList.mark(both || !chart);
    chartList.mark(both || chart);
  }

  private void followSelection() {
    OptionalInt row = selectedRow();
    selectRow();
    charts.show(chartList.chosen(), row);
    showCard(row.isPresent());
    row.ifPresent(
        unit ->
            card.show(
                profiles.of(unit),
                Optional.of(accounts).filter(UnitAccounts::haveSteps).map(all -> all.of(unit))));
  }

  /** The lists keep their width, so that nothing moves from under the pointer. */
  private void showCard(boolean visible) {
    if (card.area.getVisible() != visible) {
      int[] weights = details.getWeights();
      weights[1] = Math.max(1, weights[1] + (visible ? -weights[2] : weights[2]));
      card.area.setVisible(visible);
      details.setWeights(weights);
    }
  }

  private void selectRow() {
    selectedRow().ifPresent(unit -> tables.table.select(profiles.rows().in(currentTable(), unit)));
  }

  private Table currentTable() {
    return shown.orElseThrow().getTables().get(tableList.chosen());
  }

  private List<String> unitIds() {
    return Results.unitTables(shown.orElseThrow()).get(0).getUnitIds();
  }

  private void selectUnit(int row) {
    if (selectedRow().equals(OptionalInt.of(row))) {
      followSelection();
    } else if (shown.isPresent() && row < unitIds().size()) {
      String id = unitIds().get(row);
      session.study().getUnits().stream()
          .filter(unit -> id.equals(unit.getId()))
          .findFirst()
          .ifPresent(session::select);
    }
  }

  private static SashForm sash(Composite parent, FormToolkit toolkit, int direction) {
    SashForm sash = new SashForm(parent, direction);
    toolkit.adapt(sash);
    sash.setSashWidth(8);
    return sash;
  }
}

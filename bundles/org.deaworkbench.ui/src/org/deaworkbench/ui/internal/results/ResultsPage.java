package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Runs;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.forms.ErrorStyle;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The selected analysis's result: its conclusion, then a table beside a chart. */
public final class ResultsPage extends StudyPage {
  public static final String ID = "Results";

  private Label banner;
  private ProgressBar progress;
  private Label conclusion;
  private ExpandableComposite assumptions;
  private SashForm details;
  private Combo tableChoice;
  private Button pin;
  private ResultTable table;
  private ChartPane charts;
  private Optional<Result> shown = Optional.empty();

  public ResultsPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    banner = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    progress = Ui.wrapping(new ProgressBar(body, SWT.INDETERMINATE), 1);
    conclusion = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    assumptions =
        Ui.wrapping(
            toolkit.createExpandableComposite(
                body, ExpandableComposite.TWISTIE | ExpandableComposite.CLIENT_INDENT),
            1);
    assumptions.setText("What this assumes");
    assumptions.setClient(toolkit.createLabel(assumptions, "", SWT.WRAP));
    assumptions.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> reflow()));
    details = new SashForm(body, SWT.HORIZONTAL);
    toolkit.adapt(details);
    details.setSashWidth(8);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 260).applyTo(details);
    Composite left = toolkit.createComposite(details);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 4).applyTo(left);
    tableChoice = Ui.wrapping(new Combo(left, SWT.READ_ONLY), 1);
    tableChoice.addListener(SWT.Selection, event -> showTable());
    pin = Ui.button(left, "Pin...", () -> selectedRow().ifPresent(row -> pin(row, 0)));
    pin.setToolTipText("Fix the selected unit's change by hand, and plan the rest again");
    Ui.button(left, "Export...", session.host()::export).setImage(Ui.image("export"));
    table =
        new ResultTable(
            left,
            toolkit,
            row -> selectUnit(currentTable(), row),
            (row, column) -> {
              int factor = changes().stream().map(Column::getKey).toList().indexOf(column.getKey());
              if (factor >= 0 && column.getGroup() != null) {
                pin(row, factor);
              }
            });
    charts =
        new ChartPane(
            toolkit.createComposite(details),
            toolkit,
            row -> selectUnit(Results.unitTables(shown.orElseThrow()).get(0), row));
    details.setWeights(65, 35);
  }

  @Override
  protected void refresh(Session.Change change) {
    Runs runs = session.runs();
    Optional<Result> result = session.analysis().flatMap(runs::result);
    boolean fresh = !result.equals(shown);
    shown = result;
    if (fresh && result.isPresent()) {
      conclusion.setText(
          Ui.literal(
              Stream.concat(
                      Stream.of(String.join(" ", result.get().getConclusion())),
                      result.get().getWarnings().stream().map(warning -> "Warning: " + warning))
                  .collect(Collectors.joining("\n"))));
      ((Label) assumptions.getClient())
          .setText(Ui.literal(String.join("\n", result.get().getAssumptions())));
      offer(tableChoice, result.get().getTables().stream().map(Table::getTitle).toList(), 0);
      charts.show(result.get());
      showTable();
    }
    if (result.isPresent() && (fresh || change == Session.Change.SELECTION)) {
      table.select(currentTable().getUnitIds().isEmpty() ? OptionalInt.empty() : selectedRow());
      charts.select(selectedRow());
    }
    Ui.show(pin, !changes().isEmpty());
    pin.setEnabled(selectedRow().isPresent());
    String notice = Ui.literal(notice(runs));
    if (fresh || !notice.equals(banner.getText())) {
      banner.setText(notice);
      ErrorStyle.apply(
          banner,
          runs.progress().isEmpty()
              && (result.isPresent() || session.analysis().flatMap(runs::failure).isPresent()));
      Ui.show(banner, !notice.isEmpty());
      Ui.show(progress, runs.progress().isPresent());
      Ui.show(conclusion, result.isPresent());
      Ui.show(assumptions, result.isPresent() && !result.get().getAssumptions().isEmpty());
      Ui.show(details, result.isPresent());
      reflow();
    }
  }

  @Override
  public void perform(Edit edit) {
    if (edit == Edit.COPY && shown.isPresent()) {
      Ui.copy(table.asText());
    }
  }

  /** Fills a list, and keeps its choice if the new items have it too. */
  static void offer(Combo combo, List<String> items, int usual) {
    int kept = items.indexOf(combo.getText());
    combo.setItems(items.toArray(String[]::new));
    combo.select(kept < 0 ? usual : kept);
  }

  private String notice(Runs runs) {
    if (session.analysis().isEmpty()) {
      return "There is no analysis yet. Add one on the Analyses page.";
    }
    Analysis analysis = session.analysis().get();
    String stale =
        runs.isStale(analysis)
            ? "These results are stale: the study has changed since. Run again to bring them up to"
                + " date."
            : "";
    return runs.progress()
        .or(() -> runs.failure(analysis).map(failure -> (failure + "\n" + stale).strip()))
        .orElse(
            shown.isEmpty()
                ? "'" + Labels.text(analysis) + "' has not been run yet. Choose Run."
                : stale);
  }

  private Table currentTable() {
    return shown.orElseThrow().getTables().get(tableChoice.getSelectionIndex());
  }

  private void showTable() {
    table.show(currentTable());
    tableChoice.setToolTipText(Ui.literal(currentTable().getDescription()));
    table.select(currentTable().getUnitIds().isEmpty() ? OptionalInt.empty() : selectedRow());
  }

  private OptionalInt selectedRow() {
    int row =
        shown.isEmpty() || session.unit().isEmpty()
            ? -1
            : Results.unitTables(shown.get())
                .get(0)
                .getUnitIds()
                .indexOf(session.unit().get().getId());
    return row < 0 ? OptionalInt.empty() : OptionalInt.of(row);
  }

  private void selectUnit(Table of, int row) {
    if (!of.getUnitIds().isEmpty()) {
      session.study().getUnits().stream()
          .filter(unit -> unit.getId().equals(of.getUnitIds().get(row)))
          .findFirst()
          .ifPresent(session::select);
    }
  }

  private List<NumberColumn> changes() {
    return shown.map(result -> Results.group(result, Results.CHANGE)).orElse(List.of());
  }

  private void pin(int row, int factorIndex) {
    if (session.unit().isPresent()
        && session.analysis().orElseThrow() instanceof Allocation allocation) {
      PinDialog dialog =
          new PinDialog(getSite().getShell(), session.unit().get(), changes(), row, factorIndex);
      if (dialog.open() == Window.OK) {
        session.study().getFactors().stream()
            .filter(factor -> dialog.factorName().equals(factor.getName()))
            .findFirst()
            .ifPresent(
                factor ->
                    new Edits(session)
                        .pin(allocation, session.unit().orElseThrow(), factor, dialog.change()));
        session.host().run();
      }
    }
  }
}

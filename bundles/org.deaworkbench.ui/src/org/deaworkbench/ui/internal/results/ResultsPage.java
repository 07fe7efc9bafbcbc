package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Column;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Analysis;
import org.deaworkbench.ui.internal.Labels;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Edits;
import org.deaworkbench.ui.internal.editing.Runs;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.AdviceBar;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.forms.widgets.FormToolkit;

/** The selected analysis's result, or how its run is going. */
public final class ResultsPage extends StudyPage {
  public static final String ID = "Results";

  private Label banner;
  private ProgressBar progress;
  private ResultView view;
  private Button pin;
  private Button saveResults;
  private Label changes;

  public ResultsPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    banner = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    changes = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    progress = Ui.wrapping(new ProgressBar(body, SWT.INDETERMINATE), 1);
    new AdviceBar(body, toolkit, 1, session, session.host()::run, this::reflow);
    view =
        new ResultView(
            body,
            toolkit,
            session,
            this::reflow,
            this::addButtons,
            (row, column) -> {
              int factor = changes().stream().map(Column::getKey).toList().indexOf(column.getKey());
              if (factor >= 0 && column.getGroup() != null) {
                pin(row, factor);
              }
            });
  }

  private void addButtons(Composite left) {
    pin = Ui.button(left, "Pin...", () -> view.selectedRow().ifPresent(row -> pin(row, 0)));
    pin.setToolTipText("Fix the selected unit's change by hand, and plan the rest again");
    saveResults =
        Ui.button(left, "Save results", () -> session.host().doSave(new NullProgressMonitor()));
    saveResults.setToolTipText(
        "Save the study with its results, so that whoever gets the file sees them");
    Ui.button(left, "Export...", session.host()::export).setImage(Ui.image("export"));
  }

  @Override
  protected void refresh(Session.Change change) {
    Runs runs = session.runs();
    Optional<Result> result = session.analysis().flatMap(runs::result);
    boolean fresh = view.show(result, change);
    Ui.show(pin, !changes().isEmpty());
    pin.setEnabled(view.selectedRow().isPresent());
    saveResults.setEnabled(runs.hasUnsaved());
    String since =
        Ui.literal(
            session
                .analysis()
                .map(runs::changes)
                .filter(lines -> !lines.isEmpty())
                .map(lines -> "Since the update. " + String.join(" ", lines))
                .orElse(""));
    String notice = Ui.literal(notice(runs));
    if (fresh || !since.equals(changes.getText()) || !notice.equals(banner.getText())) {
      changes.setText(since);
      Ui.show(changes, !since.isEmpty());
      banner.setText(notice);
      ErrorStyle.apply(
          banner,
          runs.progress().isEmpty()
              && (result.isPresent() || session.analysis().flatMap(runs::failure).isPresent()));
      Ui.show(banner, !notice.isEmpty());
      Ui.show(progress, runs.progress().isPresent());
      reflow();
    }
  }

  @Override
  protected boolean picksAnalysis() {
    return true;
  }

  @Override
  public boolean find() {
    return view.find();
  }

  @Override
  public void perform(Edit edit) {
    view.perform(edit);
  }

  private String notice(Runs runs) {
    if (session.analysis().isEmpty()) {
      return "There is no analysis yet. Add one on the Analyses page.";
    }
    Analysis analysis = session.analysis().get();
    String stale =
        runs.isStale(analysis)
            ? "These results are stale: the study or the program has changed since. Run again to"
                + " bring them up to date."
            : "";
    return runs.progress()
        .or(() -> runs.failure(analysis).map(failure -> (failure + "\n" + stale).strip()))
        .orElse(
            view.shown().isEmpty()
                ? "'" + Labels.text(analysis) + "' has not been run yet. Choose Run."
                : stale);
  }

  private List<NumberColumn> changes() {
    return view.shown().map(result -> Results.group(result, Results.CHANGE)).orElse(List.of());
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

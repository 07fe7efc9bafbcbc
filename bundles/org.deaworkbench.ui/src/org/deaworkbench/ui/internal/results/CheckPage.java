package org.deaworkbench.ui.internal.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.io.summary.UnitRows;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.DataCheckJob;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.page.ErrorStyle;
import org.deaworkbench.ui.internal.page.LeaveOutDialog;
import org.deaworkbench.ui.internal.page.StudyPage;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;

/**
 * What is odd about the data. It is checked anew whenever it has changed and the page is in sight.
 */
public final class CheckPage extends StudyPage {
  public static final String ID = "Check";

  private Label banner;
  private ResultView view;

  private List<?> checked = List.of();
  private Optional<Job> job = Optional.empty();

  public CheckPage(Session session) {
    super(session, ID);
  }

  @Override
  protected void create(Composite body, FormToolkit toolkit) {
    banner = Ui.wrapping(toolkit.createLabel(body, "", SWT.WRAP), 1);
    view =
        new ResultView(
            body,
            toolkit,
            session,
            this::reflow,
            this::addButtons,
            (row, column) -> session.unit().ifPresent(session.host()::show));
    body.addListener(SWT.Dispose, event -> job.ifPresent(Job::cancel));
  }

  @Override
  protected void refresh(Session.Change change) {
    List<?> now = List.of(session.state(), session.analysis());
    if (!now.equals(checked)) {
      checked = now;
      job.ifPresent(Job::cancel);
      show(now, Optional.empty(), "Checking the data...", false);
      job =
          Optional.of(
              new DataCheckJob(
                  session,
                  result -> Ui.later(banner, () -> show(now, Optional.of(result), "", false)),
                  failure ->
                      Ui.later(
                          banner,
                          () ->
                              show(
                                  now,
                                  Optional.empty(),
                                  "The data can be checked once this is mended:\n" + failure,
                                  true))));
      job.get().schedule();
    }
    view.show(view.shown(), change);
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

  private void addButtons(Composite parent) {
    Ui.button(parent, "Leave out...", this::leaveOut)
        .setToolTipText("Leave the selected unit, or else the suspects, out of every analysis");
    Ui.button(parent, "Export...", () -> view.shown().ifPresent(session.host()::export))
        .setImage(Ui.image("export"));
  }

  private void leaveOut() {
    Result result = view.shown().orElseThrow();
    UnitRows rows = new UnitRows(result);
    List<String> ids = Results.unitTables(result).get(0).getUnitIds();
    Set<String> suspects =
        result.getTables().stream()
            .filter(table -> table.getKey().equals("suspects"))
            .flatMapToInt(
                table ->
                    IntStream.range(0, Results.rows(table))
                        .flatMap(row -> rows.of(table, row).stream()))
            .mapToObj(ids::get)
            .collect(Collectors.toSet());
    LeaveOutDialog.ask(
        getSite().getShell(),
        session,
        view.selectedRow().isPresent()
            ? session.unit().stream().toList()
            : session.study().getUnits().stream()
                .filter(unit -> suspects.contains(unit.getId()))
                .toList());
  }

  private void show(List<?> of, Optional<Result> result, String notice, boolean error) {
    if (of == checked) {
      view.show(result, Session.Change.RUN);
      banner.setText(Ui.literal(notice));
      ErrorStyle.apply(banner, error);
      Ui.show(banner, !notice.isEmpty());
      refresh(Session.Change.RUN);
      reflow();
    }
  }
}

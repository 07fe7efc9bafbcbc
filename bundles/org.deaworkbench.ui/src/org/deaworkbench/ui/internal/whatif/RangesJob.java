package org.deaworkbench.ui.internal.whatif;

import java.util.List;
import org.deaworkbench.core.DeaService;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.ui.internal.SolverPreferencePage;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.StudySnapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Finds, for one budget after another, which of its slider's totals have a plan. */
final class RangesJob extends Job {
  private record Search(BudgetSlider slider, Budget budget, List<Amount> totals) {}

  private final Session session;
  private final Object state;
  private final Widget owner;
  private final List<Search> searches;
  private final Runnable onMark;
  private boolean abandoned;

  RangesJob(Session session, List<BudgetSlider> sliders, Widget owner, Runnable onMark) {
    super("Finding the totals that have a plan");
    this.session = session;
    state = session.state();
    this.owner = owner;
    this.onMark = onMark;
    StudySnapshot snapshot = new StudySnapshot(session.study());
    searches =
        sliders.stream()
            .map(
                slider ->
                    new Search(
                        slider, snapshot.copyOf(slider.budget(), Budget.class), slider.totals()))
            .toList();
    setSystem(true);
  }

  /** Also drops what was found but is not yet shown. Called on the UI thread. */
  void abandon() {
    abandoned = true;
    cancel();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    for (Search search : searches) {
      try {
        List<Amount> workable =
            DeaService.create()
                .totalsWithAPlan(
                    search.budget(), search.totals(), SolverPreferencePage.options(), monitor);
        show(() -> search.slider().mark(workable));
      } catch (OperationCanceledException e) {
        return Status.CANCEL_STATUS;
      } catch (InvalidInputException e) {
        show(() -> search.slider().unmark("The range is found once the errors are mended."));
      } catch (SolverException e) {
        show(() -> search.slider().unmark("The solver could not find the range."));
      }
    }
    return Status.OK_STATUS;
  }

  private void show(Runnable marking) {
    Ui.later(
        owner,
        () -> {
          if (!abandoned && state == session.state()) {
            marking.run();
            onMark.run();
          }
        });
  }
}

package org.deaworkbench.ui.internal.editing;

import java.util.List;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Validation;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Validates in the background, a moment after the last edit. */
public final class LiveValidation {
  private static final int DELAY_MILLIS = 200;

  private final Session session;
  private final Widget owner;

  private LiveValidation(Session session, Widget owner) {
    this.session = session;
    this.owner = owner;
  }

  /** Validates now and after each edit, for as long as the widget lives. */
  public static void attach(Session session, Widget owner) {
    Runnable start = new LiveValidation(session, owner)::start;
    session.listen(
        owner,
        change -> {
          if (change == Session.Change.MODEL) {
            owner.getDisplay().timerExec(DELAY_MILLIS, start);
          }
        });
    owner.getDisplay().asyncExec(start);
  }

  private void start() {
    if (owner.isDisposed()) {
      return;
    }
    Object state = session.state();
    StudySnapshot snapshot = new StudySnapshot(session.study());
    Job.createSystem(
            "Validating",
            (ICoreRunnable)
                monitor -> {
                  List<Problem> problems =
                      snapshot.original(
                          Validation.of(snapshot.copyOf(session.study(), Study.class)));
                  Ui.later(
                      owner,
                      () -> {
                        if (state == session.state()) {
                          session.setValidation(problems);
                        }
                      });
                })
        .schedule();
  }
}

package org.deaworkbench.ui.internal.wizards;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.deaworkbench.model.InvalidInputException;
import org.deaworkbench.ui.internal.Ui;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Widget;

/** Does slow work off the UI thread, and delivers only the answer to the latest request. */
final class Latest {
  private static final int DELAY_MILLIS = 150;

  private Optional<Job> pending = Optional.empty();

  <T> void request(
      Widget owner,
      Supplier<T> work,
      Consumer<T> onAnswer,
      Consumer<InvalidInputException> onRefusal) {
    cancel();
    Job job =
        Job.createSystem(
            "Reading the table",
            (ICoreRunnable)
                monitor -> {
                  Job self = Job.getJobManager().currentJob();
                  Runnable delivery;
                  try {
                    T answer = work.get();
                    delivery = () -> onAnswer.accept(answer);
                  } catch (InvalidInputException e) {
                    delivery = () -> onRefusal.accept(e);
                  }
                  Runnable chosen = delivery;
                  Ui.later(
                      owner, () -> pending.filter(self::equals).ifPresent(latest -> chosen.run()));
                });
    pending = Optional.of(job);
    job.schedule(DELAY_MILLIS);
  }

  /** Drops the answer that is still to come, if any is. */
  void cancel() {
    pending.ifPresent(Job::cancel);
    pending = Optional.empty();
  }
}

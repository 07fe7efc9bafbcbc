package org.deaworkbench.ui.internal.whatif;

import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.ui.internal.Ui;
import org.deaworkbench.ui.internal.editing.RunOutcome;
import org.deaworkbench.ui.internal.editing.Session;
import org.deaworkbench.ui.internal.editing.StudySnapshot;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Widget;

/** A plan without refining, sweeps and noise, which comes several times sooner than the whole. */
final class FirstLook {
  private final Session session;
  private final Widget owner;
  private final Runnable onOutcome;
  private Optional<Job> job = Optional.empty();
  private Optional<Object> wanted = Optional.empty();
  private Optional<RunOutcome> outcome = Optional.empty();

  FirstLook(Session session, Widget owner, Runnable onOutcome) {
    this.session = session;
    this.owner = owner;
    this.onOutcome = onOutcome;
  }

  static boolean isQuicker(Allocation allocation) {
    return slowParts().anyMatch(allocation::eIsSet);
  }

  /** The last that was found, which may be of an earlier state. */
  Optional<RunOutcome> outcome() {
    return outcome;
  }

  boolean isOf(Object state) {
    return job.isEmpty() && wanted.equals(Optional.of(state));
  }

  /** Unless it is {@code urgent}, a look that is under way may finish first. */
  void take(Allocation allocation, Object state, boolean urgent) {
    if (wanted.equals(Optional.of(state)) || job.isPresent() && !urgent) {
      return;
    }
    job.ifPresent(Job::cancel);
    wanted = Optional.of(state);
    StudySnapshot snapshot = new StudySnapshot(session.study());
    slowParts().forEach(snapshot.copyOf(allocation, Allocation.class)::eUnset);
    job =
        Optional.of(
            new Job("Finding the plan") {
              @Override
              protected IStatus run(IProgressMonitor monitor) {
                try {
                  RunOutcome found = snapshot.run(allocation, monitor);
                  Ui.later(owner, () -> finish(this, Optional.of(found)));
                } catch (OperationCanceledException e) {
                  // If the user cancelled it, the page must not wait for it for ever.
                  Ui.later(owner, () -> finish(this, Optional.empty()));
                }
                return Status.OK_STATUS;
              }
            });
    job.get().schedule();
  }

  void forget() {
    job.ifPresent(Job::cancel);
    job = Optional.empty();
    wanted = Optional.empty();
    outcome = Optional.empty();
  }

  private void finish(Job finished, Optional<RunOutcome> found) {
    if (job.equals(Optional.of(finished))) {
      job = Optional.empty();
      outcome = found;
      onOutcome.run();
    }
  }

  private static Stream<EStructuralFeature> slowParts() {
    return Stream.of(
        Literals.ALLOCATION__REFINE,
        Literals.ALLOCATION__BUDGET_SWEEPS,
        Literals.ALLOCATION__WEIGHT_SWEEPS,
        Literals.ALLOCATION__NOISE,
        Literals.ALLOCATION__DRAWS,
        Literals.ALLOCATION__SEED);
  }
}

package org.deaworkbench.lp.dense;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.deaworkbench.solver.SolverException;

/** What went wrong in a run's small programs, for its warnings. Shared by its threads. */
public final class SolverIncidents {
  private final AtomicLong unproven = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();
  private final AtomicReference<SolverException> failure = new AtomicReference<>();

  /** How many programs were too large for exact arithmetic when they needed it. */
  public long unproven() {
    return unproven.get();
  }

  /** How often the backend failed, and another engine took over. */
  public long failures() {
    return failures.get();
  }

  /** One of those failures. */
  public Optional<SolverException> failure() {
    return Optional.ofNullable(failure.get());
  }

  void acceptedUnproven() {
    unproven.incrementAndGet();
  }

  public void backendFailed(SolverException cause) {
    failures.incrementAndGet();
    failure.compareAndSet(null, cause);
  }
}

package org.deaworkbench.lp.dense;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.deaworkbench.solver.SolverException;

/** What a run's result must say of how it was solved. Shared by its threads. */
public final class SolverIncidents {
  private final AtomicLong unproven = new AtomicLong();
  private final AtomicLong failures = new AtomicLong();
  private final AtomicReference<SolverException> integerFailure = new AtomicReference<>();
  private volatile boolean backendCalled;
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

  /** A failure of the backend's search for whole numbers, which nothing else could replace. */
  public Optional<SolverException> integerFailure() {
    return Optional.ofNullable(integerFailure.get());
  }

  public boolean wasBackendCalled() {
    return backendCalled;
  }

  public void backendCalled() {
    backendCalled = true;
  }

  public void integerSearchFailed(SolverException cause) {
    integerFailure.compareAndSet(null, cause);
  }

  void acceptedUnproven() {
    unproven.incrementAndGet();
  }

  public void backendFailed(SolverException cause) {
    failures.incrementAndGet();
    failure.compareAndSet(null, cause);
  }
}

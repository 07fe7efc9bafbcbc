package org.deaworkbench.solver.glpk.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.Status;

/** The limits of a solve that has begun. */
record Deadline(long nanoTime, BooleanSupplier cancelled) {
  static Deadline startingNow(Limits limits) {
    return new Deadline(System.nanoTime() + limits.millis() * 1_000_000L, limits.cancelled());
  }

  /** Why the solve must give up, if it must. */
  Optional<Status> reasonToStop() {
    if (cancelled.getAsBoolean()) {
      return Optional.of(Status.CANCELLED);
    }
    return System.nanoTime() - nanoTime > 0 ? Optional.of(Status.TIME_LIMIT) : Optional.empty();
  }

  boolean mustStop() {
    return reasonToStop().isPresent();
  }
}

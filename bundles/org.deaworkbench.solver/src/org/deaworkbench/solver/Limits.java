package org.deaworkbench.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * When a solve must give up.
 *
 * @param time the longest that the solve may take
 * @param cancelled asked from the solving thread, several times a second at least
 */
public record Limits(Optional<Duration> time, BooleanSupplier cancelled) {
  /** Solve to the end. */
  public static final Limits NONE = new Limits(Optional.empty(), () -> false);

  /** These limits with a time limit. */
  public Limits within(Duration limit) {
    return new Limits(Optional.of(limit), cancelled);
  }

  /** The time limit in milliseconds, or {@code Integer.MAX_VALUE} where there is none. */
  public int millis() {
    return time.isEmpty()
        ? Integer.MAX_VALUE
        : (int) Math.min(Integer.MAX_VALUE, Math.max(1, time.get().toMillis()));
  }
}

package org.deaworkbench.lp.integer;

import java.time.Duration;
import org.deaworkbench.solver.Limits;

/** Limits whose time has begun to run. */
final class Countdown {
  private final Limits limits;
  private final long start = System.nanoTime();

  Countdown(Limits limits) {
    this.limits = limits;
  }

  Limits remaining() {
    return limits.within(Duration.ofMillis(limits.millis() - spentMillis()));
  }

  boolean isHalfSpent() {
    return 2 * spentMillis() > limits.millis();
  }

  boolean isCancelled() {
    return limits.cancelled().getAsBoolean();
  }

  boolean mustStop() {
    return isCancelled() || spentMillis() >= limits.millis();
  }

  private long spentMillis() {
    return (System.nanoTime() - start) / 1_000_000;
  }
}

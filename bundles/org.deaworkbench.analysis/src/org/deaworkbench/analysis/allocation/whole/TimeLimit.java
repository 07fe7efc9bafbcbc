package org.deaworkbench.analysis.allocation.whole;

import java.time.Duration;

/** A time limit that has begun to run. */
final class TimeLimit {
  private final long start = System.nanoTime();
  private final Duration limit;

  TimeLimit(Duration limit) {
    this.limit = limit;
  }

  Duration spent() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  Duration remaining() {
    return limit.minus(spent());
  }

  boolean hasPassed() {
    return remaining().isNegative();
  }
}

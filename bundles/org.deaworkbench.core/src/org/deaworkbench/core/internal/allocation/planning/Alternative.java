package org.deaworkbench.core.internal.allocation.planning;

import org.deaworkbench.analysis.allocation.explain.ProportionalShares;

/** Proportional shares, and how the units would stand with them. */
public record Alternative(ProportionalShares shares, Standing standing) {
  public static Alternative to(FoundPlan found) {
    ProportionalShares shares = found.proportional();
    return new Alternative(shares, Standing.of(shares.positions(found.planner().today())));
  }
}

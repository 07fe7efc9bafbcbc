package org.deaworkbench.core.internal.allocation.planning;

import org.deaworkbench.analysis.allocation.explain.ProportionalShares;

/** Proportional shares, and what would come of them. */
public record Alternative(ProportionalShares shares, Prospect prospect) {
  public static Alternative to(FoundPlan found) {
    ProportionalShares shares = found.proportional();
    return new Alternative(
        shares,
        Prospect.of(found.planner(), shares.changes(), shares.positions(found.planner().today())));
  }
}

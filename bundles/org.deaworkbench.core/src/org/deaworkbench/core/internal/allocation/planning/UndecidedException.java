package org.deaworkbench.core.internal.allocation.planning;

import org.deaworkbench.solver.SolverException;

/** The search for whole numbers found no plan, but did not show that none exists. */
public final class UndecidedException extends SolverException {
  private static final long serialVersionUID = 1L;

  UndecidedException() {
    super(
        "The budgets can be met in fractions, but the search for whole numbers ended without a"
            + " plan. One may still exist: allow more time, widen the bounds, or ask for fewer"
            + " whole factors.");
  }
}

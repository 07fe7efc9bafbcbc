package org.deaworkbench.analysis.allocation.search;

import java.util.List;
import java.util.Map;
import org.deaworkbench.analysis.allocation.problem.Move;

/** What a solver made of a {@link Formulation}. */
public sealed interface SearchOutcome {
  /**
   * A plan.
   *
   * @param moves in the formulation's order
   * @param prices for each aim, what a unit more of each row's total adds to its cost
   */
  record Found(List<Move> moves, Map<Aim, double[]> prices) implements SearchOutcome {}

  /**
   * The budgets can't be met; these totals, one for each, are the nearest that can, as the prices
   * prove.
   */
  record BudgetsMissed(double[] totals, double[] prices) implements SearchOutcome {}

  /** A unit has no allowed move at all. */
  record InfeasibleUnit(int unit) implements SearchOutcome {}
}

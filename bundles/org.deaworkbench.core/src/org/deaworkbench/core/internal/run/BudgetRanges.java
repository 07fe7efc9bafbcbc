package org.deaworkbench.core.internal.run;

import java.util.List;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.study.Budget;

/** A kind of analysis that can tell which totals of one of its budgets have a plan. */
public interface BudgetRanges {
  /** Changes the budget's analysis as it goes. */
  List<Amount> totalsWithAPlan(Run run, Budget budget, List<Amount> totals);
}

package org.deaworkbench.analysis.allocation.method;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Measure;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Objective;

/** What a plan aims at. */
public interface Method {
  /** A plan's objective, and that of doing nothing. */
  record Score(double objective, double baseline) {}

  /**
   * How each unit is rated before and after its change; its distance, unless a method says more.
   */
  default List<Measure> measures(Today today, AllocationProblem problem) {
    return today.distances();
  }

  /** What the search minimises, given the {@link #measures}. */
  Objective objective(Today today, AllocationProblem problem, List<Measure> measures);

  default Score score(Dataset data, List<Plan.Share> shares) {
    return new Score(Plan.mean(shares, Plan.Share::after), Plan.mean(shares, Plan.Share::before));
  }
}

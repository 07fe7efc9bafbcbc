package org.deaworkbench.analysis.allocation.method;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Objective;

/** What a plan aims at. */
public sealed interface Method {
  /** A plan's objective, and that of doing nothing. */
  record Score(double objective, double baseline) {}

  /**
   * How each unit is rated before and after its change; its distance, unless a method says more.
   */
  default List<Penalty> penalties(Today today, AllocationProblem problem) {
    return today.distances();
  }

  /** A method whose plan is the optimum of an objective. */
  non-sealed interface Optimising extends Method {
    /** What the search minimises, given the {@link #penalties}. */
    Objective objective(Today today, AllocationProblem problem, List<Penalty> penalties);
  }

  /** A method that computes each unit's change directly, attainable or not. */
  non-sealed interface Formula extends Method {
    /** By unit and factor. */
    double[][] changes(Today today, AllocationProblem problem);
  }

  /** The factors whose totals the method maximises or minimises; none if it aims at targets. */
  default int[] goals() {
    return new int[0];
  }

  default Score score(Dataset data, List<Plan.Share> shares) {
    return new Score(Plan.mean(shares, Plan.Share::after), Plan.mean(shares, Plan.Share::before));
  }
}

package org.deaworkbench.analysis.allocation.method;

import java.util.List;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.search.Objective;

/** The least mean distance from the units' targets, which are held as they are today. */
public final class TargetMethod implements Method.Optimising {
  @Override
  public Objective objective(Today today, AllocationProblem problem, List<Penalty> penalties) {
    return Objective.ofDistances(penalties);
  }
}

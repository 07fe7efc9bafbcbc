package org.deaworkbench.core.internal;

import org.deaworkbench.analysis.allocation.AllocationProblem;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.NoPlan;
import org.deaworkbench.model.study.Allocation;

/** Runs an allocation. */
final class AllocationRun {
  private final Run run;
  private final Allocation allocation;

  AllocationRun(Run run, Allocation allocation) {
    this.run = run;
    this.allocation = allocation;
  }

  void run() {
    run.result().kind("allocate");
    AllocationSettings.describe(allocation, run.result());
    AllocationProblem problem = AllocationSettings.problem(run.data(), allocation);
    try {
      new PlanReport(run, problem, new Allocator(run.dataset(), run.workers()).plan(problem))
          .write();
    } catch (NoPlan e) {
      throw new Obstacles(run.data(), allocation).explain(e.obstacle());
    }
    run.result().observed();
  }
}

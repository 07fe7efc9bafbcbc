package org.deaworkbench.core.internal;

import java.time.Duration;
import org.deaworkbench.analysis.allocation.AllocationProblem;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.Extras;
import org.deaworkbench.analysis.allocation.NoPlan;
import org.deaworkbench.analysis.allocation.Plan;
import org.deaworkbench.model.study.Allocation;

/** Runs an allocation, with its explanation and its sweeps. */
final class AllocationRun {
  private AllocationRun() {}

  static void run(Run run, Allocation allocation) {
    run.result().kind("allocate");
    AllocationSettings.describe(allocation, run.result());
    AllocationProblem problem = AllocationSettings.problem(run.data(), allocation);
    Allocator allocator = new Allocator(run.dataset(), run.workers());
    Plan plan = plan(run, allocator, allocation, problem);
    new PlanReport(run, allocation, plan).write();
    new PlanExplanation(run, problem, plan, allocator.attainability(problem)).write();
    new Sweeps(run, allocator, allocation).write();
    run.result().observed();
  }

  static Plan plan(Run run, Allocator allocator, Allocation allocation, AllocationProblem problem) {
    Extras extras =
        new Extras(
            allocation.isRefine(),
            allocation.getWhole().stream().mapToInt(run.data()::indexOf).sorted().toArray(),
            Duration.ofMillis(Math.round(1000 * allocation.getTimeLimit())));
    try {
      return allocator.plan(problem, extras);
    } catch (NoPlan e) {
      throw new Obstacles(run.data(), allocation).explain(e.obstacle());
    }
  }
}

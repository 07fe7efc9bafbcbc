package org.deaworkbench.core.internal;

import java.time.Duration;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.SearchOptions;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.Attainability;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.model.study.Allocation;

/** Runs an allocation, with its explanation and its sweeps. */
final class AllocationRun {
  private AllocationRun() {}

  static void run(Run run, Allocation allocation) {
    run.result().kind("allocate");
    AllocationSettings.describe(allocation, run.result());
    AllocationProblem problem = AllocationSettings.problem(run.data(), allocation);
    Today today = new Today(run.dataset(), run.workers());
    Allocator allocator = new Allocator(today);
    Plan plan = plan(run, allocator, allocation, problem);
    new PlanReport(run, allocation, plan).write();
    new PlanExplanation(
            run,
            allocation,
            problem,
            plan,
            new Attainability(today, AllocationSettings.method(allocation), problem))
        .write();
    new Sweeps(run, allocator, allocation).write();
    run.result().observed();
  }

  static Plan plan(Run run, Allocator allocator, Allocation allocation, AllocationProblem problem) {
    SearchOptions options =
        new SearchOptions(
            allocation.isRefine(), Duration.ofMillis(Math.round(1000 * allocation.getTimeLimit())));

    try {
      return allocator.plan(AllocationSettings.method(allocation), problem, options);
    } catch (NoPlan e) {
      throw new Obstacles(run.data(), allocation).explain(e.obstacle());
    }
  }
}

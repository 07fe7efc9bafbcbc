package org.deaworkbench.core.internal.plan;

import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.explain.Attainability;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Allocation;

/** Runs an allocation, with its explanation and its sweeps. */
public final class AllocationRun {
  private AllocationRun() {}

  public static void run(Run run, Allocation allocation) {
    run.result().kind("allocate");
    AllocationSettings.describe(allocation, run.result());
    AllocationProblem problem = AllocationSettings.problem(run.data(), allocation);
    Planner planner = new Planner(run);
    Plan plan = planner.plan(allocation);
    new PlanReport(run, allocation, plan).write();
    new PlanExplanation(
            run,
            allocation,
            problem,
            plan,
            new Attainability(planner.today(), planner.method(allocation), problem))
        .write();
    new Sweeps(run, planner, allocation).write();
    run.result().observed();
  }
}

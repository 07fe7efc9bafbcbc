package org.deaworkbench.core.internal.allocation;

import java.util.Optional;
import org.deaworkbench.core.internal.allocation.planning.AllocationSettings;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.allocation.report.Assumptions;
import org.deaworkbench.core.internal.allocation.report.Cautions;
import org.deaworkbench.core.internal.allocation.report.Firmness;
import org.deaworkbench.core.internal.allocation.report.PlanDetails;
import org.deaworkbench.core.internal.allocation.report.PlanExplanation;
import org.deaworkbench.core.internal.allocation.report.PlanTables;
import org.deaworkbench.core.internal.allocation.report.Sweeps;
import org.deaworkbench.core.internal.allocation.report.Verdict;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.model.study.Allocation;

/** Runs an allocation, and describes it in the order in which a manager reads. */
final class AllocationRun {
  private AllocationRun() {}

  static void run(Run run, Allocation allocation) {
    AllocationSettings.describe(allocation, run.result());
    FoundPlan found = FoundPlan.of(run, new Planner(run), allocation);
    Optional<Alternative> proportional =
        found.problem().budgets().isEmpty() && found.changedFactors().length == 0
            ? Optional.empty()
            : Optional.of(run.workers().withoutExport(() -> Alternative.to(found)));
    new Verdict(found).write(proportional);
    new Cautions(found).list().forEach(run.result()::warn);
    new Assumptions(found).write();
    PlanTables tables = new PlanTables(found);
    PlanExplanation explanation = new PlanExplanation(found);
    tables.writeOverview();
    explanation.writeBudgets();
    tables.writeOutcome();
    if (allocation.getNoise() != null) {
      new Firmness(found).write();
    }
    new Sweeps(run, found.planner(), found.allocation()).write();
    new PlanDetails(found).write();
    explanation.writeDetails(proportional);
    run.result().observed();
  }
}

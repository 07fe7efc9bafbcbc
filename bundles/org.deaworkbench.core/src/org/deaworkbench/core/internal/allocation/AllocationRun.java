package org.deaworkbench.core.internal.allocation;

import java.util.Optional;
import org.deaworkbench.core.internal.allocation.planning.AllocationSettings;
import org.deaworkbench.core.internal.allocation.planning.Alternative;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Planner;
import org.deaworkbench.core.internal.allocation.planning.SafeguardTrials;
import org.deaworkbench.core.internal.allocation.report.AlternativesTable;
import org.deaworkbench.core.internal.allocation.report.Assumptions;
import org.deaworkbench.core.internal.allocation.report.Cautions;
import org.deaworkbench.core.internal.allocation.report.ClosureReport;
import org.deaworkbench.core.internal.allocation.report.Firmness;
import org.deaworkbench.core.internal.allocation.report.KeyFigures;
import org.deaworkbench.core.internal.allocation.report.MilestoneTables;
import org.deaworkbench.core.internal.allocation.report.PlanDetails;
import org.deaworkbench.core.internal.allocation.report.PlanExplanation;
import org.deaworkbench.core.internal.allocation.report.PlanTables;
import org.deaworkbench.core.internal.allocation.report.ResponseDetails;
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
                || !found.hasProportionalAlternative()
            ? Optional.empty()
            : Optional.of(run.workers().withoutExport(() -> Alternative.to(found)));
    SafeguardTrials trials = new SafeguardTrials(found);
    new Assumptions(found).write();
    ClosureReport closures = new ClosureReport(found);
    closures.conclude();
    new Verdict(found).write(proportional);
    new Cautions(found, trials).list().forEach(run.result()::warn);
    KeyFigures.write(found, proportional);
    PlanTables tables = new PlanTables(found);
    PlanExplanation explanation = new PlanExplanation(found);
    tables.writeOverview();
    closures.writeTables();
    new AlternativesTable(found).write(proportional, trials);
    explanation.writeBudgets();
    if (allocation.getYears() > 0) {
      new MilestoneTables(found).write();
    }
    tables.writeOutcome();
    if (allocation.getNoise() != null) {
      new Firmness(found).write();
    }
    new Sweeps(run, found.planner(), found.allocation()).write();
    new PlanDetails(found).write();
    explanation.writeDetails(proportional);
    new ResponseDetails(found).write(proportional);
    run.result().observed();
    run.result().keepBrief();
    if (!run.history().isEmpty()) {
      run.result().hidePeriods();
    }
  }
}

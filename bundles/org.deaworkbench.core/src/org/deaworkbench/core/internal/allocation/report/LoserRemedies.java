package org.deaworkbench.core.internal.allocation.report;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.core.internal.allocation.planning.BudgetRow;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.SafeguardTrials;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Names what would spare a plan's losers, if that is known to help. Each starts with a space. */
final class LoserRemedies {
  private final FoundPlan found;
  private final Allocation allocation;
  private final SafeguardTrials trials;
  private final Run run;

  LoserRemedies(FoundPlan found, SafeguardTrials trials) {
    this.found = found;
    this.trials = trials;
    allocation = found.allocation();
    run = found.run();
  }

  String forLostProductivity() {
    String keep = run.setting(Literals.ALLOCATION__KEEP_PRODUCTIVITY);
    if (found.uses(AllocationMethod.ZERO_SUM)) {
      return " This method can give a unit more than it uses today.";
    } else if (!allocation.isKeepProductivity() && !trials.areQuick()) {
      return untried(keep);
    }
    long losers = lessProductive(found.plan());
    long left =
        allocation.isKeepProductivity()
            ? losers
            : trials
                .keepingProductivity()
                // With closures the rule is strict, so a plan that breaches it would be refused.
                .filter(plan -> allocation.getClose() == 0 || plan.mean(Plan.Share::loss) == 0)
                .map(LoserRemedies::lessProductive)
                .orElse(losers);
    if (left < losers) {
      return (left == 0 && allocation.getWhole().isEmpty()
              ? " To prevent that, "
              : " To lessen that, ")
          + keep
          + ".";
    }
    return " No plan was found that avoids it within these budgets and bounds"
        + (allocation.getClose() > 0 ? ", with these closures." : ".")
        + easing(Plan.Share::isLessProductive);
  }

  String forLongerDistances() {
    String refine = run.setting(Literals.ALLOCATION__REFINE);
    if (!Allocations.takes(allocation.getMethod(), Literals.ALLOCATION__REFINE)) {
      return " This method does not look at size.";
    } else if (allocation.getClose() > 0) {
      return easing(Plan.Share::losesOnReevaluation);
    } else if (allocation.isRefine()) {
      return " Refining found no plan that avoids it within these budgets and bounds."
          + easing(Plan.Share::losesOnReevaluation);
    } else if (!trials.areQuick()) {
      return untried(refine);
    }
    return trials.refiningHelps()
        ? " To search for a plan that hurts them less, "
            + refine
            + (found.method().goals().length > 0 ? ". That costs some of the goal." : ".")
        : easing(Plan.Share::losesOnReevaluation);
  }

  /** A unit that stays as it is never loses, so this names what keeps the losers from that. */
  private String easing(Predicate<Plan.Share> loses) {
    AllocationProblem problem = found.problem();
    if (IntStream.range(0, found.data().units())
        .anyMatch(unit -> loses.test(found.plan().units().get(unit)) && !problem.mayStay(unit))) {
      return " Their bounds or pins force a change on them: let those include 0.";
    }
    List<String> forcing =
        BudgetRow.of(run.data(), allocation).stream()
            .filter(row -> row.range().miss(0) > 0)
            .map(BudgetRow::subject)
            .toList();
    return forcing.isEmpty()
        ? ""
        : " The "
            + (forcing.size() > 1
                ? "budgets for " + Words.list(forcing) + " force"
                : "budget for " + forcing.get(0) + " forces")
            + " a change on some units.";
  }

  private static String untried(String setting) {
    return " It may help to " + setting + ", which was not tried for so many units.";
  }

  private static long lessProductive(Plan plan) {
    return plan.units().stream().filter(Plan.Share::isLessProductive).count();
  }
}

package org.deaworkbench.core.internal.allocation.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.mpss.Mpss;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.allocation.planning.Quota;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.Projections;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Factor;

/** A plan's figures and tables in the method's own terms, for analysts and for programs. */
public final class PlanDetails {
  private final FoundPlan found;
  private final ResultBuilder result;
  private final Plan plan;

  public PlanDetails(FoundPlan found) {
    this.found = found;
    result = found.result();
    plan = found.plan();
  }

  public void write() {
    writeFigures();
    writeChanges();
    result
        .unitTable(
            "planned",
            "Planned values",
            "Each unit's values once the plan is carried out.",
            plan.units())
        .byFactor(Results.PLANNED, NumberStyle.QUANTITY, Plan.Share::planned);
    TableBuilder<Plan.Share> scores =
        result.unitTable(
            "scores",
            "Scores",
            "The MPSS analysis of each unit as it is, and found anew for its planned values.",
            plan.units());
    position(scores, "initial", " now", Plan.Share::initial);
    position(scores, "reevaluated", " after", Plan.Share::reevaluated);
    TableBuilder<Mpss.Assessment> targets =
        Projections.write(
            result,
            found.planner().today().assessments(),
            unit -> unit.position().target(),
            unit -> unit.position().slacks(),
            unit -> unit.position().peers());
    targets.appended(
        () ->
            targets.flag(
                "targetAtMpss",
                "Itself at MPSS",
                "Whether the target is itself at the most productive scale size.",
                Mpss.Assessment::targetAtMpss));
  }

  private void writeFigures() {
    result.figure("objective", "Objective", plan.objective());
    result.figure("baseline", "Baseline", plan.baseline());
    result.figure("harm", "Harm, with targets held", plan.harm());
    result.figure(
        "reevaluatedDistance",
        found.allocation().getWeights() == null
            ? "Mean distance after"
            : "Weighted mean distance after",
        plan.reevaluatedDistance());
    result.figure("reevaluatedHarm", "Harm after", plan.reevaluatedHarm());
    result.figure("meanProductivity.before", "Mean productivity now", found.now().productivity());
    result.figure(
        "meanProductivity.after", "Mean productivity after", found.after().productivity());
    result.figure(
        "worseOff",
        "Units worse off: further from their best size",
        found.units(Plan.Share::losesOnReevaluation).size());
    result.figure(
        "lessProductive",
        "Units less productive",
        found.units(Plan.Share::isLessProductive).size());
    if (found.uses(AllocationMethod.TOTALS)) {
      result.figure("gain", "Gain in the goals", 0 - plan.objective());
    }
    if (found.problem().budgets().stream().anyMatch(BudgetRange::soft)) {
      result.figure("miss", "Mean miss of the soft budgets", plan.miss());
    }
    if (found.allocation().isKeepProductivity()) {
      result.figure(
          "loss", "Loss in the rows that guard productivity", plan.mean(Plan.Share::loss));
    }
    if (found.method() instanceof ZeroSumMethod method) {
      result.figure("totalNeed", "What the units need in all", Quota.of(found, method).need());
      result.figure(
          "shortfall",
          "By how much the new total is below that",
          Quota.of(found, method).shortfall());
    }
    plan.optimalityGap()
        .ifPresent(
            gap -> result.figure("optimalityGap", "Most that a better plan could gain", gap));
  }

  private void writeChanges() {
    boolean published = found.uses(AllocationMethod.PUBLISHED);
    String measure = published ? "Rho" : "Distance";
    TableBuilder<Plan.Share> table =
        result.unitTable(
            "plan",
            "Changes",
            "Each unit's change, and the estimate that the search went by.",
            plan.units());
    // A brief report shows who gets what is shared out, before what is only moved or follows from
    // that.
    Set<Factor> budgeted =
        found.allocation().getBudgets().stream()
            .flatMap(budget -> Budgets.prices(budget).keySet().stream())
            .collect(Collectors.toSet());
    List<Integer> charted =
        Arrays.stream(found.changedFactors())
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(
                        factor -> !budgeted.contains(found.run().factors().get(factor)))
                    .thenComparing(factor -> found.total(factor) == 0)
                    .thenComparing(factor -> found.data().role(factor).isResult()))
            .limit(2)
            .toList();
    for (int factor : found.data().factorsWhere(role -> !role.isFixed())) {
      NumberColumn change =
          table.ofFactor(Results.CHANGE, factor, NumberStyle.CHANGE, Plan.Share::change);
      if (Arrays.stream(change.getValues()).anyMatch(value -> value != 0)) {
        result
            .barChart(
                "Who gets what: " + change.getLabel(),
                "Change in " + change.getLabel(),
                List.of(change))
            .setPrimary(charted.contains(factor));
      }
    }
    NumberStyle style = published ? NumberStyle.QUANTITY : NumberStyle.SCORE;
    table.number("before", measure + " now", "", style, Plan.Share::before);
    table.number(
        "after",
        "Estimate",
        "The same for the planned values, with today's target held.",
        style,
        Plan.Share::after);
    table.score(
        "reevaluated.distance",
        "Distance after",
        "Its distance when MPSS is found anew for the planned values.",
        share -> share.reevaluated().distance());
    // It is only for programs, since to readers "worse off" is what re-evaluation finds.
    table
        .text(
            "status",
            "By the estimate",
            "Whether the unit is worse off with today's target held, or only when that is found"
                + " anew.",
            share ->
                share.loses()
                    ? "worse off"
                    : share.losesOnReevaluation() ? "worse off when re-evaluated" : "")
        .setHidden(true);
  }

  private static void position(
      TableBuilder<Plan.Share> table,
      String group,
      String suffix,
      Function<Plan.Share, Position> position) {
    table.score(
        group + ".distance",
        "Distance" + suffix,
        MpssRun.DISTANCE,
        share -> position.apply(share).distance());
    table.score(group + ".gap", "Gap" + suffix, MpssRun.GAP, share -> position.apply(share).gap());
    table.number(
        group + ".rho",
        "Rho" + suffix,
        MpssRun.RHO,
        NumberStyle.QUANTITY,
        share -> position.apply(share).rho());
  }
}

package org.deaworkbench.core.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Run;
import org.deaworkbench.core.internal.run.TableBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.NumberStyle;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Protection;

/** Describes a plan: the conclusion, who gets what, and how each unit fares. */
final class PlanReport {
  private final Dataset data;
  private final ResultBuilder result;
  private final Allocation allocation;
  private final AllocationMethod method;
  private final Plan plan;

  PlanReport(Run run, Allocation allocation, Plan plan) {
    this.data = run.dataset();
    this.result = run.result();
    this.allocation = allocation;
    method = allocation.getMethod();
    this.plan = plan;
  }

  void write() {
    conclude();
    result.figure("objective", "Objective", plan.objective());
    if (method == AllocationMethod.TOTALS) {
      result.figure("gain", "Gain", -plan.objective());
    }
    result.figure("baseline", "Baseline", plan.baseline());
    result.figure("harm", "Harm", plan.harm());
    result.figure("reevaluatedDistance", "Mean distance, re-evaluated", plan.reevaluatedDistance());
    result.figure("reevaluatedHarm", "Harm, re-evaluated", plan.reevaluatedHarm());
    result.figure(
        "meanProductivity.before",
        "Mean productivity now",
        plan.meanProductivity(Plan.Share::initial));
    result.figure(
        "meanProductivity.after",
        "Mean productivity after",
        plan.meanProductivity(Plan.Share::reevaluated));
    if (allocation.getBudgets().stream().anyMatch(Budget::isSoft)) {
      result.figure("miss", "Mean miss of the soft budgets", plan.miss());
    }
    if (allocation.isKeepProductivity()) {
      result.figure(
          "loss", "Loss in the rows that guard productivity", plan.mean(Plan.Share::loss));
    }
    writePlan();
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
    position(scores, "reevaluated", " re-evaluated", Plan.Share::reevaluated);
    MpssRun.projections(
        result,
        plan.units().stream().map(Plan.Share::initial).toList(),
        Position::target,
        Position::slacks,
        Position::peers);
  }

  private void writePlan() {
    TableBuilder<Plan.Share> table =
        result
            .unitTable(
                "plan",
                "Plan",
                "The change for each unit, and its " + measure() + " before and after.",
                plan.units())
            .primary();
    List<NumberColumn> changes = new ArrayList<>();
    for (int factor : data.factorsWhere(role -> !role.isFixed())) {
      changes.add(table.ofFactor(Results.CHANGE, factor, NumberStyle.CHANGE, Plan.Share::change));
    }
    NumberStyle style = isPublished() ? NumberStyle.QUANTITY : NumberStyle.SCORE;
    NumberColumn before =
        table.number(
            "before", "Before", "The unit's " + measure() + " now.", style, Plan.Share::before);
    NumberColumn after =
        table.number(
            "after",
            "After",
            "Its " + measure() + " after the change, with today's target held.",
            style,
            Plan.Share::after);
    table.score(
        "reevaluated.distance",
        "Re-evaluated",
        "Its distance when MPSS is found anew for the planned values.",
        share -> share.reevaluated().distance());
    table.text(
        "status",
        "Note",
        "Whether the unit ends worse off.",
        share ->
            share.loses()
                ? "worse off"
                : share.losesOnReevaluation() ? "worse off when re-evaluated" : "");
    result.bars(
        Words.capitalised(measure()) + " before and after the plan",
        Words.capitalised(measure()),
        before,
        after);
    for (NumberColumn change : changes) {
      if (Arrays.stream(change.getValues()).anyMatch(value -> value != 0)) {
        result.bars(
            "Who gets how much " + change.getLabel(), "Change in " + change.getLabel(), change);
      }
    }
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
    table.appended(
        () ->
            table.score(
                group + ".productivity",
                "Productivity" + suffix,
                MpssRun.PRODUCTIVITY,
                share -> position.apply(share).productivity()));
    table.score(group + ".gap", "Gap" + suffix, MpssRun.GAP, share -> position.apply(share).gap());
    table.number(
        group + ".rho",
        "Rho" + suffix,
        MpssRun.RHO,
        NumberStyle.QUANTITY,
        share -> position.apply(share).rho());
  }

  private void conclude() {
    List<String> totals = new ArrayList<>();
    for (int factor = 0; factor < data.factors(); factor++) {
      int index = factor;
      if (plan.units().stream().anyMatch(share -> share.change()[index] != 0)) {
        double total =
            Math.abs(plan.total(factor)) < 1e-9 * data.total(factor) ? 0 : plan.total(factor);
        totals.add(
            data.factorName(factor)
                + (total == 0 ? " (moved between units)" : " " + Decimals.signed(total)));
      }
    }
    result.conclude(
        totals.isEmpty()
            ? "The plan changes nothing."
            : "The plan shares out " + Words.list(totals) + ".");
    result.conclude(achievement());
    List<String> losers = Words.units(data, unit -> plan.units().get(unit).loses());
    String why =
        allocation.getProtect() == Protection.OFF
                || allocation.isRefine()
                || isLozanoVilla()
                || plan.optimalityGap().orElse(0) > 0
            ? ""
            : ", which the budgets and bounds make unavoidable";
    if (!isLozanoVilla()) {
      result.conclude(
          losers.isEmpty()
              ? "No unit ends worse off by that measure."
              : Words.share(losers.size(), data.units(), "ends", "end")
                  + " worse off by that measure"
                  + why
                  + Words.naming(losers));
    }
    List<String> later = Words.units(data, unit -> plan.units().get(unit).losesOnReevaluation());
    result.conclude(
        "With MPSS found anew for the planned values, the mean distance is "
            + Words.score(plan.reevaluatedDistance())
            + (method != AllocationMethod.TARGET
                ? " (now " + Words.score(plan.mean(share -> share.initial().distance())) + ")"
                : "")
            + ", and "
            + (later.isEmpty()
                ? "no unit is worse off."
                : Words.share(later.size(), data.units(), "is", "are")
                    + " worse off"
                    + Words.naming(later)));
    concludeOnSearch(!later.isEmpty());
  }

  private void concludeOnSearch(boolean anyWorseOff) {
    if (allocation.isRefine()) {
      result.conclude(
          "The plan is refined: the best that a search found by re-evaluated harm and then"
              + " distance, not a proven optimum.");
    } else if (anyWorseOff && !isLozanoVilla()) {
      result.conclude("Refining the plan (--refine) searches for one that spares every unit.");
    }
    plan.optimalityGap()
        .ifPresent(
            gap -> {
              result.figure("optimalityGap", "Remaining gap", gap);
              result.conclude(
                  gap == 0
                      ? "No plan in whole numbers is better: the remaining gap is 0."
                      : "The search for whole numbers stopped early: the best such plan has an"
                          + " objective lower by "
                          + Decimals.significant(gap, 2)
                          + " at most.");
            });
  }

  private String achievement() {
    if (isLozanoVilla()) {
      return "Together, the units need "
          + Decimals.fixed(100 * plan.objective(), 2)
          + "% of today's inputs, with no other total worse than today's.";
    }
    String from = shown(method, plan.baseline());
    String to = shown(method, plan.objective());
    return "The mean "
        + measure()
        + (isPublished() ? "" : " from the most productive scale size (MPSS)")
        + (from.equals(to)
            ? " stays at " + to
            : (plan.objective() < plan.baseline() ? " falls" : " rises")
                + " from "
                + from
                + " to "
                + to)
        + ".";
  }

  private String measure() {
    return isPublished() ? "rho" : "distance";
  }

  private boolean isPublished() {
    return method == AllocationMethod.PUBLISHED;
  }

  private boolean isLozanoVilla() {
    return method == AllocationMethod.LOZANO_VILLA;
  }

  /** An objective, with digits that suit its method. */
  static String shown(AllocationMethod method, double objective) {
    return method == AllocationMethod.PUBLISHED
        ? Decimals.readable(objective)
        : Words.score(objective);
  }
}

package org.deaworkbench.core.internal.allocation.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.ZeroSumMethod;
import org.deaworkbench.analysis.response.ResponseFit;
import org.deaworkbench.core.internal.allocation.planning.FitWords;
import org.deaworkbench.core.internal.allocation.planning.FoundPlan;
import org.deaworkbench.core.internal.mpss.MpssRun;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Says what a plan's figures mean and rest on. */
public final class Assumptions {
  private final FoundPlan found;
  private final Allocation allocation;
  private final ResultBuilder result;

  public Assumptions(FoundPlan found) {
    this.found = found;
    allocation = found.allocation();
    result = found.result();
  }

  public void write() {
    List<List<Unit>> history = found.run().history();
    if (!history.isEmpty()) {
      result.assume(
          "The plan starts from "
              + Studies.period(found.run().units().get(0))
              + ", the last of "
              + history.size()
              + " periods.");
    }
    result.assume(
        "Best practice is what some mix of today's "
            + Decimals.readable(found.data().units())
            + " units achieves"
            + (allocation.getReturns() == ReturnsToScale.CRS ? " at any scale" : "")
            + ", and it stays as it is.");
    result.assume(efficiency());
    response();
    movements();
    if (allocation.isKeepProductivity()) {
      result.assume("Keeping each unit as productive as today comes before the plan's aim.");
    }
    if (allocation.getWeights() != null) {
      Plan plan = found.plan();
      result.assume(
          "Units count in proportion to "
              + allocation.getWeights().getName()
              + ". Weighted so, the mean distance goes from "
              + Words.score(plan.mean(share -> share.initial().distance()))
              + " to "
              + Words.score(plan.reevaluatedDistance())
              + "; the other means here are plain.");
    }
    search();
    result.assume(
        "Productivity is what a unit gets out of what it uses, and is 1 for the best. Distance is"
            + " how far it is from its best (most productive) size, from 0 to 1. Both are worked"
            + " out afresh from the planned values.");
    if (found.uses(AllocationMethod.TARGET) || found.uses(AllocationMethod.PUBLISHED)) {
      MpssRun.targetsNotAtMpss(found.planner().today().assessments())
          .ifPresent(targets -> result.assume("Each unit is steered towards a target. " + targets));
    }
  }

  private String efficiency() {
    double gain = Allocations.efficiencyGain(allocation);
    if (found.method() instanceof ZeroSumMethod quota) {
      return "Each unit's share follows its need: the least "
          + found.data().factorName(quota.factor())
          + " with which best practice does the same work. Its waste goes within the period.";
    } else if (gain == 0) {
      return "No unit becomes more efficient: each uses what it gets only as well as it does"
          + " today.";
    }
    return gain == 100
        ? "Any unit can reach best practice within the period. If that is too hopeful, "
            + found.run().setting(Literals.ALLOCATION__EFFICIENCY_GAIN)
            + " with less than 100%."
        : "A unit can remove "
            + Decimals.readable(gain)
            + "% of its inefficiency within the period.";
  }

  private void response() {
    ResponseFit fit = found.planner().fit();
    if (found.isFitted()) {
      result.assume(
          "Outputs answer to inputs as "
              + FitWords.source(fit)
              + (fit.usesHistory() ? " shows" : " show")
              + ", with best practice as their ceiling.");
    }
    if (!fit.all().isEmpty()) {
      result.assume(
          "The second opinion assumes no better practice and no trend. Its range covers the doubt"
              + " about the fit's slopes, and not about its form."
              + (fit.usesHistory()
                  ? ""
                  : " Several periods would give a surer fit than one table."));
    }
  }

  private void movements() {
    List<String> ranges =
        allocation.getBounds().stream()
            .filter(bound -> bound.getUnit() == null)
            .map(bound -> bound.getFactor().getName() + " " + range(bound))
            .toList();
    long own = allocation.getBounds().size() - ranges.size();
    List<String> sentences = new ArrayList<>();
    if (!ranges.isEmpty()) {
      sentences.add("A unit may change " + String.join("; ", ranges) + ".");
    }
    if (own > 0) {
      sentences.add(
          Decimals.readable(own)
              + (own == 1 ? " change is" : " changes are")
              + " pinned or bounded for one unit.");
    }
    int[] changed = found.changedFactors();
    List<String> still =
        IntStream.range(0, found.data().factors())
            .filter(factor -> Arrays.binarySearch(changed, factor) < 0)
            .filter(
                factor ->
                    found.planner().fit().of(factor).isEmpty() || !found.prospect().movesDrivers())
            .mapToObj(found.data()::factorName)
            .toList();
    if (!still.isEmpty() && changed.length > 0) {
      sentences.add("Every unit keeps its " + Words.list(still) + ".");
    }
    if (!sentences.isEmpty()) {
      result.assume(String.join(" ", sentences));
    }
  }

  private void search() {
    if (allocation.isRefine()) {
      result.assume(
          "The plan is the best that a search found for sparing every unit. A better one may"
              + " exist.");
    }
    if (!allocation.getWhole().isEmpty()) {
      OptionalDouble gap = found.plan().optimalityGap();
      String quality =
          gap.isEmpty()
              ? ""
              : gap.getAsDouble() == 0
                  ? " No such plan is better."
                  : " The search for the best such plan stopped early. The best one's objective is"
                      + " at most "
                      + Decimals.significant(gap.getAsDouble(), 2)
                      + " lower.";
      result.assume(
          "Changes in "
              + Words.list(allocation.getWhole().stream().map(Factor::getName).toList())
              + " are whole numbers."
              + quality);
    }
  }

  private static String range(Bound bound) {
    if (bound.getLower() == null || bound.getUpper() == null) {
      return bound.getLower() == null
          ? "by at most " + bound.getUpper()
          : "by at least " + bound.getLower();
    }
    return "by " + bound.getLower() + " to " + bound.getUpper();
  }
}

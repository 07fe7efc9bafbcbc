package org.deaworkbench.core.internal.allocation.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.Premises;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.core.internal.run.ResultBuilder;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.StudyPackage.Literals;

/** Turns a study's allocation into arrays. */
public final class AllocationSettings {
  private AllocationSettings() {}

  /** With the frontier's response, whichever the allocation has. */
  static AllocationProblem problem(StudyData data, Allocation allocation) {
    int units = data.units().size();
    double[][] lower = new double[units][data.factors().size()];
    double[][] upper = new double[units][data.factors().size()];

    for (int factor = 0; factor < data.factors().size(); factor++) {
      Changes changes = new Changes(data.study(), allocation, data.factors().get(factor));
      for (int unit = 0; unit < units; unit++) {
        Changes.Range range = changes.of(data.units().get(unit));
        lower[unit][factor] = range.lower();
        upper[unit][factor] = range.upper();
      }
    }
    return new AllocationProblem(
        lower,
        upper,
        BudgetRow.of(data, allocation).stream().map(BudgetRow::range).toList(),
        groups(data, allocation),
        weights(data, allocation),
        allocation.getWhole().stream().mapToInt(data::indexOf).sorted().toArray(),
        new Safeguards(
            Safeguards.Protection.valueOf(allocation.getProtect().name()),
            allocation.isKeepProductivity(),
            Allocations.efficiencyGain(allocation) / 100),
        Premises.frontier(ReturnsSetting.of(allocation.getReturns())));
  }

  /** Writes the settings into the result, in words. */
  public static void describe(Allocation allocation, ResultBuilder result) {
    result.setting("Method", allocation.getMethod().getLiteral());
    result.setting("Protection", allocation.getProtect().getLiteral());
    result.setting(
        "Weights", allocation.getWeights() == null ? "equal" : allocation.getWeights().getName());
    if (allocation.getResponse() == Response.FITTED) {
      result.setting("Response", allocation.getResponse().getLiteral());
    }
    if (allocation.getReturns() != ReturnsToScale.VRS) {
      result.setting("Returns to scale", allocation.getReturns().getLiteral());
    }
    if (allocation.getYears() > 0) {
      result.setting("Years", Integer.toString(allocation.getYears()));
    }
    if (allocation.getClose() > 0) {
      result.setting("Closures", "up to " + allocation.getClose());
    }
    allocation
        .getKeepOpen()
        .forEach(
            minimum ->
                result.setting(
                    "Open in " + Objects.requireNonNullElse(minimum.getGroup(), "each group"),
                    "at least " + minimum.getLeast()));
    if (allocation.isKeepProductivity()) {
      result.setting("Productivity kept", "yes");
    }
    if (Allocations.takes(allocation.getMethod(), Literals.ALLOCATION__EFFICIENCY_GAIN)) {
      result.setting(
          "Efficiency gain", Decimals.exact(Allocations.efficiencyGain(allocation)) + "%");
    }
    allocation
        .getGoals()
        .forEach(
            goal ->
                result.setting(
                    "Goal for " + goal.getFactor().getName(),
                    goal.getDirection() + ", with the weight " + Decimals.exact(goal.getWeight())));
    if (allocation.getGroupBy() != null) {
      result.setting("Grouped by", allocation.getGroupBy().getName());
    }
    if (allocation.isRefine()) {
      result.setting("Refined", "yes");
    }
    if (!allocation.getWhole().isEmpty()) {
      result.setting(
          "Whole numbers",
          Words.list(allocation.getWhole().stream().map(Factor::getName).toList())
              + ", within "
              + Decimals.readable(allocation.getTimeLimit())
              + " s");
    }
    allocation
        .getBudgets()
        .forEach(
            budget ->
                result.setting(
                    "Budget for " + Budgets.subject(budget),
                    BudgetRow.rule(budget) + (budget.isSoft() ? ", soft" : "")));
    for (Bound bound : allocation.getBounds()) {
      result.setting(
          "Bounds on "
              + bound.getFactor().getName()
              + (bound.getUnit() == null ? "" : " for " + bound.getUnit().getName()),
          Objects.toString(bound.getLower(), "open")
              + " to "
              + Objects.toString(bound.getUpper(), "open"));
    }
  }

  private static int[] groups(StudyData data, Allocation allocation) {
    List<String> groups = BudgetRow.groups(allocation);
    return data.units().stream()
        .mapToInt(
            unit ->
                groups.size() == 1
                    ? 0
                    : Math.max(0, groups.indexOf(Studies.text(unit, allocation.getGroupBy()))))
        .toArray();
  }

  private static double[] weights(StudyData data, Allocation allocation) {
    double[] weights =
        allocation.getWeights() == null
            ? DoubleStream.generate(() -> 1).limit(data.units().size()).toArray()
            : data.column(allocation.getWeights());
    double sum = Arrays.stream(weights).sorted().sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}

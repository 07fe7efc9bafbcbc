package org.deaworkbench.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.allocation.method.LozanoVillaMethod;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.method.PublishedMethod;
import org.deaworkbench.analysis.allocation.method.TargetMethod;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Relation;

/** Turns a study's allocation into arrays. */
final class AllocationSettings {
  private AllocationSettings() {}

  static AllocationProblem problem(StudyData data, Allocation allocation) {
    int units = data.units().size();
    double[][] lower = new double[units][data.factors().size()];
    double[][] upper = new double[units][data.factors().size()];
    List<BudgetRange> budgets = new ArrayList<>();
    for (int factor = 0; factor < data.factors().size(); factor++) {
      Changes changes = new Changes(data.study(), allocation, data.factors().get(factor));
      for (int unit = 0; unit < units; unit++) {
        Changes.Range range = changes.of(data.units().get(unit));
        lower[unit][factor] = range.lower();
        upper[unit][factor] = range.upper();
      }
      budget(data, allocation, factor).ifPresent(budgets::add);
    }
    return new AllocationProblem(
        lower,
        upper,
        budgets,
        weights(data, allocation),
        allocation.getWhole().stream().mapToInt(data::indexOf).sorted().toArray(),
        new Safeguards(
            Safeguards.Protection.valueOf(allocation.getProtect().name()),
            allocation.isKeepProductivity(),
            Allocations.efficiencyGain(allocation) / 100));
  }

  static Method method(Allocation allocation) {
    return switch (allocation.getMethod()) {
      case TARGET -> new TargetMethod();
      case PUBLISHED -> new PublishedMethod();
      case LOZANO_VILLA -> new LozanoVillaMethod();
    };
  }

  /** Writes the settings into the result, in words. */
  static void describe(Allocation allocation, ResultBuilder result) {
    result.setting("Method", allocation.getMethod().getLiteral());
    result.setting("Protection", allocation.getProtect().getLiteral());
    result.setting(
        "Weights", allocation.getWeights() == null ? "equal" : allocation.getWeights().getName());
    if (allocation.isKeepProductivity()) {
      result.setting("Productivity kept", "yes");
    }
    result.setting("Efficiency gain", Decimals.exact(Allocations.efficiencyGain(allocation)) + "%");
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
                    "Budget for " + budget.getFactor().getName(),
                    budget.getRelation().getLiteral().replace('-', ' ') + " " + budget.getTotal()));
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

  /** An "at least" and an "at most" on one factor make one range. */
  private static Optional<BudgetRange> budget(StudyData data, Allocation allocation, int factor) {
    return allocation.getBudgets().stream()
        .filter(budget -> budget.getFactor() == data.factors().get(factor))
        .map(
            budget -> {
              double total = budget.getTotal().changeFrom(data.dataset().total(factor));
              return new BudgetRange(
                  factor,
                  budget.getRelation() == Relation.AT_MOST ? Double.NEGATIVE_INFINITY : total,
                  budget.getRelation() == Relation.AT_LEAST ? Double.POSITIVE_INFINITY : total);
            })
        .reduce(
            (a, b) ->
                new BudgetRange(
                    factor, Math.max(a.least(), b.least()), Math.min(a.most(), b.most())));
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

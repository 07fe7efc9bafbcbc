package org.deaworkbench.core.internal.allocation.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.core.internal.run.StudyData;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.model.Allocations;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Says why no plan exists, on the budget or bound at fault, and what is known to give one. */
final class Obstacles {
  private final Planner planner;
  private final StudyData data;
  private final Allocation allocation;

  Obstacles(Planner planner, Allocation allocation) {
    this.planner = planner;
    this.allocation = allocation;
    data = planner.data();
  }

  NoPlanException explain(Obstacle first) {
    Optional<Allocation> moreEfficient = WorkableSettings.byEfficiencyGain(planner, allocation);
    Optional<WorkableSettings> remedy = WorkableSettings.find(planner, allocation, first);
    List<Problem> causes = new ArrayList<>();
    moreEfficient.ifPresent(
        trial ->
            causes.add(
                Problem.error(
                    allocation,
                    Literals.ALLOCATION__EFFICIENCY_GAIN,
                    "The units are trusted to remove "
                        + Decimals.exact(Allocations.efficiencyGain(allocation))
                        + "% of their inefficiency, which is too little. The least efficiency gain"
                        + " that gives a plan is "
                        + Decimals.exact(trial.getEfficiencyGain())
                        + "%.")));
    List<Obstacle> met = remedy.map(WorkableSettings::overcome).orElse(List.of(first));
    met.forEach(obstacle -> causes.addAll(onBounds(obstacle)));
    causes.addAll(onSettings(first, remedy.map(WorkableSettings::workable).orElse(allocation)));
    remedy.ifPresent(
        found ->
            causes.addAll(
                onBudgets(
                    met,
                    found.workable(),
                    moreEfficient.isPresent() ? "With no more gain, the" : "The")));
    if (causes.isEmpty()) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__BUDGETS,
              "The budgets can't be met within the bounds and what the units can attain."));
    }
    return new NoPlanException(
        causes.stream().distinct().toList(),
        moreEfficient.or(() -> remedy.map(WorkableSettings::workable)));
  }

  private List<Problem> onBounds(Obstacle obstacle) {
    if (obstacle instanceof Obstacle.BelowZero below) {
      return List.of(
          onBound(below.unit(), below.factor(), "its bounds would take the value below 0."));
    } else if (obstacle instanceof Obstacle.NoWholeChange none) {
      return List.of(
          onBound(none.unit(), none.factor(), "no whole number lies within its bounds."));
    } else if (obstacle instanceof Obstacle.Unattainable beyond) {
      String fault =
          "its bounds demand more than "
              + (allocation.getResponse() == Response.FITTED
                  ? "the fitted response and best practice allow"
                  : Allocations.efficiencyGain(allocation) < 100
                      ? "it is trusted to attain"
                      : "any mix of the observed units attains")
              + (beyond.factors().size() > 1 ? ", with its other bounds." : ".");
      return beyond.factors().stream()
          .map(factor -> onBound(beyond.unit(), factor, fault))
          .toList();
    }
    return List.of();
  }

  private List<Problem> onSettings(Obstacle first, Allocation workable) {
    List<Problem> causes = new ArrayList<>();
    String rule =
        "Strict protection lets no unit end worse off"
            + (allocation.isKeepProductivity() ? " or less productive" : "");
    if (first instanceof Obstacle.Harm harm) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__PROTECT,
              rule
                  + ", but even the least harmful plan hurts "
                  + Words.list(harm.losers().stream().map(data.dataset()::unitName).toList())
                  + ". Choose best-effort protection to see that plan."));
    } else if (workable.getProtect() != allocation.getProtect()) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__PROTECT,
              rule + ", and no totals were found that allow that. Choose best-effort protection."));
    }
    if (workable.getWhole().size() < allocation.getWhole().size()
        || workable == allocation && first instanceof Obstacle.NotWhole) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__WHOLE,
              "No plan in whole numbers was found, even for other totals. Widen the bounds, or ask"
                  + " for fewer whole factors."));
    }
    if (softBudgets(workable) > softBudgets(allocation)) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__BUDGETS,
              "The budgets can't be met together. Make them soft, to come as near as possible."));
    }
    return causes;
  }

  private List<Problem> onBudgets(List<Obstacle> met, Allocation workable, String opening) {
    List<Integer> moved =
        IntStream.range(0, allocation.getBudgets().size())
            .filter(
                i ->
                    !allocation
                        .getBudgets()
                        .get(i)
                        .getTotal()
                        .equals(workable.getBudgets().get(i).getTotal()))
            .boxed()
            .toList();
    boolean others =
        moved.size() > 1 || met.stream().anyMatch(obstacle -> !onBounds(obstacle).isEmpty());
    return moved.stream()
        .map(
            i -> {
              Budget budget = allocation.getBudgets().get(i);
              return Problem.error(
                  budget,
                  Literals.BUDGET__TOTAL,
                  opening
                      + " budget for '"
                      + Budgets.subject(budget)
                      + "' ("
                      + budget.getTotal()
                      + ") can't be met "
                      + condition(met, budget)
                      + ". "
                      + nearest(workable, workable.getBudgets().get(i))
                      + (others ? ", if the rest that is named here changes too." : "."));
            })
        .toList();
  }

  private String condition(List<Obstacle> met, Budget budget) {
    if (met.stream().allMatch(Obstacle.Fractional.class::isInstance)) {
      return "in whole numbers, since it comes to "
          + Decimals.signed(budget.getTotal().changeFrom(Budgets.today(data.study(), budget)));
    }
    return "within the bounds and what the units can attain"
        + (allocation.getResponse() == Response.FITTED ? " by the fitted response" : "")
        + (allocation.getProtect() == Protection.STRICT ? " without harm" : "")
        + (allocation.getWhole().isEmpty() ? "" : ", in whole numbers")
        + (allocation.getClose() == 0 ? "" : ", even with the closures allowed");
  }

  private String nearest(Allocation workable, Budget budget) {
    Amount total = budget.getTotal();
    double change = total.changeFrom(Budgets.today(data.study(), budget));
    if (workable.getBounds().stream()
        .skip(allocation.getBounds().size())
        .anyMatch(bound -> bound.getFactor() == budget.getFactor())) {
      return "Its total can only stay as it is: a budget of 0 with the bounds 0..0 would work";
    }
    // As a percentage, a whole number takes a dozen digits.
    boolean whole =
        workable.getWhole().contains(budget.getFactor())
            && budget.getRelation() == Relation.EXACTLY
            && total.kind() == Amount.Kind.PERCENT;
    return "The nearest total that would work"
        + (allocation.getClose() == 0 ? "" : " without closures")
        + " is "
        + (whole ? Amount.of(Math.rint(change)) : total);
  }

  private Problem onBound(int unit, int factor, String fault) {
    Unit subject = data.units().get(unit);
    Bound bound =
        new Changes(data.study(), allocation, data.factors().get(factor))
            .boundOf(subject)
            .orElseThrow();
    return Problem.error(
        bound, Literals.BOUND__LOWER, Problem.inValue(subject, bound.getFactor(), fault).message());
  }

  private static long softBudgets(Allocation allocation) {
    return allocation.getBudgets().stream().filter(Budget::isSoft).count();
  }
}

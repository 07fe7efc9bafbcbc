package org.deaworkbench.core.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.core.NoPlanException;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.Unit;

/** Says why no plan exists, on the budget or bound at fault. */
final class Obstacles {
  private static final int DIGITS = 7;

  private final StudyData data;
  private final Allocation allocation;

  Obstacles(StudyData data, Allocation allocation) {
    this.data = data;
    this.allocation = allocation;
  }

  NoPlanException explain(Obstacle obstacle) {
    List<Problem> causes = new ArrayList<>();
    if (obstacle instanceof Obstacle.Budgets budgets) {
      budgets
          .misses()
          .forEach(
              miss ->
                  causes.add(
                      missed(
                          miss,
                          "within the bounds and what the units can attain",
                          budgets.misses().size())));
    } else if (obstacle instanceof Obstacle.Harm harm) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__PROTECT,
              "Strict protection lets no unit end worse off, but even the least harmful plan hurts "
                  + Words.list(harm.losers().stream().map(data.dataset()::unitName).toList())
                  + ". Choose best-effort protection to see that plan."));
      harm.misses().forEach(miss -> causes.add(missed(miss, "without harm", harm.misses().size())));
    } else if (obstacle instanceof Obstacle.BelowZero below) {
      causes.add(onBound(below.unit(), below.factor(), "its bounds would take the value below 0."));
    } else if (obstacle instanceof Obstacle.NoWholeChange none) {
      causes.add(onBound(none.unit(), none.factor(), "no whole number lies within its bounds."));
    } else if (obstacle instanceof Obstacle.Fractional fractional) {
      double total = fractional.budget().least();
      causes.add(
          missed(
              new Obstacle.Miss(fractional.budget(), Math.rint(total)),
              "in whole numbers, since it comes to " + Decimals.signed(total),
              1));
    } else if (obstacle instanceof Obstacle.NotWhole notWhole) {
      causes.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__WHOLE,
              notWhole.proven()
                  ? "The budgets can be met in fractions, but not in whole numbers. Widen the"
                      + " bounds, or ask for fewer whole factors."
                  : "The budgets can be met in fractions, but no plan in whole numbers was found in"
                      + " the time allowed. One may still exist."));
    } else if (obstacle instanceof Obstacle.Unattainable beyond) {
      beyond
          .factors()
          .forEach(
              factor ->
                  causes.add(
                      onBound(
                          beyond.unit(),
                          factor,
                          "its bounds demand more than any mix of the observed units attains"
                              + (beyond.factors().size() > 1 ? ", with its other bounds." : "."))));
    }
    return new NoPlanException(causes);
  }

  private Problem missed(Obstacle.Miss miss, String condition, int misses) {
    BudgetRow row = row(miss);
    boolean tooHigh = miss.nearest() < miss.budget().least();
    Budget budget =
        row.written().stream()
            .filter(each -> each.getRelation() != (tooHigh ? Relation.AT_MOST : Relation.AT_LEAST))
            .findFirst()
            .orElseThrow();
    return Problem.error(
        budget,
        Literals.BUDGET__TOTAL,
        "The budget for '"
            + row.subject()
            + "' ("
            + budget.getTotal()
            + ") can't be met "
            + condition
            + ". The nearest total that would work is "
            + workable(miss, tooHigh)
            + (misses > 1 ? ", if the other totals named here change too." : "."));
  }

  /** Rounded towards the side that works, once the solver's own rounding is gone. */
  private Amount workable(Obstacle.Miss miss, boolean tooHigh) {
    boolean zero = Math.abs(miss.nearest()) < 1e-11 * miss.budget().total().scale(data.dataset());
    BigDecimal clean = new BigDecimal(zero ? 0 : miss.nearest()).round(new MathContext(12));
    int decimals =
        allocation.getWhole().contains(row(miss).written().get(0).getFactor())
            ? 0
            : Math.max(0, DIGITS - clean.precision() + clean.scale());
    return Amount.of(
        clean
            .setScale(decimals, tooHigh ? RoundingMode.FLOOR : RoundingMode.CEILING)
            .doubleValue());
  }

  private BudgetRow row(Obstacle.Miss miss) {
    Total total = miss.budget().total();
    return BudgetRow.of(data, allocation).stream()
        .filter(
            row ->
                !row.range().soft()
                    && Arrays.equals(row.range().total().prices(), total.prices())
                    && row.range().total().group().equals(total.group()))
        .findFirst()
        .orElseThrow();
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
}

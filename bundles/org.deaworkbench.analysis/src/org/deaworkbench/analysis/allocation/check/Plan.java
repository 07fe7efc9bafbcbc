package org.deaworkbench.analysis.allocation.check;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Penalty;
import org.deaworkbench.analysis.mpss.Position;
import org.deaworkbench.analysis.mpss.Productivity;

/**
 * A checked plan.
 *
 * @param units in the table's order
 * @param miss the mean of the soft budgets' misses, each over today's total
 * @param worth for each budget, what a unit more of its total adds; empty where there are no duals
 * @param optimalityGap for whole-number plans, how far the objective may be above the best
 */
public record Plan(
    List<Share> units,
    double objective,
    double baseline,
    double miss,
    List<Worth> worth,
    OptionalDouble optimalityGap) {

  /**
   * One unit's part.
   *
   * @param before the method's penalty now
   * @param after the method's penalty after the change
   * @param loss by how much it breaches the row that would prove it no less productive
   * @param initial the MPSS analysis of the unit as observed
   * @param reevaluated the MPSS analysis of the planned activity, solved anew
   */
  public record Share(
      double[] change,
      double[] planned,
      double weight,
      double before,
      double after,
      double loss,
      Position initial,
      Position reevaluated) {
    public boolean isClosed() {
      return reevaluated == Position.CLOSED;
    }

    /** Whether the unit is worse off by the method's own penalty. */
    public boolean loses() {
      return !isClosed() && Penalty.isWorse(before, after);
    }

    public boolean isLessProductive() {
      return Productivity.isLower(initial.productivity(), reevaluated.productivity());
    }

    /** Whether the unit is further from its MPSS once that is found anew. */
    public boolean losesOnReevaluation() {
      return Penalty.isWorse(initial.distance(), reevaluated.distance());
    }
  }

  /**
   * A budget's duals: the change in the objective, the harm, the loss and the miss for a unit more
   * of its total.
   */
  public record Worth(
      BudgetRange budget, double objective, double harm, double loss, double miss) {}

  public Plan withProofs(List<Worth> duals, OptionalDouble gap) {
    return new Plan(units, objective, baseline, miss, duals, gap);
  }

  /** The weighted rise in the method's penalty over the units that lose by it. */
  public double harm() {
    return mean(share -> share.loses() ? share.after() - share.before() : 0);
  }

  /** The weighted sum of a figure over the units. */
  public double mean(ToDoubleFunction<Share> figure) {
    return mean(units, figure);
  }

  public static double mean(List<Share> units, ToDoubleFunction<Share> figure) {
    return units.stream().mapToDouble(share -> share.weight() * figure.applyAsDouble(share)).sum();
  }

  /** The weighted rise in distance over the units that re-evaluation finds worse off. */
  public double reevaluatedHarm() {
    return mean(
        share ->
            share.losesOnReevaluation()
                ? share.reevaluated().distance() - share.initial().distance()
                : 0);
  }

  /** The weighted fall in productivity over the units that are less productive. */
  public double productivityLost() {
    return mean(
        share ->
            share.isLessProductive()
                ? share.initial().productivity() - share.reevaluated().productivity()
                : 0);
  }

  /** Over the units that stay open. */
  public double reevaluatedDistance() {
    return mean(share -> share.isClosed() ? 0 : share.reevaluated().distance())
        / (1 - mean(share -> share.isClosed() ? 1 : 0));
  }

  public double total(int factor) {
    return total(units, factor);
  }

  public static double total(List<Share> units, int factor) {
    return units.stream().mapToDouble(share -> share.change()[factor]).sum();
  }
}

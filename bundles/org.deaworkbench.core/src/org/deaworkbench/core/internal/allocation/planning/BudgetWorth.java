package org.deaworkbench.core.internal.allocation.planning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.Method;
import org.deaworkbench.analysis.allocation.method.TotalsMethod;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.core.internal.run.Words;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.study.AllocationMethod;

/**
 * Says what a step in a budget is worth, for the plan before any rounding. A small study is solved
 * again, since there a step soon passes a kink; a large one goes by the duals. Refining is a
 * search, whose luck can outweigh a step, so its answer is given only where the unrefined plans
 * agree.
 */
public final class BudgetWorth {
  private static final int MOST_UNITS_SOLVED_AGAIN = 200;
  private static final int MOST_UNITS_REFINED_AGAIN = 50;

  private final FoundPlan found;
  private final AllocationProblem problem;
  private final Optional<Plan> base;

  public BudgetWorth(FoundPlan found) {
    this.found = found;
    problem = found.problem();
    boolean tooSlow =
        isRefinedAgain(found)
            && (found.data().units() > MOST_UNITS_REFINED_AGAIN
                || problem.wholeFactors().length > 0);
    if (found.method() instanceof Method.Formula || tooSlow) {
      base = Optional.empty();
    } else {
      base = found.isRefinedOrRounded() ? found.sketch(problem) : Optional.of(found.plan());
    }
  }

  /** Refining pursues goals, but not the distance from today's targets, in which a step is told. */
  public static boolean isRefinedAgain(FoundPlan found) {
    return found.allocation().isRefine() && found.method().goals().length > 0;
  }

  /** As in "100 more capital: 0.4% more cement"; empty where a step has no worth to tell. */
  public String of(int row, String subject) {
    if (base.isEmpty()) {
      return "";
    }
    double step = step(row);
    String amount = Decimals.readable(step);
    if (found.data().units() > MOST_UNITS_SOLVED_AGAIN) {
      return base.get().worth().isEmpty()
          ? ""
          : amount + " more " + subject + ": " + byDuals(base.get().worth().get(row), step);
    }
    for (int way : new int[] {1, -1}) {
      AllocationProblem variant = stepped(row, way * step);
      Optional<Plan> other = found.sketch(variant);
      if (other.isPresent()) {
        Optional<String> effects =
            isRefinedAgain(found)
                ? byRefining(variant, other.get())
                : Optional.of(bySolving(base.get(), other.get()));
        return effects
            .map(
                words ->
                    amount
                        + (way > 0 ? " more " : " less ")
                        + subject
                        + ": "
                        + words
                        + (way > 0 ? "" : " (more has no plan)"))
            .orElse("");
      }
    }
    return "no plan exists with " + amount + " more or less " + subject;
  }

  private Optional<String> byRefining(AllocationProblem variant, Plan unrefined) {
    return found
        .run()
        .workers()
        .withoutExport(() -> found.planner().refined(found.allocation(), variant))
        .filter(other -> direction(found.plan(), other) == direction(base.orElseThrow(), unrefined))
        .map(other -> bySolving(found.plan(), other));
  }

  private static double direction(Plan from, Plan to) {
    double rise = to.objective() - from.objective();
    return Math.abs(rise) <= Tolerances.SIGNIFICANCE ? 0 : Math.signum(rise);
  }

  /** A round number near 1% of today's total, and well below the budget itself. */
  private double step(int row) {
    BudgetRange budget = problem.budgets().get(row);
    double size =
        DoubleStream.of(budget.least(), budget.most())
            .filter(Double::isFinite)
            .map(Math::abs)
            .filter(amount -> amount > 0)
            .reduce(
                budget.yardstick(found.data()) / 100,
                (least, amount) -> Math.min(least, amount / 5));
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(size)));
    double digit = size / power.doubleValue();
    double step =
        power.multiply(BigDecimal.valueOf(digit >= 5 ? 5 : digit >= 2 ? 2 : 1)).doubleValue();
    return Arrays.stream(problem.wholeFactors()).anyMatch(budget.total()::isOf)
        ? Math.max(1, step)
        : step;
  }

  private AllocationProblem stepped(int row, double step) {
    List<BudgetRange> budgets = new ArrayList<>(problem.budgets());
    budgets.set(
        row,
        budgets.get(row).between(budgets.get(row).least() + step, budgets.get(row).most() + step));
    return problem.withBudgets(budgets);
  }

  /** Refining goes by the productivity itself, and not by the cautious rows that guard it. */
  private double loss(Plan plan) {
    return isRefinedAgain(found) && problem.safeguards().keepProductivity()
        ? plan.productivityLost()
        : plan.mean(Plan.Share::loss);
  }

  private String bySolving(Plan plan, Plan other) {
    List<String> effects = breaches(other.miss() - plan.miss(), loss(other) - loss(plan));
    int[] goals = found.method().goals();
    if (goals.length == 0) {
      objective(other.objective() - plan.objective()).ifPresent(effects::add);
    }
    int[] budgeted = problem.budgetedFactors();
    for (int factor = 0; factor < found.data().factors(); factor++) {
      double change = other.total(factor) - plan.total(factor);
      boolean free =
          Arrays.binarySearch(goals, factor) >= 0
              || goals.length == 0 && Arrays.binarySearch(budgeted, factor) < 0;
      if (free && Math.abs(change) > Tolerances.SIGNIFICANCE * found.data().total(factor)) {
        effects.add(found.inWords(factor, change));
      }
    }
    return effects.isEmpty() ? "no effect" : String.join(", ", effects);
  }

  private String byDuals(Plan.Worth worth, double step) {
    List<String> effects = breaches(step * worth.miss(), step * worth.loss());
    objective(step * worth.objective()).ifPresent(effects::add);
    return effects.isEmpty() ? "no effect at first" : String.join(", ", effects) + " (estimated)";
  }

  private Optional<String> objective(double rise) {
    double baseline = base.orElseThrow().baseline();
    int[] goals = found.method().goals();
    if (Math.abs(rise) <= Tolerances.SIGNIFICANCE * Math.max(1, Math.abs(baseline))) {
      return Optional.empty();
    } else if (found.method() instanceof TotalsMethod totals) {
      return Optional.of(
          goals.length == 1
              ? found.inWords(
                  goals[0],
                  -rise * Math.signum(totals.weights()[goals[0]]) * found.data().total(goals[0]))
              : "the goals " + Words.percent(Math.abs(rise)) + (rise < 0 ? " better" : " worse"));
    } else if (found.uses(AllocationMethod.PUBLISHED)) {
      return Optional.of(
          "the paper's measure "
              + Decimals.significant(Math.abs(rise), 2)
              + (rise < 0 ? " lower" : " higher"));
    }
    return Optional.of(
        "units "
            + (baseline > 0 ? Words.percent(Math.abs(rise) / baseline) + " " : "")
            + (rise < 0 ? "closer to" : "further from")
            + " their targets");
  }

  private static List<String> breaches(double miss, double loss) {
    List<String> effects = new ArrayList<>();
    if (Math.abs(miss) > Tolerances.SIGNIFICANCE) {
      effects.add(
          "soft budgets missed by "
              + Words.percent(Math.abs(miss))
              + (miss < 0 ? " less" : " more"));
    }
    if (Math.abs(loss) > Tolerances.SIGNIFICANCE) {
      effects.add((loss < 0 ? "less" : "more") + " loss of productivity");
    }
    return effects;
  }
}

package org.deaworkbench.core.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.deaworkbench.core.internal.run.ReturnsSetting;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Decimals;
import org.deaworkbench.model.Problem;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.BudgetSweep;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyPackage.Literals;
import org.deaworkbench.model.study.WeightSweep;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/**
 * The rules for an allocation's efficiency gain, returns, years, whole numbers, noise and sweeps.
 */
final class PlanOptionRules {
  private static final int MOST_STEPS = 200;
  private static final int MOST_YEARS = 30;
  private static final int MOST_NOISE = 50;
  private static final int MOST_DRAWS = 10_000;
  private static final double MOST_SECONDS = 1e6;

  private PlanOptionRules() {}

  static List<Problem> check(Study study, Allocation allocation) {
    List<Problem> problems = new ArrayList<>();
    allocation.getWhole().stream()
        .filter(factor -> !Studies.isMovable(factor))
        .forEach(
            factor ->
                problems.add(
                    Problem.error(
                        allocation,
                        Literals.ALLOCATION__WHOLE,
                        "No plan changes '"
                            + factor.getName()
                            + "', so it can't change by whole numbers.")));
    if (!(allocation.getTimeLimit() > 0 && allocation.getTimeLimit() <= MOST_SECONDS)) {
      problems.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__TIME_LIMIT,
              "The time limit must be above 0 and at most "
                  + Decimals.readable(MOST_SECONDS)
                  + " seconds."));
    }
    Double gain = allocation.getEfficiencyGain();
    if (gain != null && !(gain >= 0 && gain <= 100)) {
      problems.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__EFFICIENCY_GAIN,
              "The efficiency gain must be from 0% to 100%."));
    }
    if (allocation.getYears() < 0 || allocation.getYears() > MOST_YEARS) {
      problems.add(
          Problem.error(
              allocation,
              Literals.ALLOCATION__YEARS,
              "Milestones take from 1 to " + MOST_YEARS + " years."));
    }
    ReturnsSetting.check(allocation, Literals.ALLOCATION__RETURNS).ifPresent(problems::add);
    checkNoise(allocation).ifPresent(problems::add);
    checkSweeps(study, allocation, problems);
    return problems;
  }

  private static Optional<Problem> checkNoise(Allocation allocation) {
    if (allocation.getNoise() == null) {
      return Stream.of(Literals.ALLOCATION__DRAWS, Literals.ALLOCATION__SEED)
          .filter(allocation::eIsSet)
          .findFirst()
          .map(
              setting ->
                  Problem.error(
                      allocation, setting, "Draws and their seed go with noise, and none is set."));
    }
    if (!(allocation.getNoise() >= 0 && allocation.getNoise() <= MOST_NOISE)) {
      return Optional.of(
          Problem.error(
              allocation,
              Literals.ALLOCATION__NOISE,
              "The noise must be from 0% to " + MOST_NOISE + "%."));
    }
    return allocation.getDraws() >= 2 && allocation.getDraws() <= MOST_DRAWS
        ? Optional.empty()
        : Optional.of(
            Problem.error(
                allocation,
                Literals.ALLOCATION__DRAWS,
                "Noise takes from 2 to " + Decimals.readable(MOST_DRAWS) + " draws."));
  }

  private static void checkSweeps(Study study, Allocation allocation, List<Problem> problems) {
    for (BudgetSweep sweep : allocation.getBudgetSweeps()) {
      List<Budget> swept = Budgets.swept(allocation, sweep);
      if (swept.size() != 1) {
        problems.add(
            Problem.error(
                sweep,
                Literals.BUDGET_SWEEP__FACTOR,
                "A sweep needs a factor that has one budget."));
      } else if (sweep.getFrom() == null || sweep.getTo() == null) {
        problems.add(
            Problem.error(
                sweep,
                sweep.getFrom() == null ? Literals.BUDGET_SWEEP__FROM : Literals.BUDGET_SWEEP__TO,
                "The sweep of '"
                    + Budgets.subject(swept.get(0))
                    + "' needs a first and a last total."));
      }
      steps(sweep, Literals.BUDGET_SWEEP__STEPS, sweep.getSteps()).ifPresent(problems::add);
    }
    for (WeightSweep sweep : allocation.getWeightSweeps()) {
      if (sweep.getGroup().isEmpty() || sweep.getGroup().size() >= study.getUnits().size()) {
        problems.add(
            Problem.error(
                sweep,
                Literals.WEIGHT_SWEEP__GROUP,
                "The group of a sweep needs some of the units, but not all."));
      }
      steps(sweep, Literals.WEIGHT_SWEEP__STEPS, sweep.getSteps()).ifPresent(problems::add);
    }
  }

  private static Optional<Problem> steps(EObject sweep, EAttribute setting, int steps) {
    return steps >= 2 && steps <= MOST_STEPS
        ? Optional.empty()
        : Optional.of(
            Problem.error(sweep, setting, "A sweep takes from 2 to " + MOST_STEPS + " steps."));
  }
}

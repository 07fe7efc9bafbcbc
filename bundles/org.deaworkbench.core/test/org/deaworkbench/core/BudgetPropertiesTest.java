package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Unit;

@PropertyDefaults(tries = 100, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class BudgetPropertiesTest {

  @Property(seed = "1")
  void everyBudgetIsKeptOrItsMissIsReported(@ForAll long seed) {
    Allocation allocation = RandomAllocation.of(RandomStudy.of(seed));
    Optional<Result> plan = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(plan.isPresent());
    List<Double> softMisses = new ArrayList<>();
    for (Budget budget : allocation.getBudgets()) {
      double today = sum(plan.get(), "observed.", budget);
      double excess = sum(plan.get(), "change.", budget) - today * budget.getTotal().number() / 100;
      double miss =
          Math.max(
              budget.getRelation() == Relation.AT_LEAST ? 0 : excess,
              budget.getRelation() == Relation.AT_MOST ? 0 : -excess);
      Assume.that(today > 0);
      if (budget.isSoft()) {
        softMisses.add(miss / today);
      } else {
        assertEquals(0, miss / today, 1e-7);
      }
    }
    assertEquals(
        softMisses.stream().mapToDouble(miss -> miss).average().orElse(0),
        Results.figure(plan.get(), "miss").orElse(0),
        1e-8);
  }

  @Property(seed = "2")
  void theDecompositionReachesTheOptimaOfTheSingleProgram(@ForAll long seed) {
    Assume.that(RandomStudy.SOLVERS.contains("glpk"));
    Allocation allocation = RandomAllocation.of(RandomStudy.of(seed));
    SameNumbers.bothOrNeither(
        allocation,
        RunOptions.defaults().withPlainFormulation(),
        allocation,
        RunOptions.defaults(),
        (single, decomposed) -> sameOptima(RandomStudy.of(seed), allocation, single, decomposed));
  }

  @Property(seed = "3")
  void neitherTheBackendNorTheUnitsOfMeasureChangeAPlan(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.bothOrNeither(
        RandomAllocation.of(study),
        RunOptions.defaults(),
        RandomAllocation.of(study.rescaled()),
        RunOptions.defaults().withSolver("ojalgo"),
        (expected, actual) -> {
          sameOptima(study, RandomAllocation.of(study), expected, actual);
          if (!study.hasSizesFarApart()) {
            SameNumbers.checkRescaled(expected, actual, "planned.*", 1e-6);
          }
        });
  }

  @Property(seed = "4", tries = 50)
  void rowOrderAndThreadsChangeNothingAtAll(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.bothOrNeither(
        RandomAllocation.of(study),
        RunOptions.defaults().withThreads(1),
        RandomAllocation.of(study.shuffled()),
        RunOptions.defaults().withThreads(3),
        (expected, actual) -> SameNumbers.check(expected, actual, ".*", 0));
  }

  @Property(seed = "5", tries = 50)
  void softBudgetsAreMissedExactlyWhenHardOnesHaveNoPlan(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).allocation();
    Optional<Result> hard = RandomStudy.attempt(allocation, RunOptions.defaults());
    allocation.getBudgets().forEach(budget -> budget.setSoft(true));
    Result soft = RandomStudy.run(allocation);
    assertEquals(hard.isPresent(), SameNumbers.figure(soft, "miss") == 0);
    hard.ifPresent(
        plan ->
            SameNumbers.close(
                SameNumbers.figure(plan, "objective"), SameNumbers.figure(soft, "objective")));
  }

  /** Among sizes far apart, the rounding of one aim's optimum buys a visible change in the next. */
  private static void sameOptima(
      RandomStudy study, Allocation allocation, Result expected, Result actual) {
    boolean countsHarm =
        allocation.getProtect() != Protection.OFF
            && allocation.getMethod() == AllocationMethod.TARGET;
    for (String aim :
        countsHarm
            ? List.of("miss", "loss", "harm", "objective")
            : List.of("miss", "loss", "objective")) {
      double optimum = Results.figure(expected, aim).orElse(0);
      SameNumbers.close(optimum, Results.figure(actual, aim).orElse(0));
      if (optimum > 0 && study.hasSizesFarApart()) {
        return;
      }
    }
  }

  private static double sum(Result plan, String prefix, Budget budget) {
    List<Unit> units = Studies.of(budget).orElseThrow().getUnits();
    double sum = 0;
    for (Map.Entry<Factor, Double> price : Budgets.prices(budget).entrySet()) {
      double[] values = SameNumbers.column(plan, prefix + price.getKey().getName());
      for (int unit = 0; unit < values.length; unit++) {
        boolean counts =
            budget.getGroup() == null
                || Studies.texts(units.get(unit)).get("parity").equals(budget.getGroup());
        sum += counts ? price.getValue() * values[unit] : 0;
      }
    }
    return sum;
  }
}

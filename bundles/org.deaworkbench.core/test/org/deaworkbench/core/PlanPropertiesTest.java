package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.NumberColumn;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.results.Table;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Bound;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;
import org.deaworkbench.model.study.Study;
import org.deaworkbench.model.study.StudyFactory;
import org.deaworkbench.model.study.Unit;

@PropertyDefaults(tries = 50, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class PlanPropertiesTest {
  private static final double STEP = 1e-4;

  /**
   * The least cost is convex in each total, so a dual lies between the two one-sided differences.
   */
  @Property(seed = "1")
  void dualsAgreeWithFiniteDifferences(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).allocation();
    // A dual holds the bounds. Without its own, an open-ended budget has bounds that move with its
    // total.
    allocation.getBudgets().stream()
        .filter(
            budget ->
                allocation.getBounds().stream()
                    .noneMatch(bound -> bound.getFactor() == budget.getFactor()))
        .forEach(budget -> budget.setRelation(Relation.EXACTLY));
    Optional<Result> result = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(result.isPresent());
    Table duals =
        result.get().getTables().stream()
            .filter(table -> table.getKey().equals("duals"))
            .findFirst()
            .orElseThrow();
    boolean harmful =
        allocation.getProtect() != Protection.OFF && SameNumbers.figure(result.get(), "harm") > 0;
    String figure = harmful ? "harm" : "objective";
    double[] prices = ((NumberColumn) duals.getColumns().get(harmful ? 3 : 2)).getValues();
    for (int i = 0; i < prices.length; i++) {
      Budget budget = allocation.getBudgets().get(i);
      Amount given = budget.getTotal();
      double total =
          given.changeFrom(Studies.total(Studies.of(allocation).orElseThrow(), budget.getFactor()));
      for (double step : new double[] {-STEP, STEP}) {
        budget.setTotal(Amount.of(total + step));
        double price = prices[i];
        RandomStudy.attempt(allocation, RunOptions.defaults())
            .filter(
                moved ->
                    harmful
                        || allocation.getProtect() == Protection.OFF
                        || SameNumbers.figure(moved, "harm") == 0)
            .ifPresent(
                moved ->
                    assertTrue(
                        SameNumbers.figure(moved, figure) - SameNumbers.figure(result.get(), figure)
                            >= price * step - 1e-9));
      }
      budget.setTotal(given);
    }
  }

  @Property(seed = "2", tries = 25)
  void wholeNumberPlansAgreeWithEnumeration(
      @ForAll long seed,
      @ForAll boolean output,
      @ForAll @IntRange(min = -3, max = 3) int total,
      @ForAll boolean protect) {
    RandomStudy study = RandomStudy.classic(seed);
    study.rows().keySet().retainAll(List.of("U0", "U1", "U2", "U3"));
    Allocation allocation = study.with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setProtect(protect ? Protection.BEST_EFFORT : Protection.OFF);
    Study model = Studies.of(allocation).orElseThrow();
    Factor factor = model.getFactors().get(output ? 1 : 0);
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(factor);
    budget.setTotal(Amount.of(total));
    allocation.getBudgets().add(budget);
    for (Unit unit : model.getUnits()) {
      Bound bound = StudyFactory.eINSTANCE.createBound();
      bound.setFactor(factor);
      bound.setUnit(unit);
      allocation.getBounds().add(bound);
    }
    Optional<Result> best =
        enumerate(allocation, total).stream()
            .min(
                Comparator.<Result>comparingDouble(
                        plan -> protect ? Math.rint(1e8 * SameNumbers.figure(plan, "harm")) : 0)
                    .thenComparingDouble(plan -> SameNumbers.figure(plan, "objective")));
    allocation.getBounds().forEach(bound -> pin(bound, -1, 2));
    allocation.getWhole().add(factor);
    for (String solver : RandomStudy.SOLVERS) {
      Optional<Result> found =
          RandomStudy.attempt(allocation, RunOptions.defaults().withSolver(solver));
      assertEquals(best.isPresent(), found.isPresent());
      found.ifPresent(
          plan -> {
            assertEquals(
                SameNumbers.figure(best.get(), "objective"),
                SameNumbers.figure(plan, "objective"),
                1e-7);
            assertEquals(0, SameNumbers.figure(plan, "optimalityGap"));
            Arrays.stream(SameNumbers.column(plan, "change." + factor.getName()))
                .forEach(change -> assertEquals(Math.rint(change), change));
          });
    }
  }

  /** Any unit can take the whole budget, so a plan in whole numbers exists. */
  @Property(seed = "5", tries = 30)
  void aPlanInWholeNumbersIsGivenEvenWithNoTimeToSearch(@ForAll long seed) {
    Allocation allocation =
        RandomStudy.classic(seed).with(StudyFactory.eINSTANCE.createAllocation());
    Factor input = RandomAllocation.study(allocation).getFactors().get(0);
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(input);
    budget.setTotal(Amount.of(3));
    allocation.getBudgets().add(budget);
    RandomStudy.bound(allocation, 0, "-30%", "+5");
    RandomStudy.bound(allocation, 1, "-30%", "+40%");
    allocation.getWhole().add(input);
    allocation.setTimeLimit(1e-6);
    double[] changes = SameNumbers.column(RandomStudy.run(allocation), "change.f0");
    assertEquals(3, Arrays.stream(changes).sum());
    assertTrue(Arrays.stream(changes).allMatch(change -> change == Math.rint(change)));
  }

  @Property(seed = "3", tries = 30)
  void refiningNeverMakesAPlanWorse(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).allocation();
    Optional<Result> plain = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(plain.isPresent());
    allocation.setRefine(true);
    Result refined = RandomStudy.run(allocation);
    double lessHarm =
        SameNumbers.figure(plain.get(), "reevaluatedHarm")
            - SameNumbers.figure(refined, "reevaluatedHarm");
    assertTrue(
        lessHarm > 0
            || lessHarm == 0
                && SameNumbers.figure(refined, "reevaluatedDistance")
                    <= SameNumbers.figure(plain.get(), "reevaluatedDistance"));
  }

  @Property(seed = "4")
  void lozanoVillaDecomposedEqualsTheSingleProgram(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setMethod(AllocationMethod.LOZANO_VILLA);
    Assume.that(RandomStudy.SOLVERS.contains("glpk"));
    Result whole = RandomStudy.run(allocation, RunOptions.defaults().withPlainFormulation());
    for (String solver : RandomStudy.SOLVERS) {
      assertEquals(
          SameNumbers.figure(whole, "objective"),
          SameNumbers.figure(
              RandomStudy.run(allocation, RunOptions.defaults().withSolver(solver)), "objective"),
          1e-7);
    }
  }

  /** Every plan with changes from -1 to 2, each judged by pinning all four units. */
  private static List<Result> enumerate(Allocation allocation, int total) {
    List<Result> plans = new ArrayList<>();
    for (int code = 0; code < 256; code++) {
      int sum = 0;
      for (int unit = 0; unit < 4; unit++) {
        int change = (code >> 2 * unit & 3) - 1;
        pin(allocation.getBounds().get(unit), change, change);
        sum += change;
      }
      if (sum == total) {
        RandomStudy.attempt(allocation, RunOptions.defaults().withThreads(1)).ifPresent(plans::add);
      }
    }
    return plans;
  }

  private static void pin(Bound bound, int lower, int upper) {
    bound.setLower(Amount.of(lower));
    bound.setUpper(Amount.of(upper));
  }
}

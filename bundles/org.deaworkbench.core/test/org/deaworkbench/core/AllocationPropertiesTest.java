package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Protection;
import org.deaworkbench.model.study.Relation;

@PropertyDefaults(tries = 80, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class AllocationPropertiesTest {
  private static final String PLAN = "change.*|planned.*|before|after";

  @Property(seed = "1")
  void rowOrderAndThreadsChangeNothingAtAll(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.bothOrNeither(
        study.allocation(),
        RunOptions.defaults().withThreads(1),
        study.shuffled().allocation(),
        RunOptions.defaults().withThreads(3),
        (expected, actual) -> SameNumbers.check(expected, actual, ".*", 0));
  }

  @Property(seed = "2")
  void unitsOfMeasureChangeNoPlan(@ForAll long seed) {
    RandomStudy study = RandomStudy.of(seed);
    SameNumbers.bothOrNeither(
        study.allocation(),
        RunOptions.defaults(),
        study.rescaled().allocation(),
        RunOptions.defaults(),
        (expected, actual) ->
            SameNumbers.checkRescaled(expected, actual, PLAN + "|.*distance", 1e-6));
  }

  @Property(seed = "3")
  void theBackendChangesNoPlan(@ForAll long seed, @ForAll boolean published) {
    Allocation allocation = allocation(seed, published);
    SameNumbers.bothOrNeither(
        allocation,
        RunOptions.defaults(),
        allocation,
        RunOptions.defaults().withSolver("ojalgo"),
        (expected, actual) -> SameNumbers.check(expected, actual, PLAN + "|.*distance", 1e-6));
  }

  @Property(seed = "4")
  void theDecompositionFindsThePlanOfTheSingleProgram(
      @ForAll long seed, @ForAll boolean published) {
    Assume.that(RandomStudy.SOLVERS.contains("glpk"));
    Allocation allocation = allocation(seed, published);
    SameNumbers.bothOrNeither(
        allocation,
        RunOptions.defaults().withPlainFormulation(),
        allocation,
        RunOptions.defaults(),
        (whole, decomposed) -> {
          SameNumbers.close(
              SameNumbers.figure(whole, "harm"), SameNumbers.figure(decomposed, "harm"));
          SameNumbers.close(
              SameNumbers.figure(whole, "objective"), SameNumbers.figure(decomposed, "objective"));
          // The single program holds each aim only within rounding, which buys a huge unit a
          // visible
          // change.
          if (!(published ? RandomStudy.classic(seed) : RandomStudy.of(seed)).hasSizesFarApart()) {
            SameNumbers.check(whole, decomposed, PLAN, 1e-5);
          }
        });
  }

  @Property(seed = "5")
  void totalsAndBoundsAreKept(@ForAll long seed, @ForAll boolean published) {
    Allocation allocation = allocation(seed, published);
    Optional<Result> result = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(result.isPresent());
    for (Budget budget : allocation.getBudgets()) {
      double[] today = SameNumbers.column(result.get(), "observed." + budget.getFactor().getName());
      double[] changes = SameNumbers.column(result.get(), "change." + budget.getFactor().getName());
      double total = Arrays.stream(today).sum() * budget.getTotal().number() / 100;
      double excess = (Arrays.stream(changes).sum() - total) / Math.max(1, Math.abs(total));
      assertTrue(budget.getRelation() == Relation.AT_LEAST || excess < 1e-7);
      assertTrue(budget.getRelation() == Relation.AT_MOST || excess > -1e-7);
      boolean bounded =
          allocation.getBounds().stream()
              .anyMatch(bound -> bound.getFactor() == budget.getFactor());
      for (int unit = 0; unit < today.length; unit++) {
        assertTrue(
            changes[unit]
                >= (bounded ? -0.3 * today[unit] : Math.max(-today[unit], Math.min(0, total)))
                    - 1e-9 * (1 + Math.abs(total)));
        assertTrue(
            changes[unit]
                <= (bounded ? 0.4 * today[unit] : Math.max(0, total))
                    + 1e-9 * (1 + Math.abs(total)));
      }
    }
  }

  @Property(seed = "6")
  void strictProtectionRefusesExactlyThePlansWithHarm(@ForAll long seed) {
    Allocation allocation = RandomStudy.of(seed).allocation();
    allocation.setProtect(Protection.BEST_EFFORT);
    boolean harmless =
        RandomStudy.attempt(allocation, RunOptions.defaults())
            .filter(result -> SameNumbers.figure(result, "harm") == 0)
            .isPresent();
    allocation.setProtect(Protection.STRICT);
    assertEquals(harmless, RandomStudy.attempt(allocation, RunOptions.defaults()).isPresent());
  }

  /** The published method needs values and corners above 0. */
  private static Allocation allocation(long seed, boolean published) {
    Allocation allocation =
        (published ? RandomStudy.classic(seed) : RandomStudy.of(seed)).allocation();
    if (published) {
      allocation.setMethod(AllocationMethod.PUBLISHED);
      allocation.getBudgets().stream()
          .filter(
              budget ->
                  allocation.getBounds().stream()
                      .noneMatch(bound -> bound.getFactor() == budget.getFactor()))
          .forEach(budget -> budget.setTotal(Amount.parse("+2%")));
    }
    return allocation;
  }
}

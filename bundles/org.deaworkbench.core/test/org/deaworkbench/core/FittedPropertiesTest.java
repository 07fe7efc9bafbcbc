package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Budgets;
import org.deaworkbench.model.Changes;
import org.deaworkbench.model.Results;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Factor;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.ReturnsToScale;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;

/** Plans under the fitted response and under constant returns, with every kind of budget. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
@Tag("slow")
class FittedPropertiesTest {
  @Property(seed = "1")
  void theDecompositionEqualsTheSingleProgram(@ForAll long seed) {
    Assume.that(RandomStudy.SOLVERS.contains("glpk"));
    Allocation allocation = fitted(table(seed));
    SameNumbers.bothOrNeither(
        allocation,
        RunOptions.defaults().withPlainFormulation(),
        allocation,
        RunOptions.defaults(),
        FittedPropertiesTest::checkSameOptimum);
  }

  @Property(seed = "2", tries = 20)
  void theBackendsAgree(@ForAll long seed) {
    Allocation allocation = fitted(table(seed));
    for (String solver : RandomStudy.SOLVERS) {
      SameNumbers.bothOrNeither(
          allocation,
          RunOptions.defaults(),
          allocation,
          RunOptions.defaults().withSolver(solver),
          FittedPropertiesTest::checkSameOptimum);
    }
  }

  @Property(seed = "3", tries = 20)
  void theOrderOfRowsAndTheUnitsOfMeasureDoNotMatter(@ForAll long seed) {
    RandomStudy study = table(seed);
    SameNumbers.bothOrNeither(
        fitted(study),
        RunOptions.defaults(),
        fitted(study.shuffled().rescaled()),
        RunOptions.defaults().withThreads(1),
        (expected, actual) -> {
          checkSameOptimum(expected, actual);
          expected.getFigures().stream()
              .filter(figure -> figure.getKey().startsWith("elasticities"))
              .forEach(
                  figure ->
                      assertEquals(
                          figure.getValue(), SameNumbers.figure(actual, figure.getKey()), 1e-6));
        });
  }

  @Property(seed = "4")
  void withNoGainNoMovedResultIsBetterThanExpected(@ForAll long seed) {
    RandomStudy study = table(seed);
    Allocation allocation = fitted(study);
    allocation.setEfficiencyGain(null);
    allocation.setRefine(seed % 4 == 0);
    Optional<Result> found = RandomStudy.attempt(allocation, RunOptions.defaults());
    Assume.that(found.isPresent());
    for (Factor factor : RandomAllocation.study(allocation).getFactors()) {
      if (factor.getRole() == Role.OUTPUT
          && new Changes(RandomAllocation.study(allocation), allocation, factor).allowsAny()) {
        double[] observed = SameNumbers.column(found.get(), "observed." + factor.getName());
        double[] planned = SameNumbers.column(found.get(), "planned." + factor.getName());
        double[] expected = SameNumbers.column(found.get(), "expected." + factor.getName());
        IntStream.range(0, planned.length)
            .forEach(unit -> assertTrue(planned[unit] <= expected[unit] + 1e-6 * observed[unit]));
      }
    }
  }

  @Property(seed = "5")
  void constantReturnsDecomposedEqualsTheSingleProgram(@ForAll long seed) {
    Assume.that(RandomStudy.SOLVERS.contains("glpk"));
    Allocation allocation = RandomAllocation.of(RandomStudy.classic(seed));
    allocation.setReturns(ReturnsToScale.CRS);
    SameNumbers.bothOrNeither(
        allocation,
        RunOptions.defaults().withPlainFormulation(),
        allocation,
        RunOptions.defaults(),
        FittedPropertiesTest::checkSameOptimum);
  }

  /** Open bounds let a small unit's subproblem stray to millions of times its size. */
  @Property(seed = "7", tries = 12)
  void aBoundThatIsNeverReachedChangesNothing(@ForAll long seed) {
    assertEquals(gainWithin(seed, "+100%"), gainWithin(seed, "+100000000%"), 1e-8);
  }

  private static double gainWithin(long seed, String most) {
    Random random = new Random(seed);
    double[][] rows = new double[60][];
    for (int unit = 0; unit < rows.length; unit++) {
      double[] x = random.doubles(3, 10, 100).toArray();
      double size = Math.pow(x[0] * x[1] * x[2], 0.3);
      rows[unit] =
          DoubleStream.concat(Arrays.stream(x), random.doubles(3, 0.4 * size, size)).toArray();
    }
    Allocation allocation =
        RandomStudy.of(
                List.of(Role.INPUT, Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT, Role.OUTPUT),
                rows)
            .with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setMethod(AllocationMethod.TOTALS);
    allocation.setResponse(Response.FITTED);
    RandomStudy.bound(allocation, 5, "-50%", most);
    RandomAllocation.goal(allocation, 5, Direction.MAXIMISE);
    for (int factor = 0; factor < 5; factor++) {
      Budget budget = StudyFactory.eINSTANCE.createBudget();
      budget.setFactor(RandomStudy.bound(allocation, factor, "-20%", "+20%").getFactor());
      budget.setTotal(Amount.parse(factor < 3 ? "+2%" : "+1%"));
      allocation.getBudgets().add(budget);
    }
    return SameNumbers.figure(RandomStudy.run(allocation), "gain");
  }

  /**
   * Of one input, with a concave gain for each unit, the best whole changes are the largest gains.
   */
  @Property(seed = "6", tries = 8)
  void wholeNumbersTakeTheLargestGains(@ForAll long seed) {
    Random random = new Random(seed);
    List<double[]> rows = new ArrayList<>(List.of(new double[] {8, 400}));
    random
        .ints(11, 10, 40)
        .forEach(
            staff ->
                rows.add(
                    new double[] {staff, 20 * Math.pow(staff, 0.8) * random.nextDouble(0.8, 1)}));
    // The first unit is far ahead, so best practice is no ceiling to the others.
    RandomStudy study =
        RandomStudy.of(List.of(Role.INPUT, Role.OUTPUT), rows.toArray(double[][]::new));
    Allocation allocation = study.with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setMethod(AllocationMethod.TOTALS);
    allocation.setResponse(Response.FITTED);
    RandomAllocation.goal(allocation, 1, Direction.MAXIMISE);
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(RandomAllocation.study(allocation).getFactors().get(0));
    budget.setTotal(Amount.of(9));
    allocation.getBudgets().add(budget);
    allocation.getWhole().add(budget.getFactor());
    RandomStudy.bound(allocation, 0, "0", "+4");
    for (String solver : RandomStudy.SOLVERS) {
      Result plan = RandomStudy.run(allocation, RunOptions.defaults().withSolver(solver));
      double slope = SameNumbers.figure(plan, "elasticities.f1.f0");
      double best =
          -rows.stream()
              .skip(1)
              .flatMapToDouble(
                  row ->
                      IntStream.range(0, 4)
                          .mapToDouble(
                              step ->
                                  row[1]
                                      * (Math.pow(1 + step / row[0], slope)
                                          - Math.pow(1 + (step + 1) / row[0], slope))))
              .sorted()
              .limit(9)
              .sum();
      assertEquals(
          best / rows.stream().mapToDouble(row -> row[1]).sum(),
          SameNumbers.figure(plan, "gain"),
          1e-6);
      assertEquals(0, SameNumbers.figure(plan, "optimalityGap"));
    }
  }

  /**
   * The results follow the other factors loosely. A few values are 0, and some tables have ties.
   */
  static RandomStudy table(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<Role> roles = new ArrayList<>(List.of(Role.INPUT, Role.OUTPUT));
    random.ints(random.nextInt(4), 0, 6).forEach(role -> roles.add(Role.get(role)));
    boolean tied = random.nextInt(4) == 0;
    Map<String, double[]> rows = new LinkedHashMap<>();
    for (int unit = 26 + random.nextInt(10); unit > 0; unit--) {
      double size = random.nextDouble(tied ? 1 : 3);
      double[] row = new double[roles.size()];
      for (int factor = 0; factor < row.length; factor++) {
        double value =
            Math.exp(
                1
                    + (roles.get(factor) == Role.OUTPUT ? 0.8 : 1) * size
                    + random.nextDouble(-0.5, 0.5));
        row[factor] =
            unit <= 2 && factor > 1 && random.nextInt(4) == 0 ? 0 : tied ? Math.rint(value) : value;
      }
      rows.put("U" + unit, row);
    }
    return new RandomStudy(seed, roles, rows);
  }

  static Allocation fitted(RandomStudy study) {
    Allocation allocation = RandomAllocation.of(study);
    allocation.setResponse(Response.FITTED);
    allocation.setReturns(study.seed() % 3 == 0 ? ReturnsToScale.CRS : ReturnsToScale.VRS);
    // Exact budgets on both sides would seldom leave a plan.
    allocation.getBudgets().stream()
        .filter(budget -> Budgets.isPlain(budget) && budget.getFactor().getRole() == Role.OUTPUT)
        .forEach(budget -> budget.setSoft(true));
    return allocation;
  }

  static void checkSameOptimum(Result expected, Result actual) {
    for (String figure : List.of("miss", "loss", "objective")) {
      // The response itself is only kept to 1e-6 of a unit's value.
      assertEquals(
          Results.figure(expected, figure).orElse(0),
          Results.figure(actual, figure).orElse(0),
          1e-6,
          figure);
    }
  }
}

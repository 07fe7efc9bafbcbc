package org.deaworkbench.core;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plan this large takes its first prices from a sample, unless a budget is soft. */
@Tag("slow")
class LargePlanTest {
  /** With the larger cut, the sample's prices are far off or it has no plan. */
  @ParameterizedTest
  @CsvSource({"-2%, false", "-2%, true", "-19.9%, false"})
  void pricesFromASampleLeadToTheSamePlan(String cut, boolean keepProductivity) {
    Result guessed = RandomStudy.run(allocation(cut, keepProductivity, false));
    Result unguessed = RandomStudy.run(allocation(cut, keepProductivity, true));
    SameNumbers.check(unguessed, guessed, "objective|change.*", 1e-7);
  }

  private static Allocation allocation(String cut, boolean keepProductivity, boolean soft) {
    Random random = new Random(1);
    double[][] rows = new double[2000][];
    Arrays.setAll(
        rows,
        unit -> {
          double[] inputs = random.doubles(2, 10, 100).toArray();
          return new double[] {
            inputs[0], inputs[1], Math.pow(inputs[0] * inputs[1], 0.4) * random.nextDouble(0.5, 1)
          };
        });
    Allocation allocation =
        RandomStudy.of(List.of(Role.INPUT, Role.INPUT, Role.OUTPUT), rows)
            .with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setKeepProductivity(keepProductivity);
    List<String> totals = List.of(cut, "+1%", "+2%");
    for (int factor = 0; factor < totals.size(); factor++) {
      Budget budget = StudyFactory.eINSTANCE.createBudget();
      budget.setFactor(RandomStudy.bound(allocation, factor, "-20%", "+20%").getFactor());
      budget.setTotal(Amount.parse(totals.get(factor)));
      budget.setSoft(soft);
      allocation.getBudgets().add(budget);
    }
    return allocation;
  }
}

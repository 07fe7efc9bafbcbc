package org.deaworkbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.Studies;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.Test;

/** The sampling search, under two exact budgets. */
class RefiningTest {
  private static final RandomStudy STUDY = study();

  @Test
  void itMeetsExactBudgetsAndSparesEveryUnit() {
    Result refined = RandomStudy.run(plan(STUDY));
    assertEquals(
        -0.02 * total(0), Arrays.stream(SameNumbers.column(refined, "change.f0")).sum(), 1e-7);
    assertEquals(
        0.01 * total(2), Arrays.stream(SameNumbers.column(refined, "change.f2")).sum(), 1e-7);
    assertEquals(0, SameNumbers.figure(refined, "worseOff"));
    // Holding the losers back, with no sampling, ends at 0.3265.
    assertTrue(SameNumbers.figure(refined, "reevaluatedDistance") < 0.321);
  }

  @Test
  void neitherTheRowsOrderNorTheThreadsNorTheSolverSteerIt() {
    Result first = RandomStudy.run(plan(STUDY), RunOptions.defaults().withThreads(1));
    for (String solver : RandomStudy.SOLVERS) {
      SameNumbers.check(
          first,
          RandomStudy.run(
              plan(STUDY.shuffled()), RunOptions.defaults().withThreads(3).withSolver(solver)),
          "change.*",
          1e-6);
    }
  }

  @Test
  void unitsThatAreAlikeGetTheSame() {
    Result refined = RandomStudy.run(plan(STUDY));
    for (String column : List.of("change.f0", "change.f1", "change.f2")) {
      assertEquals(SameNumbers.column(refined, column)[0], SameNumbers.column(refined, column)[1]);
    }
  }

  @Test
  void wholeFactorsStayWhole() {
    Allocation plan = plan(STUDY);
    plan.getWhole().add(Studies.of(plan).orElseThrow().getFactors().get(1));
    double[] changes = SameNumbers.column(RandomStudy.run(plan), "change.f1");
    assertTrue(Arrays.stream(changes).anyMatch(change -> change != 0));
    Arrays.stream(changes).forEach(change -> assertEquals(Math.rint(change), change));
  }

  /** The first two units are alike. */
  private static RandomStudy study() {
    Random random = new Random(4);
    double[][] rows =
        Stream.generate(() -> random.doubles(4, 20, 100).toArray())
            .limit(14)
            .toArray(double[][]::new);
    rows[0] = rows[1];
    return RandomStudy.of(List.of(Role.INPUT, Role.INPUT, Role.OUTPUT, Role.OUTPUT), rows);
  }

  private static double total(int factor) {
    return STUDY.rows().values().stream().mapToDouble(row -> row[factor]).sum();
  }

  private static Allocation plan(RandomStudy study) {
    Allocation plan = study.with(StudyFactory.eINSTANCE.createAllocation());
    plan.setRefine(true);
    for (int factor = 0; factor < 3; factor++) {
      RandomStudy.bound(plan, factor, "-20%", "+20%");
    }
    budget(plan, 0, "-2%");
    budget(plan, 2, "+1%");
    return plan;
  }

  private static void budget(Allocation plan, int factor, String total) {
    Budget budget = StudyFactory.eINSTANCE.createBudget();
    budget.setFactor(Studies.of(plan).orElseThrow().getFactors().get(factor));
    budget.setTotal(Amount.parse(total));
    plan.getBudgets().add(budget);
  }
}

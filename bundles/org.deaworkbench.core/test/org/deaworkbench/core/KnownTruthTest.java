package org.deaworkbench.core;

import static org.deaworkbench.core.SameNumbers.column;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.model.Amount;
import org.deaworkbench.model.results.Result;
import org.deaworkbench.model.study.Allocation;
import org.deaworkbench.model.study.AllocationMethod;
import org.deaworkbench.model.study.Budget;
import org.deaworkbench.model.study.Direction;
import org.deaworkbench.model.study.Response;
import org.deaworkbench.model.study.Role;
import org.deaworkbench.model.study.StudyFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Plans for simulated units, whose real answer to their inputs is known. Each input's total grows
 * by 3%, within 20% either way for a unit. The figures are mean growths of the output.
 */
class KnownTruthTest {
  private static final int UNITS = 60;
  private static final int TABLES_EACH = 3;
  private static final double[] SHARES = {0.45, 0.35, 0.2};
  private static final List<ToDoubleFunction<double[]>> TECHNOLOGIES =
      List.of(
          inputs -> Math.pow(geometricMean(inputs), 0.9),
          inputs -> Math.pow(powerMean(inputs, 0.4), 0.9),
          inputs -> Math.pow(powerMean(inputs, -0.5), 0.9),
          // Small units have increasing returns, and large ones decreasing returns.
          inputs -> 200 / (1 + Math.pow(120 / geometricMean(inputs), 1.25)));

  private record Growth(double promised, double expected, double real) {}

  private static Growth frontier;
  private static Growth fitted;

  @BeforeAll
  static void plan() {
    frontier = meanGrowth(Response.FRONTIER);
    fitted = meanGrowth(Response.FITTED);
  }

  @Test
  void theFittedPlanReallyGivesMoreThanTheFrontiers() {
    assertTrue(fitted.real() > frontier.real() + 0.002, fitted + " against " + frontier);
  }

  @Test
  void theSecondOpinionIsWithinAPointOfTheTruth() {
    assertEquals(frontier.real(), frontier.expected(), 0.01);
    assertEquals(fitted.real(), fitted.expected(), 0.01);
  }

  @Test
  void onlyTheFittedPlanKeepsItsPromise() {
    assertTrue(frontier.promised() > frontier.real() + 0.01, frontier.toString());
    assertEquals(fitted.real(), fitted.promised(), 0.01);
  }

  private static Growth meanGrowth(Response response) {
    List<Growth> all =
        IntStream.range(0, TABLES_EACH * TECHNOLOGIES.size())
            .mapToObj(seed -> growth(TECHNOLOGIES.get(seed / TABLES_EACH), seed, response))
            .toList();
    return new Growth(
        all.stream().mapToDouble(Growth::promised).average().orElseThrow(),
        all.stream().mapToDouble(Growth::expected).average().orElseThrow(),
        all.stream().mapToDouble(Growth::real).average().orElseThrow());
  }

  private static Growth growth(ToDoubleFunction<double[]> technology, int seed, Response response) {
    double[][] rows = table(technology, new Random(new SplittableRandom(seed).nextLong()));
    Result plan = RandomStudy.run(allocation(rows, response));
    List<double[]> inputs =
        IntStream.range(0, 3).mapToObj(input -> column(plan, "planned.f" + input)).toList();
    double real =
        IntStream.range(0, UNITS)
            .mapToDouble(
                unit ->
                    rows[unit][3]
                        * technology.applyAsDouble(
                            inputs.stream().mapToDouble(planned -> planned[unit]).toArray())
                        / technology.applyAsDouble(rows[unit]))
            .sum();
    double today = Arrays.stream(rows).mapToDouble(row -> row[3]).sum();
    return new Growth(
        Arrays.stream(column(plan, "planned.f3")).sum() / today - 1,
        Arrays.stream(column(plan, "expected.f3")).sum() / today - 1,
        real / today - 1);
  }

  /** The units differ in size and mix, and have lasting waste and 10% noise. */
  private static double[][] table(ToDoubleFunction<double[]> technology, Random random) {
    double[][] rows = new double[UNITS][4];
    for (double[] row : rows) {
      double size = 3.5 + 0.5 * random.nextGaussian();
      Arrays.setAll(row, factor -> Math.exp(size + 0.4 * random.nextGaussian()));
      row[3] =
          technology.applyAsDouble(row)
              * Math.exp(0.1 * random.nextGaussian() - Math.abs(0.2 * random.nextGaussian()));
    }
    return rows;
  }

  private static Allocation allocation(double[][] rows, Response response) {
    Allocation allocation =
        RandomStudy.of(List.of(Role.INPUT, Role.INPUT, Role.INPUT, Role.OUTPUT), rows)
            .with(StudyFactory.eINSTANCE.createAllocation());
    allocation.setMethod(AllocationMethod.TOTALS);
    allocation.setResponse(response);
    RandomAllocation.goal(allocation, 3, Direction.MAXIMISE);
    for (int input = 0; input < 3; input++) {
      Budget budget = StudyFactory.eINSTANCE.createBudget();
      budget.setFactor(RandomStudy.bound(allocation, input, "-20%", "+20%").getFactor());
      budget.setTotal(Amount.parse("+3%"));
      allocation.getBudgets().add(budget);
    }
    return allocation;
  }

  private static double geometricMean(double[] inputs) {
    return Math.exp(IntStream.range(0, 3).mapToDouble(i -> SHARES[i] * Math.log(inputs[i])).sum());
  }

  private static double powerMean(double[] inputs, double power) {
    return Math.pow(
        IntStream.range(0, 3).mapToDouble(i -> SHARES[i] * Math.pow(inputs[i], power)).sum(),
        1 / power);
  }
}

package org.deaworkbench.solver.ojalgo.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.Test;

@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class IntegerProgramsTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  @Property(seed = "1")
  void agreesWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    LinearProgram program = RandomPrograms.small(random, 1 + random.nextInt(4), random.nextInt(4));
    double optimum = enumerate(OjAlgoSolver.relaxation(program), program, 0);
    if (optimum == -OPEN) {
      assertEquals(Status.UNBOUNDED, solve(program).status());
    } else if (optimum < OPEN || isBounded(program)) {
      assertOptimum(optimum, program);
      assertOptimum(optimum, RandomPrograms.rescaled(program, random));
      for (int column = 0; column < program.columns(); column++) {
        program.suggestValue(column, random.nextInt(7) - 3);
      }
      assertOptimum(optimum, program);
    }
  }

  @Property(seed = "2", tries = 40)
  void findsAPlantedOptimumAmongManyTies(@ForAll long seed) {
    Random random = new Random(seed);
    RandomPrograms.Planted planted = RandomPrograms.planted(random);
    assertOptimum(planted.optimum(), planted.program());
    assertOptimum(planted.optimum(), RandomPrograms.rescaled(planted.program(), random));
  }

  @Test
  void aSlightFractionBesideALargeCoefficientIsNotWhole() {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 0);
    program.setInteger(program.addColumn(5, 0, 1, -1e10));
    program.addColumn(-1, 0, 2, 1);
    assertOptimum(0, program);
    program.setCost(0, 1);
    assertOptimum(-1, program);
  }

  @Test
  void findsAnOptimumFarOutOnAnOpenSide() {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 2_000_000_001);
    program.setInteger(program.addColumn(-1, -OPEN, OPEN, 2));
    assertEquals(1e9, solve(program).value(0));
  }

  @Test
  void aFeasibleSuggestionDoesNotHideThatTheCostIsUnbounded() {
    LinearProgram program = new LinearProgram();
    program.addRow(3, OPEN);
    program.setInteger(program.addColumn(-1, 0, OPEN, 2));
    program.suggestValue(0, 2);
    assertEquals(Status.UNBOUNDED, solve(program).status());
  }

  @Test
  void tellsTinyCostsApart() {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 10);
    program.setInteger(program.addColumn(-7e-12, 0, 3, 4));
    program.setInteger(program.addColumn(-5e-12, 0, 3, 3));
    program.suggestValue(0, 2);
    program.suggestValue(1, 0);
    assertEquals(2, solve(program).value(1));
  }

  /** The least cost over all values of the integers from this one on, by ojAlgo's own simplex. */
  private static double enumerate(LinearProgram pinned, LinearProgram program, int column) {
    if (column == program.columns() || !program.isInteger(column)) {
      return leastCost(solve(pinned));
    }
    double least = OPEN;
    for (double value = program.lower(column); value <= program.upper(column); value++) {
      pinned.setBounds(column, value, value);
      least = Math.min(least, enumerate(pinned, program, column + 1));
    }
    return least;
  }

  private static boolean isBounded(LinearProgram program) {
    return solve(OjAlgoSolver.relaxation(program)).status() != Status.UNBOUNDED;
  }

  private static double leastCost(Solution solution) {
    return switch (solution.status()) {
      case INFEASIBLE -> OPEN;
      case UNBOUNDED -> -OPEN;
      default -> solution.objective();
    };
  }

  private static void assertOptimum(double expected, LinearProgram program) {
    Solution solution = solve(program);
    assertEquals(expected < OPEN ? Status.OPTIMAL : Status.INFEASIBLE, solution.status());
    assertEquals(expected, leastCost(solution), 1e-7);
    assertEquals(0, SolutionCheck.error(program, solution), 1e-7);
  }

  private static Solution solve(LinearProgram program) {
    try (Solver solver = new OjAlgoBackend().open()) {
      return solver.solve(program, Limits.NONE);
    }
  }
}

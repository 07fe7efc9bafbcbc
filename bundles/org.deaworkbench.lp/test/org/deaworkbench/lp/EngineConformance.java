package org.deaworkbench.lp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.deaworkbench.solver.LinearProgram;
import org.junit.jupiter.api.Test;

/** What every engine must do. A subclass puts a program into its engine's own form. */
public abstract class EngineConformance {
  private static final int SEEDS = 500;
  private static final double ERROR = 1e-9;

  /** The optimal values of a program whose columns have finite bounds; empty if it has none. */
  protected abstract Optional<double[]> solve(LinearProgram program);

  @Test
  void findsAPlantedOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertSolves(TestPrograms.planted(seed, false), "seed " + seed);
    }
  }

  @Test
  void findsADegenerateOptimum() {
    for (int seed = 0; seed < SEEDS; seed++) {
      assertSolves(TestPrograms.planted(seed, true), "seed " + seed);
    }
  }

  @Test
  void doesNotCycle() {
    assertSolves(TestPrograms.cycling(), "Beale");
  }

  @Test
  void crossesKleeAndMintysCube() {
    assertSolves(TestPrograms.cube(5), "cube");
  }

  @Test
  void givesNoValuesForAnInfeasibleProgram() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestPrograms.Known known = TestPrograms.planted(seed, seed % 2 == 0);
      assertTrue(solve(TestPrograms.belowItsOptimum(known, 1e-4)).isEmpty(), "seed " + seed);
    }
  }

  @Test
  void findsAFeasibleSetThatIsOnlyTheOptima() {
    for (int seed = 0; seed < SEEDS; seed++) {
      TestPrograms.Known known = TestPrograms.planted(seed, true);
      assertSolves(
          new TestPrograms.Known(TestPrograms.belowItsOptimum(known, 0), known.optimum()),
          "seed " + seed);
    }
  }

  private void assertSolves(TestPrograms.Known known, String name) {
    LinearProgram program = known.program();
    double[] values = solve(program).orElseThrow(() -> new AssertionError(name + ": no optimum"));
    assertEquals(
        known.optimum(), program.objective(values), ERROR * (1 + Math.abs(known.optimum())), name);
    double[] activities = new double[program.rows()];
    for (int column = 0; column < values.length; column++) {
      assertWithin(program.lower(column), program.upper(column), values[column], name);
      for (int row = 0; row < activities.length; row++) {
        activities[row] += program.coefficients(column)[row] * values[column];
      }
    }
    for (int row = 0; row < activities.length; row++) {
      assertWithin(program.rowLower(row), program.rowUpper(row), activities[row], name);
    }
  }

  private static void assertWithin(double lower, double upper, double value, String name) {
    assertEquals(
        Math.max(lower, Math.min(upper, value)), value, ERROR * (1 + Math.abs(value)), name);
  }
}

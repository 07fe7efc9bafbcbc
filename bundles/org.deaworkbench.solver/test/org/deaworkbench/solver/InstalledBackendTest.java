package org.deaworkbench.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstalledBackendTest {
  @Test
  void aPlugInThatFailsToLoadIsUnavailable() {
    InstalledBackend broken =
        new InstalledBackend(
            "x",
            "X",
            0,
            () -> {
              throw new NoClassDefFoundError("com/example/Gone");
            });
    Availability.Unavailable why =
        assertInstanceOf(Availability.Unavailable.class, broken.availability());
    assertTrue(why.reason().contains("com/example/Gone"));
    assertThrows(SolverException.class, broken::open);
  }

  @ParameterizedTest
  @CsvSource({"3, 1", "1, 1", "2, 0", "2, 5", "NaN, 1", "2, NaN"})
  void wrongAnswersAreRefused(double value, double dual) {
    SolverException error = assertThrows(SolverException.class, () -> answerWith(value, dual));
    assertTrue(error.getMessage().startsWith("The solver X failed: its answer did not pass"));
  }

  @Test
  void theRightAnswerPasses() {
    assertEquals(2, answerWith(2, 1).objective());
  }

  @Test
  void aProgramRefusesNumbersThatAreNotFinite() {
    LinearProgram program = new LinearProgram();
    program.addRow(0, 1);
    assertThrows(IllegalArgumentException.class, () -> program.addColumn(0, 0, 1, Double.NaN));
    assertThrows(IllegalArgumentException.class, () -> program.addRow(2, 1));
    assertEquals(0, program.columns());
  }

  /** Minimises x, which is at least 2, on a backend that gives this answer. */
  private static Solution answerWith(double value, double dual) {
    LinearProgram program = new LinearProgram();
    program.addRow(2, Double.POSITIVE_INFINITY);
    program.addColumn(1, 0, Double.POSITIVE_INFINITY, 1);
    try (Solver solver = new InstalledBackend("x", "X", 0, () -> new Canned(value, dual)).open()) {
      return solver.solve(program, Limits.NONE);
    }
  }

  private record Canned(double value, double dual) implements Backend, Solver {
    @Override
    public Availability availability() {
      return new Availability.Available("1");
    }

    @Override
    public boolean solvesIntegers() {
      return false;
    }

    @Override
    public Solver open() {
      return this;
    }

    @Override
    public Solution solve(LinearProgram program, Limits limits) {
      return Solution.optimal(program, new double[] {value}, new double[] {dual});
    }

    @Override
    public void close() {
      // Holds nothing.
    }
  }
}

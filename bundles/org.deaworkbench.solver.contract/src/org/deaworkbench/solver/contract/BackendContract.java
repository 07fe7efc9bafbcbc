package org.deaworkbench.solver.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What the product expects of a backend. Extend it, and return the backend from {@link #backend}.
 * The integer tests are skipped for a backend that does not solve integer programs.
 */
public abstract class BackendContract {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final double TOLERANCE = 1e-7;

  private Solver solver;

  /** For subclasses. */
  protected BackendContract() {}

  /** The backend under test. It must be available. */
  protected abstract Backend backend();

  @BeforeEach
  void open() {
    assertInstanceOf(
        Availability.Available.class,
        backend().availability(),
        backend().availability().toString());
    solver = backend().open();
  }

  @AfterEach
  void close() {
    if (solver != null) {
      solver.close();
    }
  }

  @Test
  void findsValuesAndDuals() {
    Solution solution = optimum(ContractPrograms.workshop());
    assertEquals(-36, solution.objective(), TOLERANCE);
    assertEquals(2, solution.value(0), TOLERANCE);
    assertEquals(6, solution.value(1), TOLERANCE);
    assertEquals(0, solution.dual(0), TOLERANCE);
    assertEquals(-1.5, solution.dual(1), TOLERANCE);
    assertEquals(-1, solution.dual(2), TOLERANCE);
  }

  @Test
  void solvesAgainAfterEachKindOfChange() {
    LinearProgram program = ContractPrograms.workshop();
    optimum(program);
    program.setRowBounds(2, -OPEN, 21);
    assertEquals(-39, optimum(program).objective(), TOLERANCE);
    program.setCost(0, -9);
    assertEquals(-58.5, optimum(program).objective(), TOLERANCE);
    program.setBounds(0, 1, 1);
    assertEquals(-39, optimum(program).objective(), TOLERANCE);
    program.addColumn(-2, 0, OPEN, 1, 0, 0);
    assertEquals(-45, optimum(program).objective(), TOLERANCE);
    int row = program.addRow(2, 2);
    program.addSparseColumn(1, -OPEN, OPEN, new int[] {row}, new double[] {1});
    assertEquals(-43, optimum(program).objective(), TOLERANCE);
  }

  @Test
  void tellsInfeasibleFromUnbounded() {
    LinearProgram program = new LinearProgram();
    program.addRow(3, OPEN);
    program.addColumn(-1, 0, 2, 1);
    assertEquals(Status.INFEASIBLE, solver.solve(program, Limits.NONE).status());
    program.setBounds(0, 0, OPEN);
    assertEquals(Status.UNBOUNDED, solver.solve(program, Limits.NONE).status());
    program.setBounds(0, 0, 5);
    assertEquals(-5, optimum(program).objective(), TOLERANCE);
  }

  @Test
  void solvesProgramsWithoutRowsOrWithAllColumnsFixed() {
    LinearProgram program = new LinearProgram();
    program.addColumn(2, -3, 4);
    assertEquals(-6, optimum(program).objective(), TOLERANCE);
    program.addRow(1, 1);
    program.addColumn(1, 1, 1, 1);
    program.setBounds(0, 2, 2);
    assertEquals(5, optimum(program).objective(), TOLERANCE);
  }

  @Test
  void dualsProveRandomProgramsOptimal() {
    for (int seed = 0; seed < 60; seed++) {
      optimum(ContractPrograms.random(seed));
    }
  }

  @Test
  void copesWithAnySuggestedBasis() {
    for (int seed = 0; seed < 60; seed++) {
      LinearProgram program = ContractPrograms.random(seed);
      program.suggestBasis(new Random(seed).ints(program.rows(), 0, program.columns()).toArray());
      optimum(program);
    }
  }

  @Test
  void threadsSolveSideBySide() throws InterruptedException, ExecutionException {
    FutureTask<Double> other =
        new FutureTask<>(
            () -> {
              try (Solver own = backend().open()) {
                return own.solve(ContractPrograms.random(7), Limits.NONE).objective();
              }
            });
    new Thread(other).start();
    assertEquals(optimum(ContractPrograms.random(7)).objective(), other.get());
  }

  @Test
  void closingOneSolverLeavesAnotherWorking() {
    LinearProgram program = ContractPrograms.workshop();
    optimum(program);
    try (Solver second = backend().open()) {
      second.solve(ContractPrograms.random(1), Limits.NONE);
    }
    assertEquals(-36, optimum(program).objective(), TOLERANCE);
  }

  @Test
  void findsTheIntegerOptimum() {
    assumeTrue(backend().solvesIntegers());
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 10);
    program.setInteger(program.addColumn(-7, 0, 3, 4));
    program.setInteger(program.addColumn(-5, 0, 3, 3));
    program.addColumn(-1, 0, 0.5, 1);
    Solution solution = optimum(program);
    assertEquals(-17, solution.objective(), TOLERANCE);
    assertEquals(2, solution.value(1), TOLERANCE);
  }

  @Test
  void suggestedValuesDoNotChangeTheOptimum() {
    assumeTrue(backend().solvesIntegers());
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, 10);
    program.setInteger(program.addColumn(-7, 0, 3, 4));
    program.setInteger(program.addColumn(-5, 0, 3, 3));
    for (int value = -1; value <= 4; value++) {
      program.suggestValue(0, value);
      program.suggestValue(1, value);
      assertEquals(-17, optimum(program).objective(), TOLERANCE);
    }
  }

  @Test
  void provesAnIntegerProgramInfeasible() {
    assumeTrue(backend().solvesIntegers());
    LinearProgram program = new LinearProgram();
    program.addRow(3, 3);
    program.setInteger(program.addColumn(1, 0, 5, 2));
    assertEquals(Status.INFEASIBLE, solver.solve(program, Limits.NONE).status());
  }

  @Test
  @Timeout(60)
  void stopsAtTheTimeLimit() {
    assumeTrue(backend().solvesIntegers());
    LinearProgram program = ContractPrograms.marketSplit();
    Solution solution = solver.solve(program, Limits.NONE.within(Duration.ofMillis(500)));
    assertTrue(
        Set.of(Status.FEASIBLE, Status.TIME_LIMIT).contains(solution.status()),
        solution.status().name());
    assertTrue(SolutionCheck.error(program, solution) <= SolutionCheck.ACCEPTABLE);
  }

  @Test
  @Timeout(60)
  void stopsWhenCancelled() {
    assumeTrue(backend().solvesIntegers());
    long later = System.nanoTime() + Duration.ofMillis(300).toNanos();
    Limits limits = new Limits(Optional.empty(), () -> System.nanoTime() - later > 0);
    assertEquals(Status.CANCELLED, solver.solve(ContractPrograms.marketSplit(), limits).status());
    assertEquals(-36, optimum(ContractPrograms.workshop()).objective(), TOLERANCE);
  }

  private Solution optimum(LinearProgram program) {
    Solution solution = solver.solve(program, Limits.NONE);
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(0, SolutionCheck.error(program, solution), SolutionCheck.ACCEPTABLE);
    return solution;
  }
}

package org.deaworkbench.analysis.envelopment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
import org.deaworkbench.analysis.allocation.Allocator;
import org.deaworkbench.analysis.allocation.SearchOptions;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.method.TargetMethod;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Premises;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.efficiency.Orientation;
import org.deaworkbench.analysis.efficiency.Radial;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.solver.Availability;
import org.deaworkbench.solver.Backend;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Solver;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Who solves the units' programs, and that a backend's wrong answer never becomes a score. */
class UntrustedBackendTest {
  private static final Dataset SHOPS =
      new Dataset(
          List.of("A", "B", "C"),
          List.of("staff", "sales"),
          List.of(Role.INPUT, Role.OUTPUT),
          new double[][] {{2, 8}, {4, 8}, {10, 10}});
  private static final double[] SCORES = {1, 0.5, 0.25};

  private record Fake(Function<LinearProgram, Solution> answer) implements Backend, Solver {
    @Override
    public Availability availability() {
      return new Availability.Available("1");
    }

    @Override
    public boolean solvesIntegers() {
      return true;
    }

    @Override
    public Solver open() {
      return this;
    }

    @Override
    public Solution solve(LinearProgram program, Limits limits) {
      return answer.apply(program);
    }

    @Override
    public void close() {
      // It holds nothing.
    }
  }

  @Test
  void onlyABackendThatIsNamedGetsThePrograms() {
    Function<LinearProgram, Solution> failing =
        program -> {
          throw new SolverException("broken");
        };
    assertEquals(0, failures(failing, Strategy.FAST));
    assertEquals(SCORES.length, failures(failing, Strategy.ON_BACKEND));
  }

  @ParameterizedTest
  @EnumSource(
      value = Status.class,
      names = {"INFEASIBLE", "UNBOUNDED"})
  void aFalseVerdictIsNotBelieved(Status verdict) {
    assertEquals(0, failures(program -> Solution.of(verdict), Strategy.ON_BACKEND));
  }

  @Test
  void aFalseOptimumIsNotBelieved() {
    assertEquals(
        0,
        failures(
            program ->
                Solution.optimal(
                    program, new double[program.columns()], new double[program.rows()]),
            Strategy.ON_BACKEND));
  }

  @Test
  void aFailureInTheSearchForWholeNumbersIsNoted() {
    Fake expired =
        new Fake(
            program -> {
              throw new SolverException("licence expired");
            });
    double[][] lower = {{-1.5, 0}, {-1.5, 0}, {-1.5, 0}};
    double[][] upper = {{1.5, 0}, {1.5, 0}, {1.5, 0}};
    AllocationProblem problem =
        new AllocationProblem(
            lower,
            upper,
            List.of(new BudgetRange(Total.of(SHOPS, 0), 16, -1, -1, false)),
            new int[3],
            new double[] {0.5, 0.25, 0.25},
            new int[] {0},
            new Safeguards(Safeguards.Protection.OFF, false, 1),
            Premises.frontier(Returns.VARIABLE));
    try (Workers workers = new Workers(expired, 1, Strategy.FAST, Monitor.SILENT)) {
      Plan plan =
          new Allocator(new Today(SHOPS, workers))
              .plan(new TargetMethod(), problem, new SearchOptions(false, Duration.ofSeconds(30)));
      assertEquals(-1, plan.total(0));
      assertEquals(
          "licence expired", workers.incidents().integerFailure().orElseThrow().getMessage());
    }
  }

  /** Checks the scores, and returns how often the backend threw. */
  private static long failures(Function<LinearProgram, Solution> answer, Strategy strategy) {
    try (Workers workers = new Workers(new Fake(answer), 1, strategy, Monitor.SILENT)) {
      List<Rating> ratings =
          new Radial(Returns.CONSTANT, Orientation.INPUT)
              .rateAll(Envelope.of(SHOPS, workers), workers);
      assertArrayEquals(SCORES, ratings.stream().mapToDouble(Rating::score).toArray(), 1e-12);
      return workers.incidents().failures();
    }
  }
}

package org.deaworkbench.analysis.envelopment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Monitor;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Workers;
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
      return false;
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

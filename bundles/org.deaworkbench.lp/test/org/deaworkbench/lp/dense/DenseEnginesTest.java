package org.deaworkbench.lp.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.deaworkbench.lp.EngineConformance;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.Nested;

class DenseEnginesTest {
  @Nested
  class InFloatingPoint extends EngineConformance {
    @Override
    protected Optional<double[]> solve(LinearProgram program) {
      return solveAlone(program, DenseSimplex::new);
    }
  }

  @Nested
  class InExactArithmetic extends EngineConformance {
    @Override
    protected Optional<double[]> solve(LinearProgram program) {
      return solveAlone(program, lp -> new ExactSimplex(lp, () -> {}));
    }
  }

  /** The backend goes first, and calls a point of zeros optimal. */
  @Nested
  class AfterAWrongBackend extends EngineConformance {
    @Override
    protected Optional<double[]> solve(LinearProgram program) {
      CertifiedSolver solver =
          new CertifiedSolver(
              asked ->
                  Solution.optimal(asked, new double[asked.columns()], new double[asked.rows()]),
              true,
              () -> {},
              new SolverIncidents());
      Solution solution = SlackForm.solve(program, solver);
      assertEquals(0, SolutionCheck.error(program, solution), SolutionCheck.CLEAN);
      return Optional.of(solution)
          .filter(found -> found.status() == Status.OPTIMAL)
          .map(found -> columns(program).mapToDouble(found::value).toArray());
    }
  }

  private static Optional<double[]> solveAlone(
      LinearProgram program, Function<DenseProgram, Engine> kind) {
    DenseProgram lp = new DenseProgram();
    lp.clear(program.rows());
    SlackForm.write(program, lp);
    lp.setCosts(SlackForm.costs(program));
    Engine engine = kind.apply(lp);
    engine.restart();
    Status status = engine.solve().orElseThrow();
    if (status != Status.OPTIMAL) {
      assertEquals(Status.INFEASIBLE, status);
      return Optional.empty();
    }
    return Optional.of(columns(program).mapToDouble(lp::value).toArray());
  }

  private static IntStream columns(LinearProgram program) {
    return IntStream.range(0, program.columns());
  }
}

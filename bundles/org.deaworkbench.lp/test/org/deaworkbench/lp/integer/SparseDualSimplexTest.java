package org.deaworkbench.lp.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.deaworkbench.lp.EngineConformance;
import org.deaworkbench.solver.LinearProgram;

class SparseDualSimplexTest extends EngineConformance {
  @Override
  protected Optional<double[]> solve(LinearProgram program) {
    NodeSolver solver = new NodeSolver(program, () -> false);
    SparseDualSimplex.Outcome outcome = solver.solve(new Node.Root(), Double.POSITIVE_INFINITY);
    if (outcome != SparseDualSimplex.Outcome.SOLVED) {
      assertEquals(SparseDualSimplex.Outcome.EXCLUDED, outcome);
      return Optional.empty();
    }
    assertEquals(program.objective(solver.values()), solver.bound(), 1e-8);
    return Optional.of(solver.values());
  }
}

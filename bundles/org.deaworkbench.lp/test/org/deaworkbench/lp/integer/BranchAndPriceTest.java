package org.deaworkbench.lp.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.Test;

class BranchAndPriceTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int LINKING = 2;
  private static final int BLOCKS = 4;
  private static final int COLUMNS = 3;

  @Test
  void itProvesWhatBranchAndBoundDoes() {
    int infeasible = 0;
    for (int seed = 0; seed < 150; seed++) {
      boolean allWhole = seed % 2 == 0;
      LinearProgram program = blocks(new Random(seed), allWhole);
      Solution expected = new BranchAndBound(program, Limits.NONE).solve().orElseThrow();
      BranchAndPrice search =
          new BranchAndPrice(
              program,
              LINKING,
              IntStream.range(0, BLOCKS).map(block -> 1 + block * COLUMNS).toArray(),
              allWhole ? 1 : 0,
              Limits.NONE);
      Optional<Solution> found = search.solve(OPEN);
      double optimum = expected.status() == Status.OPTIMAL ? expected.objective() : OPEN;
      assertEquals(optimum, found.map(Solution::objective).orElse(OPEN), 1e-7, "seed " + seed);
      assertEquals(optimum, search.bound(), 1e-7, "seed " + seed);
      found.ifPresent(solution -> assertEquals(0, SolutionCheck.error(program, solution), 1e-7));
      infeasible += found.isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > 5 && infeasible < 75, infeasible + " are infeasible");
  }

  /** The first linking row is an equality, and a column of no block eases the second. */
  private static LinearProgram blocks(Random random, boolean allWhole) {
    LinearProgram program = new LinearProgram();
    int total = random.nextInt(-60, 61);
    program.addRow(total, total);
    program.addRow(-OPEN, random.nextInt(-10, 10));
    program.addColumn(0, 0, 2, 0, -1);
    for (int block = 0; block < BLOCKS; block++) {
      int first = program.addRow(-OPEN, random.nextDouble(0, 4));
      int[] rows = {0, 1, first, program.addRow(-random.nextDouble(0, 4), OPEN)};
      for (int i = 0; i < COLUMNS; i++) {
        double[] entries = random.ints(rows.length, -5, 6).asDoubleStream().toArray();
        int column = program.addSparseColumn(random.nextInt(-9, 10), -3, 3, rows, entries);
        if (allWhole || i > 0) {
          program.setInteger(column);
        }
      }
    }
    return program;
  }
}

package org.deaworkbench.lp.integer;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;
import org.junit.jupiter.api.Test;

class SafeBoundTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final int ROWS = 3;
  private static final int COLUMNS = 4;

  @Test
  void noMultipliersRuleOutAFeasiblePoint() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      double[] point = draw(random, COLUMNS);
      LinearProgram program = around(point, random);
      ScaledProgram scaled = new ScaledProgram(program);
      SafeBound safeBound = new SafeBound(scaled, new VariableBounds(scaled));
      for (int trial = 0; trial < 50; trial++) {
        double[] multipliers = draw(random, ROWS);
        double least = safeBound.leastCost(multipliers) * scaled.costUnit;
        assertTrue(least <= program.objective(point), "seed " + seed);
        assertFalse(safeBound.showsInfeasible(multipliers, 1), "seed " + seed);
      }
    }
  }

  /** Each limit is tight at the point, near it, or open. */
  private static LinearProgram around(double[] point, Random random) {
    double[][] columns = new double[COLUMNS][];
    Arrays.setAll(columns, column -> draw(random, ROWS));
    LinearProgram program = new LinearProgram();
    for (int row = 0; row < ROWS; row++) {
      int at = row;
      double sum = IntStream.range(0, COLUMNS).mapToDouble(j -> columns[j][at] * point[j]).sum();
      program.addRow(sum - room(random), sum + room(random));
    }
    double[] costs = draw(random, COLUMNS);
    for (int j = 0; j < COLUMNS; j++) {
      program.addColumn(costs[j], point[j] - room(random), point[j] + room(random), columns[j]);
    }
    return program;
  }

  private static double room(Random random) {
    return new double[] {0, 0, 1, OPEN}[random.nextInt(4)];
  }

  private static double[] draw(Random random, int count) {
    return random.ints(count, -2, 3).asDoubleStream().toArray();
  }
}

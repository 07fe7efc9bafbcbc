package org.deaworkbench.lp.dense;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;
import org.junit.jupiter.api.Test;

/** What the solver of dense programs offers beyond one optimum. */
class CertifiedSolverTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final CertifiedSolver solver =
      new CertifiedSolver(
          program -> {
            throw new SolverException("no backend");
          },
          false,
          () -> {},
          new SolverIncidents());

  @Test
  void anOpenDirectionOfFallingCostIsUnbounded() {
    oneRow(1, 1, -1);
    assertEquals(Status.UNBOUNDED, solver.minimise(column -> -1, () -> false));
  }

  @Test
  void pricingCanMakeAProgramFeasible() {
    DenseProgram lp = oneRow(6, -1);
    CertifiedSolver.Pricing addsOne =
        () -> {
          boolean improves = lp.columns() < 4 && solver.optimalFace().couldImprove(of(3), 0, 0);
          return improves && lp.addColumn(of(3), 0, 0, OPEN, 0) > 0;
        };
    assertEquals(Status.OPTIMAL, solver.minimise(column -> column == 0 ? 1 : 0, addsOne));
    assertEquals(2, lp.value(lp.columns() - 1));
  }

  @Test
  void aLaterObjectiveChoosesOnlyAmongTheOptima() {
    DenseProgram lp = oneRow(1, 1, 1, 1);
    solver.minimise(column -> column == 2 ? 2 : 1, () -> false);
    solver.optimalFace().keepOnlyOptima();
    lp.setCosts(column -> -column);
    assertEquals(Status.OPTIMAL, solver.minimiseNext(() -> false));
    assertEquals(1, lp.value(1));
    assertEquals(0, lp.value(2));
  }

  @Test
  void aProgramThatIsOnlyJustInfeasibleIsSoUnlessItsNumbersAreComputed() {
    for (boolean computed : new boolean[] {false, true}) {
      DenseProgram lp = solver.begin(1, computed);
      lp.setRow(0, 1 + 2e-12, 1);
      lp.addColumn(of(1), 0, 0, 1, 0);
      assertEquals(
          computed ? Status.OPTIMAL : Status.INFEASIBLE, solver.minimise(column -> 1, () -> false));
    }
  }

  @Test
  void theCertificateRefusesAWrongValueAndAWrongDual() {
    DenseProgram lp = oneRow(1, 1, 1);
    solver.minimise(column -> 1 + column, () -> false);
    Certificate certificate = new Certificate(lp);
    certificate.restart(false);
    assertTrue(certificate.holds());
    for (double[] numbers : new double[][] {lp.values, lp.duals}) {
      double right = numbers[0];
      numbers[0] *= 1 + 1e-10;
      assertFalse(certificate.holds());
      numbers[0] = right;
    }
  }

  private DenseProgram oneRow(double total, double... entries) {
    DenseProgram lp = solver.begin(1, false);
    lp.setRow(0, total, 1);
    for (double entry : entries) {
      lp.addColumn(of(entry), 0, 0, OPEN, 0);
    }
    return lp;
  }

  private static double[] of(double entry) {
    return new double[] {entry};
  }
}

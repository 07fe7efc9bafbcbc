package org.deaworkbench.analysis.allocation.check;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Role;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.LinearResponse;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Premises;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.Safeguards;
import org.deaworkbench.analysis.allocation.problem.Total;
import org.deaworkbench.analysis.envelopment.Peers;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.solver.SolverException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanCheckTest {
  private static final Dataset DATA =
      new Dataset(
          List.of("A", "B"),
          List.of("x", "y"),
          List.of(Role.INPUT, Role.OUTPUT),
          new double[][] {{2, 1}, {2, 5}});
  private static final AllocationProblem PROBLEM =
      new AllocationProblem(
          new double[2][2],
          new double[][] {{0, 3}, {0, 3}},
          List.of(new BudgetRange(Total.of(DATA, 1), 6, 3, 3, false)),
          new int[2],
          new double[] {0.5, 0.5},
          new int[0],
          new Safeguards(Safeguards.Protection.OFF, false, 1),
          Premises.frontier(Returns.VARIABLE));

  private static final List<Reach> FULL =
      List.of(Reach.full(DATA, 0, Returns.VARIABLE), Reach.full(DATA, 1, Returns.VARIABLE));

  @ParameterizedTest
  @CsvSource({
    "2, 0, the budget for 'y'",
    "2, 1, not attainable",
    "4, -1, out of bounds",
    "NaN, 0, unit 'A'"
  })
  void aFaultyPlanIsAnError(double first, double second, String fault) {
    verify(FULL, moves(3, 0));
    assertTrue(
        assertThrows(SolverException.class, () -> verify(FULL, moves(first, second)))
            .getMessage()
            .contains(fault));
  }

  @Test
  void aPlanBeyondAUnitsReachIsAnError() {
    List<Reach> less =
        List.of(
            new Reach(new double[] {1, 2}, Peers.only(1), Returns.VARIABLE, List.of()),
            FULL.get(1));
    assertThrows(SolverException.class, () -> verify(less, moves(3, 0)));
  }

  @Test
  void anOutputAboveItsFittedResponseIsAnError() {
    // With its input unchanged, the first unit's output may stay at 1.
    Inequality atMostOne = new Inequality(new double[] {0, 1}, 1);
    Reach fitted =
        new Reach(
            new double[] {1, 1},
            Peers.only(0),
            Returns.VARIABLE,
            List.of(new LinearResponse(1, atMostOne)));
    assertThrows(SolverException.class, () -> verify(List.of(fitted, FULL.get(1)), moves(3, 0)));
  }

  private static void verify(List<Reach> reaches, List<Move> moves) {
    PlanCheck.verifyLimits(DATA, PROBLEM, moves.stream().map(Move::change).toList());
    PlanCheck.verifyAttainable(DATA, reaches, moves);
  }

  private static List<Move> moves(double first, double second) {
    return List.of(
        new Move(new double[] {0, first}, DATA.activity(1)),
        new Move(new double[] {0, second}, DATA.activity(1)));
  }
}

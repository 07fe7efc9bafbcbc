package org.deaworkbench.analysis.allocation.check;

import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.envelopment.Optimum;
import org.deaworkbench.solver.SolverException;

/** Checks a plan with plain arithmetic, trusting no solver. A plan that fails is an error. */
public final class PlanCheck {
  private static final double TOLERANCE = 1e-7;

  private PlanCheck() {}

  /** {@code moves} are in the table's order. */
  public static void verify(
      Dataset data, AllocationProblem allocation, List<Reach> reaches, List<Move> moves) {
    for (int unit = 0; unit < data.units(); unit++) {
      for (int factor = 0; factor < data.factors(); factor++) {
        double change = moves.get(unit).change()[factor];
        double planned = data.value(unit, factor) + change;
        double allowed = TOLERANCE * Math.max(data.scale(factor), Math.abs(planned));
        double inside =
            Math.min(
                change - allocation.lower()[unit][factor],
                allocation.upper()[unit][factor] - change);
        double covered =
            data.sign(factor)
                * (moves.get(unit).support()[factor]
                    - reaches.get(unit).stretch()[factor] * planned);
        if (!(Math.min(Math.min(inside, planned), covered) >= -allowed)) {
          fail(
              "unit '"
                  + data.unitName(unit)
                  + "', factor '"
                  + data.factorName(factor)
                  + "' is "
                  + (covered < -allowed ? "not attainable" : "out of bounds"));
        }
      }
    }
    for (BudgetRange budget : allocation.budgets()) {
      double total = allocation.change(data, budget.total(), unit -> moves.get(unit).change());
      double allowed =
          Math.max(
              TOLERANCE * Math.abs(total),
              Optimum.NOISE * data.units() * budget.total().scale(data));
      if (!budget.soft() && !(budget.miss(total) <= allowed)) {
        fail("the budget for '" + data.factorName(budget.total().factors()[0]) + "' is not met");
      }
    }
  }

  private static void fail(String fault) {
    throw new SolverException(
        "The solver's plan failed the check: " + fault + ". Try another solver.");
  }
}

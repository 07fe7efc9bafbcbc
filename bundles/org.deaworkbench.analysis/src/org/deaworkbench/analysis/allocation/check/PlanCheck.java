package org.deaworkbench.analysis.allocation.check;

import java.util.Arrays;
import java.util.List;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.BudgetRange;
import org.deaworkbench.analysis.allocation.problem.Move;
import org.deaworkbench.analysis.allocation.problem.Reach;
import org.deaworkbench.analysis.allocation.problem.ResponseRow;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.SolverException;

/** Checks a plan with plain arithmetic, trusting no solver. A plan that fails is an error. */
public final class PlanCheck {

  private static final double RESPONSE_TOLERANCE = 1e-6;

  private PlanCheck() {}

  /**
   * Each unit's planned values must be within its reach. {@code moves} are in the table's order.
   */
  public static void verifyAttainable(Dataset data, List<Reach> reaches, List<Move> moves) {
    for (int unit = 0; unit < data.units(); unit++) {
      for (int factor = 0; factor < data.factors(); factor++) {
        double required =
            reaches.get(unit).stretch()[factor]
                * (data.value(unit, factor) + moves.get(unit).change()[factor]);
        require(
            data,
            unit,
            factor,
            data.sign(factor) * (moves.get(unit).support()[factor] - required),
            required,
            "not attainable");
      }
      verifyResponse(data, unit, reaches.get(unit), moves.get(unit).change());
    }
  }

  /** The changes must keep the bounds, and the budgets that are not soft. */
  public static void verifyLimits(
      Dataset data, AllocationProblem allocation, List<double[]> changes) {
    for (int unit = 0; unit < data.units(); unit++) {
      for (int factor = 0; factor < data.factors(); factor++) {
        double change = changes.get(unit)[factor];
        double planned = data.value(unit, factor) + change;
        double inside =
            Math.min(
                change - allocation.lower()[unit][factor],
                allocation.upper()[unit][factor] - change);
        require(data, unit, factor, Math.min(inside, planned), planned, "out of bounds");
      }
    }
    for (BudgetRange budget : allocation.budgets()) {
      double total = allocation.change(data, budget.total(), changes::get);
      double allowed =
          Math.max(
              Tolerances.SIGNIFICANCE * Math.abs(total),
              Tolerances.EQUALITY * data.units() * budget.total().scale(data));
      if (!budget.soft() && !(budget.miss(total) <= allowed)) {
        fail("the budget for '" + data.factorName(budget.total().factors()[0]) + "' is not met");
      }
    }
  }

  private static void verifyResponse(Dataset data, int unit, Reach reach, double[] change) {
    double[] planned = data.activity(unit);
    Arrays.setAll(planned, factor -> Math.max(0, planned[factor] + change[factor]));
    for (ResponseRow row : reach.response()) {
      if (!(row.excess(planned) <= RESPONSE_TOLERANCE)) {
        fail(
            "unit '"
                + data.unitName(unit)
                + "', factor '"
                + data.factorName(row.result())
                + "' is better than the fitted response allows");
      }
    }
  }

  private static void require(
      Dataset data, int unit, int factor, double margin, double size, String fault) {
    if (!(margin >= -Tolerances.SIGNIFICANCE * Math.max(data.scale(factor), Math.abs(size)))) {
      fail(
          "unit '"
              + data.unitName(unit)
              + "', factor '"
              + data.factorName(factor)
              + "' is "
              + fault);
    }
  }

  private static void fail(String fault) {
    throw new SolverException(
        "The solver's plan failed the check: " + fault + ". Try another solver.");
  }
}

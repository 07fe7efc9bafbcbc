package org.deaworkbench.solver.ojalgo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo's branch and bound, which knows no better bound than the one that it is given. */
final class IntegerSearch {
  private final LinearProgram program;
  private final double relaxedCost;

  IntegerSearch(LinearProgram program, double relaxedCost) {
    this.program = program;
    this.relaxedCost = relaxedCost;
  }

  static LinearProgram relaxation(LinearProgram program) {
    LinearProgram relaxed = new LinearProgram();
    for (int row = 0; row < program.rows(); row++) {
      relaxed.addRow(program.rowLower(row), program.rowUpper(row));
    }
    for (int column = 0; column < program.columns(); column++) {
      relaxed.addColumn(
          program.cost(column),
          program.lower(column),
          program.upper(column),
          program.coefficients(column));
    }
    return relaxed;
  }

  Solution solve(Limits limits) {
    ExpressionsBasedModel model = model();
    model.options.time_abort = limits.millis();
    model.options.time_suffice = limits.millis();
    // One worker keeps the search, and so the choice among equal optima, repeatable.
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(9, 10)));
    long start = System.nanoTime();
    Optimisation.Result result = Interruptible.run(model::minimise, model.options, limits);
    boolean late = (System.nanoTime() - start) / 1_000_000 >= limits.millis();
    if (limits.cancelled().getAsBoolean()) {
      return Solution.of(Status.CANCELLED);
    }
    if (!result.getState().isFeasible()) {
      if (!late && result.getState() != Optimisation.State.INFEASIBLE) {
        throw new SolverException("the integer search ended as " + result.getState());
      }
      return Solution.of(late ? Status.TIME_LIMIT : Status.INFEASIBLE);
    }
    double[] values = new double[program.columns()];
    Arrays.setAll(values, result::doubleValue);
    return result.getState().isOptimal() && !late
        ? Solution.integerOptimal(program, values)
        : Solution.feasible(program, values, relaxedCost);
  }

  private ExpressionsBasedModel model() {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    List<Expression> rows = new ArrayList<>();
    for (int row = 0; row < program.rows(); row++) {
      rows.add(
          bounded(model.addExpression("row" + row), program.rowLower(row), program.rowUpper(row)));
    }
    for (int column = 0; column < program.columns(); column++) {
      Variable variable =
          bounded(model.addVariable("x" + column), program.lower(column), program.upper(column));
      variable.weight(program.cost(column)).integer(program.isInteger(column));
      for (int entry = 0; entry < program.entries(column); entry++) {
        rows.get(program.entryRow(column, entry)).set(variable, program.entryValue(column, entry));
      }
    }
    return model;
  }

  private static <T extends ModelEntity<T>> T bounded(T entity, double low, double high) {
    if (Double.isFinite(low)) {
      entity.lower(low);
    }
    return Double.isFinite(high) ? entity.upper(high) : entity;
  }
}

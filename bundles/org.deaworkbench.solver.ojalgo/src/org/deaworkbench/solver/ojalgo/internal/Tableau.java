package org.deaworkbench.solver.ojalgo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.SolutionCheck;
import org.ojalgo.array.ArrayR064;
import org.ojalgo.matrix.store.RawStore;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;

/** One run of ojAlgo's simplex on a standard form, or on its dual. */
final class Tableau {
  /** How the run ended; at an optimum, the standard form's values and duals. */
  record Answer(Optimisation.State state, double[] values, double[] duals) {}

  private static final int PIVOTS_PER_ROW = 40;
  private static final long CELLS_SOLVED_AT_ONCE = 200_000;

  private final List<StandardForm.Row> rows = new ArrayList<>();
  private final int inequalities;
  private final double[] costs;
  private final Scaling scaling;
  private final double[] stretch;

  Tableau(StandardForm form, int variant) {
    rows.addAll(form.inequalities());
    rows.addAll(form.equalities());
    inequalities = form.inequalities().size();
    costs = form.costs();
    scaling = Scaling.of(rows, costs.length, variant);
    stretch = scaling.columns();
  }

  Answer solve(boolean dual, Limits limits) {
    Answer answer = dual ? solveDual(limits) : solvePrimal(limits);
    Arrays.setAll(answer.duals(), row -> answer.duals()[row] * scaling.rows()[row]);
    return answer;
  }

  private Answer solvePrimal(Limits limits) {
    double[][] body = new double[rows.size()][costs.length];
    double[] limit = new double[rows.size()];
    double[] objective = new double[costs.length];
    for (int row = 0; row < body.length; row++) {
      double[] coefficients = rows.get(row).coefficients();
      for (int column = 0; column < costs.length; column++) {
        body[row][column] = coefficients[column] * stretch[column] * scaling.rows()[row];
      }
      limit[row] = rows.get(row).limit() * scaling.rows()[row];
    }
    Arrays.setAll(objective, column -> costs[column] * stretch[column]);
    Answer answer = run(objective, body, limit, inequalities, limits);
    Arrays.setAll(answer.values(), column -> answer.values()[column] * stretch[column]);
    return answer;
  }

  /** The dual has a column for each row, and a second for each equality, whose dual is free. */
  private Answer solveDual(Limits limits) {
    int equalities = rows.size() - inequalities;
    double[][] body = new double[costs.length][rows.size() + equalities];
    double[] objective = new double[rows.size() + equalities];
    for (int index = 0; index < objective.length; index++) {
      int position = index < rows.size() ? index : index - equalities;
      double multiple = (index < rows.size() ? 1 : -1) * scaling.rows()[position];
      StandardForm.Row row = rows.get(position);
      objective[index] = multiple * row.limit();
      for (int column = 0; column < costs.length; column++) {
        body[column][index] = -multiple * row.coefficients()[column] * stretch[column];
      }
    }
    double[] limit = new double[costs.length];
    Arrays.setAll(limit, column -> costs[column] * stretch[column]);
    Answer answer = run(objective, body, limit, body.length, limits);
    double[] values = new double[costs.length];
    Arrays.setAll(values, column -> -answer.duals()[column] * stretch[column]);
    double[] duals = new double[rows.size()];
    Arrays.setAll(
        duals,
        row -> (row < inequalities ? 0 : answer.values()[row + equalities]) - answer.values()[row]);
    return new Answer(answer.state(), values, duals);
  }

  private static Answer run(
      double[] objective, double[][] body, double[] limit, int inequalities, Limits limits) {
    if (objective.length == 0 || body.length == 0) {
      return withoutPivots(objective, limit, inequalities);
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder().objective(objective);
    if (inequalities > 0) {
      builder.inequalities(
          RawStore.wrap(Arrays.copyOf(body, inequalities)),
          ArrayR064.wrap(Arrays.copyOf(limit, inequalities)));
    }
    if (inequalities < body.length) {
      builder.equalities(
          RawStore.wrap(Arrays.copyOfRange(body, inequalities, body.length)),
          ArrayR064.wrap(Arrays.copyOfRange(limit, inequalities, limit.length)));
    }
    Optimisation.Options options = new Optimisation.Options();
    options.iterations_abort = PIVOTS_PER_ROW * Math.max(25, body.length);
    options.time_abort = limits.millis();
    options.time_suffice = options.time_abort;
    LinearSolver solver = builder.build(options);
    boolean quick = (long) body.length * objective.length < CELLS_SOLVED_AT_ONCE;
    Optimisation.Result result = quick ? solver.solve() : Interruptible.run(solver::solve, limits);
    double[] values = new double[objective.length];
    double[] duals = new double[body.length];
    if (result.getState().isOptimal()) {
      Arrays.setAll(values, result::doubleValue);
      readDuals(result.getMultipliers().orElseThrow(), limit, inequalities, duals);
    }
    return new Answer(result.getState(), values, duals);
  }

  /** The tableau lists the inequalities whose limits are not negative first, then the rest. */
  private static void readDuals(
      Access1D<?> multipliers, double[] limit, int inequalities, double[] duals) {
    int position = 0;
    for (int row = 0; row < inequalities; row++) {
      if (limit[row] >= 0) {
        duals[row] = -multipliers.doubleValue(position++);
      }
    }
    for (int row = 0; row < duals.length; row++) {
      if (row >= inequalities || limit[row] < 0) {
        duals[row] = -multipliers.doubleValue(position++);
      }
    }
  }

  private static Answer withoutPivots(double[] objective, double[] limit, int inequalities) {
    Optimisation.State state =
        Arrays.stream(objective).anyMatch(cost -> cost < 0)
            ? Optimisation.State.UNBOUNDED
            : Optimisation.State.OPTIMAL;
    for (int row = 0; row < limit.length; row++) {
      if ((row < inequalities ? -limit[row] : Math.abs(limit[row])) > SolutionCheck.CLEAN) {
        state = Optimisation.State.INFEASIBLE;
      }
    }
    return new Answer(state, new double[objective.length], new double[limit.length]);
  }
}

package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.DenseProgram;
import org.deaworkbench.lp.dense.OptimalFace;
import org.deaworkbench.solver.Status;
import org.deaworkbench.solver.internal.ColumnSpan;

/**
 * Solves a {@link Program} while showing the solver only a few points. The others are priced with
 * the duals, and join while any of them would improve the goal.
 *
 * <p>After each goal, every column with a reduced cost is fixed, which leaves exactly the goal's
 * optima. If the columns left are independent there is only one, and the later goals are skipped.
 */
final class ColumnGeneration {
  private final Technology technology;
  private final Program program;
  private final CertifiedSolver solver;
  private final OptimalFace optimalFace;
  private final PeerColumns columns;
  private final DenseProgram lp;

  /** For each goal that has been met, the most that it may cost in the end. */
  private final double[] ceilings;

  private boolean unboundedDrift;

  ColumnGeneration(
      Technology technology, Candidates candidates, Program program, CertifiedSolver solver) {
    this.technology = technology;
    this.program = program;
    this.solver = solver;
    optimalFace = solver.optimalFace();
    columns = new PeerColumns(technology, candidates, program, solver);
    lp = columns.lp;
    ceilings = new double[program.goals.size()];
    Arrays.fill(ceilings, Double.POSITIVE_INFINITY);
  }

  void start(int point) {
    columns.add(point);
  }

  /** Starts from a facet's points, which must be the first, and suggests its basis. */
  void startFrom(Facet facet) {
    for (int variable : facet.variables()) {
      if (variable < columns.ownColumns()) {
        lp.suggest(variable);
      }
    }
    for (int point : facet.points()) {
      if (columns.add(point)) {
        lp.suggest(lp.columns() - 1);
      }
    }
  }

  /**
   * Without {@code skipIdleGoals}, every goal is solved even where the duals show that it changes
   * nothing.
   */
  Outcome solve(boolean skipIdleGoals) {
    for (int variable = columns.ownColumns() - 1; variable >= 0; variable--) {
      lp.suggest(variable);
    }
    Status status = solver.minimise(costs(0), columns::addImproving);
    if (status != Status.OPTIMAL) {
      return status == Status.UNBOUNDED ? Outcome.Failure.UNBOUNDED : Outcome.Failure.INFEASIBLE;
    }
    Facet facet = facet();
    boolean onlyOneGoal = program.needsOnlyValue();
    boolean unique = !onlyOneGoal && keepOnlyOptima(0);
    for (int goal = 1;
        goal < program.goals.size() && !(unique && skipIdleGoals) && !hasFalseTies();
        goal++) {
      if (lp.setCosts(costs(goal))) {
        status = solver.minimiseNext(columns::addImproving);
        if (status == Status.UNBOUNDED) {
          // Along a ray that only seemed a tie, an earlier goal would drift without end.
          unboundedDrift = true;
          return Outcome.Failure.UNBOUNDED;
        }
        unique = status == Status.INFEASIBLE || keepOnlyOptima(goal);
      }
    }
    if (!unique && program.settle == Program.Settle.ALL && !hasFalseTies()) {
      breakTie();
    }
    return optimum(unique, facet);
  }

  /**
   * Whether it must be solved again with exact ties. A column that all but ties can worsen an
   * earlier goal if very much of it is used, or give another target.
   */
  boolean needsExactTies() {
    for (int goal = 0; goal < ceilings.length; goal++) {
      if (ceilings[goal] < Double.POSITIVE_INFINITY && cost(goal) > ceilings[goal]) {
        return true;
      }
    }
    return unboundedDrift || hasFalseTies();
  }

  private boolean hasFalseTies() {
    return program.settle != Program.Settle.WATCHED
        && !program.needsOnlyValue()
        && optimalFace.hasFalseTies();
  }

  private double cost(int goal) {
    double sum = 0;
    for (int column = 0; column < columns.ownColumns(); column++) {
      sum += program.goals.get(goal).cost(column) * lp.value(column);
    }
    return sum;
  }

  private IntToDoubleFunction costs(int goal) {
    return program.goals.get(goal)::cost;
  }

  /** Rules out what would worsen the goal just met, and says whether a single optimum is left. */
  private boolean keepOnlyOptima(int goal) {
    ceilings[goal] = cost(goal) + optimalFace.allowedDrift();
    optimalFace.keepOnlyOptima();
    int[] tiedOutside = columns.keepTied(this::hasFalseTies);
    if (hasFalseTies()) {
      return optimalFace.tightenTies() && keepOnlyOptima(goal);
    }
    return tiedOutside.length == 0 && solver.hasUniqueSolution() || isUnique(tiedOutside);
  }

  /** A variable is determined if its column is independent of all the other free columns. */
  private boolean isUnique(int[] tiedOutside) {
    boolean peersMatter = program.settle != Program.Settle.WATCHED;
    ColumnSpan span = new ColumnSpan(lp.rows());
    // Points have nothing in the program's own rows, so they can span only the others.
    int room = program.activity.length + 1;
    for (int i = 0; i < tiedOutside.length && (peersMatter || room > 0); i++) {
      if (span.add(columns.scaled(tiedOutside[i]))) {
        room--;
      } else if (peersMatter) {
        return false;
      }
    }
    List<double[]> watched = new ArrayList<>();
    for (int column = 0; column < lp.columns(); column++) {
      if (!lp.isFixed(column)) {
        if (column < columns.ownColumns() ? program.isWatched(column) : peersMatter) {
          watched.add(lp.column(column));
        } else {
          span.add(lp.column(column));
        }
      }
    }
    for (double[] column : watched) {
      if (!span.add(column)) {
        return false;
      }
    }
    return true;
  }

  /** Costs that look random have a single optimum, and it is the same for every solver. */
  private void breakTie() {
    columns.addTied();
    lp.setCosts(
        column -> {
          long key = column < columns.ownColumns() ? -1L - column : columns.pointOf(column);
          return lp.hasLowerBound(column) ? TieBreaks.weight(key) * columns.sizeOf(column) : 0;
        });
    solver.minimiseNext(() -> false);
  }

  private Facet facet() {
    int[] points = new int[lp.rows()];
    int count = 0;
    for (int column = columns.ownColumns();
        column < lp.columns() && count < points.length;
        column++) {
      if (optimalFace.isTied(column) && columns.pointOf(column) >= 0) {
        points[count++] = columns.pointOf(column);
      }
    }
    int[] variables = new int[columns.ownColumns()];
    int basic = 0;
    for (int column = 0; column < variables.length; column++) {
      if (optimalFace.isTied(column)) {
        variables[basic++] = column;
      }
    }
    return new Facet(
        columns.plane(), Arrays.copyOf(points, count), Arrays.copyOf(variables, basic));
  }

  private double[] values() {
    double[] values = new double[columns.ownColumns()];
    for (Program.Variable variable : program.variables) {
      int column = variable.index;
      values[column] = lp.value(column);
      if (Double.isFinite(variable.lower) && optimalFace.isAsGoodAs(column, variable.lower)) {
        values[column] = variable.lower;
      } else if (Double.isFinite(variable.upper)
          && optimalFace.isAsGoodAs(column, variable.upper)) {
        values[column] = variable.upper;
      }
    }
    return values;
  }

  private Optimum optimum(boolean unique, Facet facet) {
    int count = 0;
    for (int column = columns.ownColumns(); column < lp.columns(); column++) {
      count += lp.value(column) > 0 ? 1 : 0;
    }
    int[] points = new int[count];
    double[] weights = new double[count];
    for (int column = columns.ownColumns(); count > 0; column++) {
      if (lp.value(column) > 0) {
        points[--count] = columns.pointOf(column);
        weights[count] =
            points[count] < 0 || optimalFace.isAsGoodAs(column, 0) ? 0 : lp.value(column);
      }
    }
    return new Optimum(technology, program, values(), points, weights, unique, facet);
  }
}

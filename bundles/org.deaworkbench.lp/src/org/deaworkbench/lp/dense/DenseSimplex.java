package org.deaworkbench.lp.dense;

import java.util.Optional;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.DenseBasis;
import org.deaworkbench.lp.pivoting.DualPivots;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.solver.Status;

/**
 * The revised simplex method with bounds and an explicit inverse. It allocates nothing. From any
 * basis, dual iterations reach a feasible one and primal iterations the optimum. It has no
 * safeguards for hard programs, since its answers are checked and another engine can take over.
 */
final class DenseSimplex implements Engine {
  /** Shifts must be well above the rounding in the reduced costs to break their ties. */
  private static final double SHIFT = Tolerances.SIGNIFICANCE;

  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final Optional<Status> OPTIMAL = Optional.of(Status.OPTIMAL);

  private final DenseProgram lp;
  private final BasicSolution solution;

  private double[] reducedCosts = new double[0];
  private double[] pivotRow = new double[0];

  /** The pivot row, signed by the directions in which the columns and the leaving value move. */
  private double[] directedRow = new double[0];

  private boolean started;
  private int iterationsLeft;

  DenseSimplex(DenseProgram lp) {
    this.lp = lp;
    solution = new BasicSolution(lp);
  }

  @Override
  public void restart() {
    started = false;
  }

  @Override
  public Optional<Status> solve() {
    boolean isFresh = !started;
    solution.prepare(isFresh);
    started = true;
    if (reducedCosts.length < lp.columns) {
      reducedCosts = new double[lp.costs.length];
      pivotRow = new double[lp.costs.length];
      directedRow = new double[lp.costs.length];
    }
    iterationsLeft = 100 + 20 * lp.rows;
    while (iterationsLeft-- > 0) {
      int before = iterationsLeft;
      Optional<Status> status = solution.chooseRow() < 0 ? OPTIMAL : dualPhase();
      status = status == OPTIMAL ? primalPhase() : status;
      if (status != OPTIMAL) {
        return status;
      }
      if (isFresh || iterationsLeft < before) {
        solution.refineValues();
      }
      if (solution.chooseRow() < 0) {
        solution.refineDuals();
        return OPTIMAL;
      }
    }
    return Optional.empty();
  }

  /** Whether only basic columns can move, which are independent. */
  boolean hasUniqueSolution() {
    for (int column = 0; column < lp.columns; column++) {
      if (lp.lower[column] < lp.upper[column] && !solution.isBasic[column]) {
        return false;
      }
    }
    return true;
  }

  /** Whether no column from this one on is basic. */
  boolean usesNoneFrom(int first) {
    for (int column = first; column < lp.columns; column++) {
      if (solution.isBasic[column]) {
        return false;
      }
    }
    return true;
  }

  /** The costs are shifted until the basis is dual feasible, by amounts that leave no ties. */
  private Optional<Status> dualPhase() {
    solution.computeDuals();
    for (int column = 0; column < lp.columns; column++) {
      double direction = solution.directions[column];
      double cost = direction * (lp.costs[column] - solution.imputedCosts[column]);
      double least = SHIFT * (1 + (column * 37 & 63) / 64.0);
      reducedCosts[column] = direction * (cost > least ? cost : least);
    }
    for (int leaving = solution.chooseRow(); leaving >= 0; leaving = solution.chooseRow()) {
      if (iterationsLeft-- <= 0) {
        return Optional.empty();
      }
      double direction = solution.basicValues[leaving] < solution.basicLower[leaving] ? 1 : -1;
      int entering = dualRatioTest(leaving, direction);
      if (entering < 0) {
        return Optional.of(Status.INFEASIBLE);
      }
      double step = reducedCosts[entering] / pivotRow[entering];
      DualPivots.updateReducedCosts(reducedCosts, pivotRow, lp.columns, step);
      if (solution.basis.columns[leaving] != DenseBasis.ARTIFICIAL) {
        reducedCosts[solution.basis.columns[leaving]] = -step;
      }
      solution.ftran(entering);
      double bound = direction > 0 ? solution.basicLower[leaving] : solution.basicUpper[leaving];
      solution.move(
          entering, (solution.basicValues[leaving] - bound) / solution.basis.pivotColumn[leaving]);
      solution.pivot(leaving, bound, entering);
    }
    return OPTIMAL;
  }

  private int dualRatioTest(int leaving, double direction) {
    PackedVectors.times(
        lp.entries, lp.columns, lp.width, solution.basis.inverse, leaving * lp.width, pivotRow);
    solution.orientSuperbasics(pivotRow, -direction, 0);
    for (int column = 0; column < lp.columns; column++) {
      directedRow[column] = direction * solution.directions[column] * pivotRow[column];
    }
    return DualPivots.chooseColumn(reducedCosts, directedRow, lp.columns, Tolerances.PIVOT);
  }

  private Optional<Status> primalPhase() {
    for (int entering = chooseColumn(); entering >= 0; entering = chooseColumn()) {
      if (iterationsLeft-- <= 0) {
        return Optional.empty();
      }
      if (!primalIteration(entering, solution.directions[entering])) {
        return Optional.of(Status.UNBOUNDED);
      }
    }
    return OPTIMAL;
  }

  private int chooseColumn() {
    solution.computeDuals();
    solution.orientSuperbasics(solution.imputedCosts, 1, 1);
    int best = -1;
    double most = 0;
    for (int column = 0; column < lp.columns; column++) {
      double reducedProfit =
          solution.directions[column] * (solution.imputedCosts[column] - lp.costs[column]);
      if (reducedProfit > most) {
        most = reducedProfit;
        best = column;
      }
    }
    return most > Tolerances.CANCELLATION * Certificate.largest(lp.duals, lp.rows, 0) ? best : -1;
  }

  /** Harris's ratio test: of the columns that block at about the same step, the largest pivot. */
  private boolean primalIteration(int entering, double direction) {
    solution.ftran(entering);
    double longest = OPEN;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(solution.basis.pivotColumn[position]);
      if (size > Tolerances.PIVOT
          && solution.distanceToBound(position, direction) + solution.tolerance < longest * size) {
        longest = (solution.distanceToBound(position, direction) + solution.tolerance) / size;
      }
    }
    double end = direction > 0 ? lp.upper[entering] : lp.lower[entering];
    if (Math.abs(end - lp.values[entering]) <= longest) {
      if (Double.isFinite(end)) {
        solution.flipBound(entering, end);
      }
      return Double.isFinite(end);
    }
    int leaving = -1;
    double pivot = Tolerances.PIVOT;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(solution.basis.pivotColumn[position]);
      if (size > pivot
          && solution.distanceToBound(position, direction)
              <= longest * size * (1 + Tolerances.CANCELLATION)) {
        leaving = position;
        pivot = size;
      }
    }
    double bound =
        direction * solution.basis.pivotColumn[leaving] > 0
            ? solution.basicLower[leaving]
            : solution.basicUpper[leaving];
    solution.move(entering, direction * solution.distanceToBound(leaving, direction) / pivot);
    solution.pivot(leaving, bound, entering);
    return true;
  }
}

package org.deaworkbench.lp.dense;

import java.util.Optional;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.solver.Status;

/**
 * A dense simplex in floating point that allocates nothing. From any basis, dual steps reach a
 * feasible one and primal steps the optimum. It takes no pains over hard programs: its answers are
 * checked, and other methods take over.
 */
final class DenseSimplex implements Engine {
  private static final double ROUNDING = BasicSolution.ROUNDING;
  private static final double SMALLEST_PIVOT = 1e-11;
  private static final double SHIFT = 1e-7;
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final Optional<Status> OPTIMAL = Optional.of(Status.OPTIMAL);

  private final DenseProgram lp;
  private final BasicSolution corner;
  private final DenseBasis basis;

  private double[] reducedCosts = new double[0];
  private double[] pivotRow = new double[0];
  private boolean started;
  private int stepsLeft;

  DenseSimplex(DenseProgram lp) {
    this.lp = lp;
    corner = new BasicSolution(lp);
    basis = corner.basis;
  }

  @Override
  public void restart() {
    started = false;
  }

  @Override
  public Optional<Status> solve() {
    boolean isFresh = !started;
    corner.prepare(isFresh);
    started = true;
    if (reducedCosts.length < lp.columns) {
      reducedCosts = new double[lp.costs.length];
      pivotRow = new double[lp.costs.length];
    }
    stepsLeft = 100 + 20 * lp.rows;
    while (stepsLeft-- > 0) {
      int before = stepsLeft;
      Optional<Status> status = corner.mostViolated() < 0 ? OPTIMAL : dualSteps();
      status = status == OPTIMAL ? primalSteps() : status;
      if (status != OPTIMAL) {
        return status;
      }
      if (isFresh || stepsLeft < before) {
        corner.correctValues();
      }
      if (corner.mostViolated() < 0) {
        corner.correctDuals();
        return OPTIMAL;
      }
    }
    return Optional.empty();
  }

  /** Whether only basic columns can move, which are independent. */
  boolean isPinned() {
    for (int column = 0; column < lp.columns; column++) {
      if (lp.lower[column] < lp.upper[column] && !basis.contains[column]) {
        return false;
      }
    }
    return true;
  }

  /** The costs are shifted until the basis is dual feasible, by amounts that leave no ties. */
  private Optional<Status> dualSteps() {
    corner.findDuals();
    for (int column = 0; column < lp.columns; column++) {
      double way = corner.ways[column];
      double cost = way * (lp.costs[column] - corner.worths[column]);
      double least = SHIFT * (1 + (column * 37 & 63) / 64.0);
      reducedCosts[column] = way * (cost > least ? cost : least);
    }
    for (int leaving = corner.mostViolated(); leaving >= 0; leaving = corner.mostViolated()) {
      if (stepsLeft-- <= 0) {
        return Optional.empty();
      }
      double way = corner.level[leaving] < corner.low[leaving] ? 1 : -1;
      int entering = dualRatioTest(leaving, way);
      if (entering < 0) {
        return Optional.of(Status.INFEASIBLE);
      }
      double step = reducedCosts[entering] / pivotRow[entering];
      for (int column = 0; column < lp.columns; column++) {
        reducedCosts[column] -= step * pivotRow[column];
      }
      if (basis.columns[leaving] != DenseBasis.EMPTY) {
        reducedCosts[basis.columns[leaving]] = -step;
      }
      basis.express(entering);
      double bound = way > 0 ? corner.low[leaving] : corner.high[leaving];
      corner.move(entering, (corner.level[leaving] - bound) / basis.direction[leaving]);
      corner.exchange(leaving, bound, entering);
    }
    return OPTIMAL;
  }

  private int dualRatioTest(int leaving, double way) {
    PackedVectors.times(
        lp.entries, lp.columns, lp.width, basis.inverse, leaving * lp.width, pivotRow);
    corner.turnLoose(pivotRow, -way, 0);
    int best = -1;
    double cost = 1;
    double size = SMALLEST_PIVOT * ROUNDING;
    for (int column = 0; column < lp.columns; column++) {
      double entry = -way * corner.ways[column] * pivotRow[column];
      double own = Math.abs(reducedCosts[column]) + ROUNDING;
      if (own * size < cost * entry && entry > SMALLEST_PIVOT) {
        best = column;
        cost = own;
        size = entry;
      }
    }
    return best;
  }

  private Optional<Status> primalSteps() {
    for (int entering = mostGainful(); entering >= 0; entering = mostGainful()) {
      if (stepsLeft-- <= 0) {
        return Optional.empty();
      }
      if (!primalStep(entering, corner.ways[entering])) {
        return Optional.of(Status.UNBOUNDED);
      }
    }
    return OPTIMAL;
  }

  private int mostGainful() {
    corner.findDuals();
    corner.turnLoose(corner.worths, 1, 1);
    int best = -1;
    double most = 0;
    for (int column = 0; column < lp.columns; column++) {
      double gain = corner.ways[column] * (corner.worths[column] - lp.costs[column]);
      if (gain > most) {
        most = gain;
        best = column;
      }
    }
    return most > ROUNDING * Certificate.largest(lp.duals, lp.rows, 0) ? best : -1;
  }

  /** Harris's ratio test: of the columns that block at about the same step, the largest pivot. */
  private boolean primalStep(int entering, double way) {
    basis.express(entering);
    double longest = OPEN;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(basis.direction[position]);
      if (size > SMALLEST_PIVOT && corner.room(position, way) + corner.tolerance < longest * size) {
        longest = (corner.room(position, way) + corner.tolerance) / size;
      }
    }
    double end = way > 0 ? lp.upper[entering] : lp.lower[entering];
    if (Math.abs(end - lp.values[entering]) <= longest) {
      if (Double.isFinite(end)) {
        corner.flip(entering, end);
      }
      return Double.isFinite(end);
    }
    int leaving = -1;
    double pivot = SMALLEST_PIVOT;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(basis.direction[position]);
      if (size > pivot && corner.room(position, way) <= longest * size * (1 + ROUNDING)) {
        leaving = position;
        pivot = size;
      }
    }
    double bound = way * basis.direction[leaving] > 0 ? corner.low[leaving] : corner.high[leaving];
    corner.move(entering, way * corner.room(leaving, way) / pivot);
    corner.exchange(leaving, bound, entering);
    return true;
  }
}

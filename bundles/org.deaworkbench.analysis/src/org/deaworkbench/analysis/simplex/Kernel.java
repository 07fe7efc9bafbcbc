package org.deaworkbench.analysis.simplex;

import java.util.Arrays;
import java.util.Optional;
import org.deaworkbench.solver.Status;

/**
 * A dense simplex in floating point that allocates nothing. From any basis, dual steps reach a
 * feasible one and primal steps the optimum. It takes no pains over hard programs: its answers are
 * checked, and other methods take over.
 */
final class Kernel implements Method {
  private static final double ROUNDING = 2e-13;
  private static final double SMALLEST_PIVOT = 1e-11;
  private static final double SHIFT = 1e-7;
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final Optional<Status> OPTIMAL = Optional.of(Status.OPTIMAL);

  private final DenseProgram lp;
  private final Basis basis;

  /** By position in the basis: the value and its bounds. */
  private double[] level = new double[0];

  private double[] low = new double[0];
  private double[] high = new double[0];

  private double[] residual = new double[0];
  private double[] reducedCosts = new double[0];
  private double[] pivotRow = new double[0];
  private boolean started;
  private int stepsLeft;
  private double tolerance;

  Kernel(DenseProgram lp) {
    this.lp = lp;
    basis = new Basis(lp);
  }

  @Override
  public void restart() {
    started = false;
  }

  @Override
  public Optional<Status> solve() {
    prepare();
    stepsLeft = 100 + 20 * lp.rows;

    while (stepsLeft-- > 0) {
      int before = stepsLeft;
      Optional<Status> status = mostViolated() < 0 ? OPTIMAL : dualSteps();
      status = status == OPTIMAL ? primalSteps() : status;
      if (status != OPTIMAL) {
        return status;
      }
      if (stepsLeft < before) {
        correctValues();
      }
      if (mostViolated() < 0) {
        correctDuals();
        return OPTIMAL;
      }
    }
    return Optional.empty();
  }

  private void prepare() {
    if (level.length != lp.rows) {
      level = new double[lp.rows];
      low = new double[lp.rows];
      high = new double[lp.rows];
      residual = new double[lp.rows];
    }
    if (reducedCosts.length < lp.columns) {
      reducedCosts = new double[lp.costs.length];
      pivotRow = new double[lp.costs.length];
    }
    if (started) {
      basis.admitNewColumns();
    } else {
      basis.restart();
    }
    for (int position = 0; position < lp.rows; position++) {
      adopt(position);
    }
    if (!started) {
      chooseBounds();
      correctValues();
    }
    correctValues();
    started = true;
  }

  /** A column with two bounds starts at the one that its reduced cost favours. */
  private void chooseBounds() {
    boolean priced = false;
    for (int column = 0; column < lp.columns; column++) {
      if (lp.upper[column] < OPEN
          && lp.lower[column] < lp.upper[column]
          && !basis.contains[column]) {
        if (!priced) {
          findDuals();
          priced = true;
        }
        if (lp.costs[column] < lp.dot(column, lp.duals, 0)) {
          lp.values[column] = lp.upper[column];
        }
      }
    }
  }

  private void adopt(int position) {
    int column = basis.columns[position];
    level[position] = column == Basis.EMPTY ? 0 : lp.values[column];
    low[position] = column == Basis.EMPTY ? 0 : lp.lower[column];
    high[position] = column == Basis.EMPTY ? 0 : lp.upper[column];
  }

  /** Moves the basic values by what the rows lack, which also refines them. */
  private void correctValues() {
    int rows = lp.rows;
    publish();
    System.arraycopy(lp.rightSide, 0, residual, 0, rows);
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.values[column];
      for (int row = 0; value != 0 && row < rows; row++) {
        residual[row] -= value * lp.entries[column * rows + row];
      }
    }
    double largest = 1;
    for (int position = 0; position < rows; position++) {
      double value = basis.columns[position] == Basis.EMPTY ? 0 : level[position];
      for (int row = 0; row < rows; row++) {
        value += basis.inverse[position * rows + row] * residual[row];
      }
      level[position] = value;
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    tolerance = ROUNDING * largest;
    publish();
  }

  private void publish() {
    for (int position = 0; position < lp.rows; position++) {
      if (basis.columns[position] != Basis.EMPTY) {
        lp.values[basis.columns[position]] = level[position];
      }
    }
  }

  /** Returns how small a reduced cost is rounding. */
  private double findDuals() {
    Arrays.fill(lp.duals, 0);
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position];
      addToDuals(position, column == Basis.EMPTY ? 0 : lp.costs[column]);
    }
    double largest = 0;
    for (double dual : lp.duals) {
      largest = Math.abs(dual) > largest ? Math.abs(dual) : largest;
    }
    return ROUNDING * largest;
  }

  private void correctDuals() {
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position];
      addToDuals(
          position, column == Basis.EMPTY ? 0 : lp.costs[column] - lp.dot(column, lp.duals, 0));
    }
  }

  private void addToDuals(int position, double multiple) {
    for (int row = 0; multiple != 0 && row < lp.rows; row++) {
      lp.duals[row] += multiple * basis.inverse[position * lp.rows + row];
    }
  }

  private int mostViolated() {
    int worst = -1;
    double largest = tolerance;
    for (int position = 0; position < lp.rows; position++) {
      double below = low[position] - level[position];
      double violation = below > 0 ? below : level[position] - high[position];
      if (violation > largest) {
        largest = violation;
        worst = position;
      }
    }
    return worst;
  }

  private boolean canMove(int column, double way) {
    return !basis.contains[column]
        && (way > 0 ? lp.values[column] < lp.upper[column] : lp.values[column] > lp.lower[column]);
  }

  /** The costs are shifted until the basis is dual feasible, by amounts that leave no ties. */
  private Optional<Status> dualSteps() {
    findDuals();
    for (int column = 0; column < lp.columns; column++) {
      double way = canMove(column, 1) ? 1 : -1;
      double cost = way * (lp.costs[column] - lp.dot(column, lp.duals, 0));
      double least = SHIFT * (1 + column * 37 % 64 / 64.0);
      reducedCosts[column] = basis.contains[column] ? 0 : way * (cost > least ? cost : least);
    }
    for (int leaving = mostViolated(); leaving >= 0; leaving = mostViolated()) {
      if (stepsLeft-- <= 0) {
        return Optional.empty();
      }
      double way = level[leaving] < low[leaving] ? 1 : -1;
      int entering = dualRatioTest(leaving, way);
      if (entering < 0) {
        return Optional.of(Status.INFEASIBLE);
      }
      double step = reducedCosts[entering] / pivotRow[entering];
      for (int column = 0; column < lp.columns; column++) {
        reducedCosts[column] -= step * pivotRow[column];
      }
      if (basis.columns[leaving] != Basis.EMPTY) {
        reducedCosts[basis.columns[leaving]] = -step;
      }
      basis.express(entering);
      double bound = way > 0 ? low[leaving] : high[leaving];
      move(entering, (level[leaving] - bound) / basis.direction[leaving]);
      exchange(leaving, bound, entering);
    }
    return OPTIMAL;
  }

  private int dualRatioTest(int leaving, double way) {
    int best = -1;
    double cost = 1;
    double size = 0;
    for (int column = 0; column < lp.columns; column++) {
      double entry = basis.contains[column] ? 0 : lp.dot(column, basis.inverse, leaving * lp.rows);
      pivotRow[column] = entry;
      double own = Math.abs(reducedCosts[column]) + ROUNDING;
      if (own * size < cost * Math.abs(entry)
          && Math.abs(entry) > SMALLEST_PIVOT
          && canMove(column, -way * entry)) {
        best = column;
        cost = own;
        size = Math.abs(entry);
      }
    }
    return best;
  }

  private Optional<Status> primalSteps() {
    while (true) {
      double gain = findDuals();
      int entering = -1;
      double way = 0;
      for (int column = 0; column < lp.columns; column++) {
        if (!basis.contains[column]) {
          double cost = lp.costs[column] - lp.dot(column, lp.duals, 0);
          if (Math.abs(cost) > gain && canMove(column, -cost)) {
            gain = Math.abs(cost);
            entering = column;
            way = cost < 0 ? 1 : -1;
          }
        }
      }
      if (entering < 0) {
        return OPTIMAL;
      }
      if (stepsLeft-- <= 0) {
        return Optional.empty();
      }
      if (!primalStep(entering, way)) {
        return Optional.of(Status.UNBOUNDED);
      }
    }
  }

  /** Harris's ratio test: of the columns that block at about the same step, the largest pivot. */
  private boolean primalStep(int entering, double way) {
    basis.express(entering);
    double longest = OPEN;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(basis.direction[position]);
      if (size > SMALLEST_PIVOT && room(position, way) + tolerance < longest * size) {
        longest = (room(position, way) + tolerance) / size;
      }
    }
    double end = way > 0 ? lp.upper[entering] : lp.lower[entering];
    if (Math.abs(end - lp.values[entering]) <= longest) {
      if (Double.isFinite(end)) {
        move(entering, end - lp.values[entering]);
        lp.values[entering] = end;
      }
      return Double.isFinite(end);
    }
    int leaving = -1;
    double pivot = SMALLEST_PIVOT;
    for (int position = 0; position < lp.rows; position++) {
      double size = Math.abs(basis.direction[position]);
      if (size > pivot && room(position, way) <= longest * size * (1 + ROUNDING)) {
        leaving = position;
        pivot = size;
      }
    }
    double bound = way * basis.direction[leaving] > 0 ? low[leaving] : high[leaving];
    move(entering, way * room(leaving, way) / pivot);
    exchange(leaving, bound, entering);
    return true;
  }

  private double room(int position, double way) {
    double room =
        way * basis.direction[position] > 0
            ? level[position] - low[position]
            : high[position] - level[position];
    return room > 0 ? room : 0;
  }

  private void move(int entering, double step) {
    lp.values[entering] += step;
    for (int position = 0; position < lp.rows; position++) {
      level[position] -= step * basis.direction[position];
    }
  }

  private void exchange(int position, double bound, int entering) {

    if (basis.columns[position] != Basis.EMPTY) {
      lp.values[basis.columns[position]] = bound;
    }
    basis.replace(position, entering);
    adopt(position);
  }
}

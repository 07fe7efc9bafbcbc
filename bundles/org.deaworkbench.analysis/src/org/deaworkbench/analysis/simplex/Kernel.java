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

  private double[] basicCosts = new double[0];
  private double[] corrections = new double[0];

  private double[] residual = new double[0];

  /**
   * By column: 1 or -1 for the way that it can move from its bound, and 0 if it is basic or fixed.
   */
  private double[] ways = new double[0];

  private double[] worths = new double[0];
  private double[] reducedCosts = new double[0];
  private double[] pivotRow = new double[0];

  /** Whether some column outside the basis is at neither bound, and so can move both ways. */
  private boolean anyLoose;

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
    boolean isFresh = !started;
    prepare();
    stepsLeft = 100 + 20 * lp.rows;
    while (stepsLeft-- > 0) {
      int before = stepsLeft;
      Optional<Status> status = mostViolated() < 0 ? OPTIMAL : dualSteps();
      status = status == OPTIMAL ? primalSteps() : status;
      if (status != OPTIMAL) {
        return status;
      }
      if (isFresh || stepsLeft < before) {
        correctValues();
      }
      if (mostViolated() < 0) {
        correctDuals();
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

  private void prepare() {
    if (level.length != lp.rows) {
      level = new double[lp.rows];
      low = new double[lp.rows];
      high = new double[lp.rows];
      basicCosts = new double[lp.rows];
      corrections = new double[lp.rows];
      residual = new double[lp.width];
    }
    if (reducedCosts.length < lp.columns) {
      reducedCosts = new double[lp.costs.length];
      pivotRow = new double[lp.costs.length];
      ways = new double[lp.costs.length];
      worths = new double[lp.costs.length];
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
    }
    anyLoose = false;
    for (int column = 0; column < lp.columns; column++) {
      findWay(column);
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
        if (lp.costs[column] < worths[column]) {
          lp.values[column] = lp.upper[column];
        }
      }
    }
  }

  private void findWay(int column) {
    boolean canRise = lp.values[column] < lp.upper[column];
    boolean canFall = lp.values[column] > lp.lower[column];
    ways[column] = basis.contains[column] ? 0 : canRise ? 1 : canFall ? -1 : 0;
    anyLoose |= canRise && canFall && !basis.contains[column];
  }

  /** Turns each loose column the way in which {@code side * (rates - costs)} is above 0. */
  private void turnLoose(double[] rates, double side, double costShare) {
    for (int column = 0; column < lp.columns; column++) {
      if (ways[column] != 0
          && lp.lower[column] < lp.values[column]
          && lp.values[column] < lp.upper[column]) {
        ways[column] = side * (rates[column] - costShare * lp.costs[column]) > 0 ? 1 : -1;
      }
    }
  }

  private void adopt(int position) {
    int column = basis.columns[position];
    level[position] = column == Basis.EMPTY ? 0 : lp.values[column];
    basicCosts[position] = column == Basis.EMPTY ? 0 : lp.costs[column];
    low[position] = column == Basis.EMPTY ? 0 : lp.lower[column];
    high[position] = column == Basis.EMPTY ? 0 : lp.upper[column];
  }

  /** Moves the basic values by what the rows lack, which also refines them. */
  private void correctValues() {
    publish();
    Lines.copy(lp.rightSide, 0, residual, 0, lp.width, -1);
    Lines.addTo(residual, lp.entries, lp.columns, lp.width, lp.values);
    Lines.times(basis.inverse, lp.rows, lp.width, residual, 0, corrections);
    double largest = 1;
    for (int position = 0; position < lp.rows; position++) {
      double value =
          (basis.columns[position] == Basis.EMPTY ? 0 : level[position]) - corrections[position];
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

  /** Finds what each column is worth too. */
  private void findDuals() {
    Arrays.fill(lp.duals, 0);
    Lines.addTo(lp.duals, basis.inverse, lp.rows, lp.width, basicCosts);
    lp.price(worths);
  }

  private void correctDuals() {
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position];
      corrections[position] = column == Basis.EMPTY ? 0 : lp.costs[column] - worths[column];
    }
    Lines.addTo(lp.duals, basis.inverse, lp.rows, lp.width, corrections);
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

  /** The costs are shifted until the basis is dual feasible, by amounts that leave no ties. */
  private Optional<Status> dualSteps() {
    findDuals();
    for (int column = 0; column < lp.columns; column++) {
      double way = ways[column];
      double cost = way * (lp.costs[column] - worths[column]);
      double least = SHIFT * (1 + (column * 37 & 63) / 64.0);
      reducedCosts[column] = way * (cost > least ? cost : least);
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
    Lines.times(lp.entries, lp.columns, lp.width, basis.inverse, leaving * lp.width, pivotRow);
    if (anyLoose) {
      turnLoose(pivotRow, -way, 0);
    }
    int best = -1;
    double cost = 1;
    double size = SMALLEST_PIVOT * ROUNDING;
    for (int column = 0; column < lp.columns; column++) {
      double entry = -way * ways[column] * pivotRow[column];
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
      if (!primalStep(entering, ways[entering])) {
        return Optional.of(Status.UNBOUNDED);
      }
    }
    return OPTIMAL;
  }

  private int mostGainful() {
    findDuals();
    if (anyLoose) {
      turnLoose(worths, 1, 1);
    }
    int best = -1;
    double most = 0;
    for (int column = 0; column < lp.columns; column++) {
      double gain = ways[column] * (worths[column] - lp.costs[column]);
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
      if (size > SMALLEST_PIVOT && room(position, way) + tolerance < longest * size) {
        longest = (room(position, way) + tolerance) / size;
      }
    }
    double end = way > 0 ? lp.upper[entering] : lp.lower[entering];
    if (Math.abs(end - lp.values[entering]) <= longest) {
      if (Double.isFinite(end)) {
        move(entering, end - lp.values[entering]);
        lp.values[entering] = end;
        findWay(entering);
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

    int left = basis.columns[position];
    basis.replace(position, entering);
    ways[entering] = 0;
    if (left != Basis.EMPTY) {
      lp.values[left] = bound;
      findWay(left);
    }
    adopt(position);
  }
}

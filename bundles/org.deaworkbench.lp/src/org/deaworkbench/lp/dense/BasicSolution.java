package org.deaworkbench.lp.dense;

import java.util.Arrays;
import org.deaworkbench.lp.pivoting.PackedVectors;

/** Where a {@link DenseSimplex} stands: a basis, its values and its duals. */
final class BasicSolution {
  static final double ROUNDING = 2e-13;

  final DenseBasis basis;

  /** By position in the basis: the value and its bounds. */
  double[] level = new double[0];

  double[] low = new double[0];
  double[] high = new double[0];

  /** By column: 1 or -1 for the way that it can move, and 0 if it is basic or fixed. */
  double[] ways = new double[0];

  /** By column, at the duals last found. */
  double[] worths = new double[0];

  /** How far beyond its bound a value may be by rounding. */
  double tolerance;

  private final DenseProgram lp;
  private double[] basicCosts = new double[0];
  private double[] corrections = new double[0];
  private double[] residual = new double[0];

  /** Whether some column outside the basis is at neither bound, and so can move both ways. */
  private boolean anyLoose;

  BasicSolution(DenseProgram lp) {
    this.lp = lp;
    basis = new DenseBasis(lp);
  }

  /**
   * Takes in the program's new columns, bounds and costs, or with {@code isFresh} a new program.
   */
  void prepare(boolean isFresh) {
    if (level.length != lp.rows) {
      level = new double[lp.rows];
      low = new double[lp.rows];
      high = new double[lp.rows];
      basicCosts = new double[lp.rows];
      corrections = new double[lp.rows];
      residual = new double[lp.width];
    }
    if (ways.length < lp.columns) {
      ways = new double[lp.costs.length];
      worths = new double[lp.costs.length];
    }
    if (isFresh) {
      basis.restart();
    } else {
      basis.admitNewColumns();
    }
    for (int position = 0; position < lp.rows; position++) {
      adopt(position);
    }
    if (isFresh) {
      chooseBounds();
    }
    anyLoose = false;
    for (int column = 0; column < lp.columns; column++) {
      findWay(column);
    }
    correctValues();
  }

  /** A column with two bounds starts at the one that its reduced cost favours. */
  private void chooseBounds() {
    boolean priced = false;
    for (int column = 0; column < lp.columns; column++) {
      if (lp.upper[column] < Double.POSITIVE_INFINITY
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

  /**
   * Turns each loose column the way in which {@code side * (rate - costShare * cost)} is above 0.
   */
  void turnLoose(double[] rates, double side, double costShare) {
    for (int column = 0; anyLoose && column < lp.columns; column++) {
      if (ways[column] != 0
          && lp.lower[column] < lp.values[column]
          && lp.values[column] < lp.upper[column]) {
        ways[column] = side * (rates[column] - costShare * lp.costs[column]) > 0 ? 1 : -1;
      }
    }
  }

  private void adopt(int position) {
    int column = basis.columns[position];
    level[position] = column == DenseBasis.EMPTY ? 0 : lp.values[column];
    basicCosts[position] = column == DenseBasis.EMPTY ? 0 : lp.costs[column];
    low[position] = column == DenseBasis.EMPTY ? 0 : lp.lower[column];
    high[position] = column == DenseBasis.EMPTY ? 0 : lp.upper[column];
  }

  /** Moves the basic values by what the rows lack, which also refines them. */
  void correctValues() {
    publish();
    PackedVectors.copy(lp.rightSide, 0, residual, 0, lp.width, -1);
    PackedVectors.addTo(residual, lp.entries, lp.columns, lp.width, lp.values);
    PackedVectors.times(basis.inverse, lp.rows, lp.width, residual, 0, corrections);
    double largest = 1;
    for (int position = 0; position < lp.rows; position++) {
      double value =
          (basis.columns[position] == DenseBasis.EMPTY ? 0 : level[position])
              - corrections[position];
      level[position] = value;
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    tolerance = ROUNDING * largest;
    publish();
  }

  private void publish() {
    for (int position = 0; position < lp.rows; position++) {
      if (basis.columns[position] != DenseBasis.EMPTY) {
        lp.values[basis.columns[position]] = level[position];
      }
    }
  }

  /** Finds what each column is worth too. */
  void findDuals() {
    Arrays.fill(lp.duals, 0);
    PackedVectors.addTo(lp.duals, basis.inverse, lp.rows, lp.width, basicCosts);
    lp.price(worths);
  }

  void correctDuals() {
    for (int position = 0; position < lp.rows; position++) {
      int column = basis.columns[position];
      corrections[position] = column == DenseBasis.EMPTY ? 0 : lp.costs[column] - worths[column];
    }
    PackedVectors.addTo(lp.duals, basis.inverse, lp.rows, lp.width, corrections);
  }

  int mostViolated() {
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

  double room(int position, double way) {
    double room =
        way * basis.direction[position] > 0
            ? level[position] - low[position]
            : high[position] - level[position];
    return room > 0 ? room : 0;
  }

  void move(int entering, double step) {
    lp.values[entering] += step;
    for (int position = 0; position < lp.rows; position++) {
      level[position] -= step * basis.direction[position];
    }
  }

  void exchange(int position, double bound, int entering) {

    int left = basis.columns[position];
    basis.replace(position, entering);
    ways[entering] = 0;
    if (left != DenseBasis.EMPTY) {
      lp.values[left] = bound;
      findWay(left);
    }
    adopt(position);
  }

  /** Moves the column that was last expressed to its other bound. */
  void flip(int column, double bound) {
    move(column, bound - lp.values[column]);
    lp.values[column] = bound;
    findWay(column);
  }
}

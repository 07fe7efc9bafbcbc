package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * A basis of a program that moves along a ray, with its inverse. The ray's variable has a cost of 1
 * and is always at position 0, so the inverse's first line is the duals. The other columns span a
 * facet, and have values of 0 or more.
 *
 * <p>A column is named by a number: a row's for its slack, then the ray's, then the points'. Rows
 * are scaled alike for all units, so that a basis serves any of them.
 */
final class RayBasis {
  private static final double SMALLEST_FIRST_PIVOT = 1e-7;

  final Technology technology;
  final Returns returns;
  final int rows;
  final int width;
  final double[] rowFactors;
  final double[] rightSide;
  final int[] names;
  final double[] inverse;

  private final double[] ray;
  private final double[] column;
  private final double[] direction;
  private final double[] spare;

  RayBasis(Technology technology, Returns returns) {
    this.technology = technology;
    this.returns = returns;
    rows = technology.data().factors() + 1;
    width = PackedVectors.width(rows);
    rowFactors = new double[width];
    for (int row = 0; row < rows - 1; row++) {
      rowFactors[row] = Math.scalb(1.0, -Math.getExponent(technology.data().scale(row)));
    }
    rowFactors[rows - 1] = 1;
    rightSide = new double[width];
    names = new int[rows];
    inverse = new double[rows * width];
    ray = new double[width];
    column = new double[width];
    direction = new double[rows];
    spare = new double[width];
  }

  /** The name of the slack by which the peers' weights don't sum to 1. */
  int sizeSlack() {
    return rows - 1;
  }

  /** 1 if that slack raises the sum, and -1 if it lowers it. */
  int sizeWay() {
    return returns == Returns.NON_INCREASING ? -1 : 1;
  }

  /** Whether the column's value may be below 0. */
  boolean isFree(int name) {
    return name == rows || name == sizeSlack() && returns == Returns.CONSTANT;
  }

  int nameOf(int point) {
    return rows + 1 + point;
  }

  /** Below 0 if the column is not a point's. */
  int pointOf(int name) {
    return name - rows - 1;
  }

  /** Takes the program's ray and totals. The basis keeps the earlier ray until one is entered. */
  void aim(Program program) {
    PackedVectors.copyScaled(program.ray().entries, 0, ray, 0, width, rowFactors);
    PackedVectors.copy(ray, 0, ray, 0, width, 1 / program.rayCost());
    PackedVectors.copyScaled(program.rightSide, 0, rightSide, 0, width, rowFactors);
    rightSide[sizeSlack()] = 1;
  }

  /** Not to be changed. */
  double[] ray() {
    return ray;
  }

  /** Writes a column's scaled entries. */
  void write(int name, double[] target, int at) {
    if (name > rows) {
      PackedVectors.copyScaled(
          technology.columns(), technology.start(pointOf(name)), target, at, width, rowFactors);
    } else {
      PackedVectors.copy(ray, 0, target, at, width, name == rows ? 1 : 0);
      if (name < rows) {
        target[at + name] = name == sizeSlack() ? -sizeWay() : -1;
      }
    }
  }

  void enter(int name, int position) {
    express(name);
    replace(position, name);
  }

  /** Becomes a facet's basis for the present ray, and says whether the facet has one. */
  boolean adopt(Facet facet) {
    Arrays.fill(inverse, 0);
    Arrays.fill(names, -1);
    for (int row = 0; row < rows; row++) {
      inverse[row * width + row] = 1;
    }
    boolean complete = fill(rows) && (returns != Returns.CONSTANT || fill(sizeSlack()));
    if (!complete) {
      return false;
    }
    for (int variable : facet.variables()) {
      if (variable < sizeSlack() || variable == sizeSlack() && returns != Returns.VARIABLE) {
        fill(variable);
      }
    }
    for (int point : facet.points()) {
      fill(nameOf(point));
    }
    for (int position = 0; position < rows; position++) {
      complete &= names[position] >= 0;
      if (names[position] == rows) {
        swapWithFirst(position);
      }
    }
    return complete;
  }

  private boolean fill(int name) {
    express(name);
    int best = -1;
    double largest = SMALLEST_FIRST_PIVOT;
    for (int position = 0; position < rows; position++) {
      if (names[position] < 0 && Math.abs(direction[position]) > largest) {
        largest = Math.abs(direction[position]);
        best = position;
      }
    }
    if (best >= 0) {
      replace(best, name);
    }
    return best >= 0;
  }

  private void swapWithFirst(int position) {
    System.arraycopy(inverse, 0, spare, 0, width);
    System.arraycopy(inverse, position * width, inverse, 0, width);
    System.arraycopy(spare, 0, inverse, position * width, width);
    names[position] = names[0];
    names[0] = rows;
  }

  private void express(int name) {
    write(name, column, 0);
    PackedVectors.times(inverse, rows, width, column, 0, direction);
  }

  private void replace(int position, int name) {
    PackedVectors.pivot(inverse, rows, width, direction, position, spare);
    names[position] = name;
  }
}

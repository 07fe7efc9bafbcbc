package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.lp.ray.RayProgram;

/**
 * A {@link Program} along a ray, as the ray simplex takes it. The columns are each row's slack,
 * then the ray, then the points. Rows are scaled alike for all units, so that a basis serves any of
 * them.
 */
@Hot
final class RayColumns implements RayProgram {
  final Technology technology;
  final Returns returns;
  final double[] rowFactors;
  private final int rows;
  private final int width;
  private final double[] rightSide;
  private final double[] ray;

  RayColumns(Technology technology, Returns returns) {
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
    ray = new double[width];
  }

  /** Takes the program's ray, scaled to a cost of 1, and its right side. */
  void load(Program program) {
    PackedVectors.copyScaled(program.ray().entries, 0, ray, 0, width, rowFactors);
    PackedVectors.copy(ray, 0, ray, 0, width, 1 / program.rayCost());
    PackedVectors.copyScaled(program.rightSide, 0, rightSide, 0, width, rowFactors);
    rightSide[sizeSlack()] = 1;
  }

  /** The number of slacks that can move. Under variable returns, that of the size can't. */
  int slacks() {
    return returns == Returns.VARIABLE ? rows - 1 : rows;
  }

  /** 1 if the last slack raises the sum of the peers' weights above 1, and -1 if it lowers it. */
  int sizeDirection() {
    return returns == Returns.NON_INCREASING ? -1 : 1;
  }

  int columnOf(int point) {
    return rows + 1 + point;
  }

  /** Below 0 if the column is not a point's. */
  int pointOf(int column) {
    return column - rows - 1;
  }

  /** A column's entries in the data's own units, but for its sign. */
  double[] unscaled(int column, Program program) {
    return column <= rows
        ? program.variables.get(column).entries
        : Arrays.copyOfRange(
            technology.columns(),
            technology.start(pointOf(column)),
            technology.start(pointOf(column)) + rows);
  }

  /** The columns that span a facet, the free ones first. */
  int[] spanning(Facet facet) {
    IntStream free = IntStream.of(rayColumn(), sizeSlack()).filter(this::isFree);
    IntStream slacks =
        Arrays.stream(facet.variables()).filter(slack -> slack < slacks() && !isFree(slack));
    return IntStream.concat(
            IntStream.concat(free, slacks), Arrays.stream(facet.points()).map(this::columnOf))
        .toArray();
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int rayColumn() {
    return rows;
  }

  @Override
  public double[] ray() {
    return ray;
  }

  @Override
  public double[] rightSide() {
    return rightSide;
  }

  @Override
  public boolean isFree(int column) {
    return column == rows || column == sizeSlack() && returns == Returns.CONSTANT;
  }

  @Override
  public void write(int column, double[] target, int at) {
    if (column > rows) {
      PackedVectors.copyScaled(
          technology.columns(), technology.start(pointOf(column)), target, at, width, rowFactors);
    } else {
      PackedVectors.copy(ray, 0, target, at, width, column == rows ? 1 : 0);
      if (column < rows) {
        target[at + column] = column == sizeSlack() ? -sizeDirection() : -1;
      }
    }
  }

  private int sizeSlack() {
    return rows - 1;
  }
}

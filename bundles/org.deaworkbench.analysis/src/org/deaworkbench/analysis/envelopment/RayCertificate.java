package org.deaworkbench.analysis.envelopment;

import java.util.Optional;
import org.deaworkbench.lp.DegeneracyCheck;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.pivoting.DenseBasis;
import org.deaworkbench.lp.pivoting.PackedVectors;

/**
 * Checks the optimum of the ray simplex, from both sides, by the rules of the certificate that
 * other programs get. It is stricter than that, since what it refuses is only solved again.
 */
@Hot
final class RayCertificate {

  /** With larger terms beside the optimum, their error could move it by more than the gap. */
  private static final double MOST_SENSITIVITY =
      Tolerances.OPTIMALITY_GAP / Tolerances.BACKWARD_ERROR;

  /** A smaller term of a row may be rounding, or be hidden by it. */
  private static final double LEAST_TERM = Tolerances.EQUALITY;

  /** A column that costs less, at the unit's own size, might be taken for a tie. */
  private static final double NO_TIE = Tolerances.SIGNIFICANCE;

  private static final int MOST_IMPROVING = 24;

  private final RayColumns columns;
  private final DenseBasis basis;
  private final Candidates candidates;
  private final Technology technology;
  private final WorkArrays work = WorkArrays.ofThisThread();
  private final DegeneracyCheck degeneracy = new DegeneracyCheck();
  private final TopItems improving = new TopItems(MOST_IMPROVING);
  private final int rows;
  private final int width;

  /** The basic columns. */
  private final double[] matrix;

  private final double[] sizes;
  private final double[] duals;
  private final double[] byPosition;
  private final double[] byRow;
  private final double[] terms;
  private Plane plane;

  /** What the cost changes by if the ray is followed for the unit's own size. */
  private double objectiveScale;

  private boolean tied;
  private boolean violated;

  RayCertificate(RayColumns columns, DenseBasis basis, Candidates candidates) {
    this.columns = columns;
    this.basis = basis;
    this.candidates = candidates;
    technology = columns.technology;
    rows = basis.rows;
    width = basis.width;
    matrix = new double[rows * width];
    sizes = new double[rows * width];
    duals = new double[width];
    byPosition = new double[rows];
    byRow = new double[width];
    terms = new double[width];
  }

  /** Prices all candidates, and returns some of those that would clearly improve the optimum. */
  int[] improvingPoints(Program program) {
    work.clearPoints(technology.points());
    for (int position = 0; position < rows; position++) {
      columns.write(basis.columns[position], matrix, position * width);
      if (columns.pointOf(basis.columns[position]) >= 0) {
        work.mark(columns.pointOf(basis.columns[position]));
      }
    }
    findDuals();
    double largest = measure(program);
    double tie = NO_TIE * objectiveScale * largest;
    improving.clear();
    candidates.screen(plane, -tie, 0, work, improving, point -> inspect(point, tie));
    return improving.items();
  }

  /**
   * The optimum, if no points were above. {@code basicValues} are the basic values, and are
   * refined.
   */
  Optional<Optimum> optimum(Program program, double[] basicValues) {
    refine(basicValues);
    double value = basicValues[0] / program.rayCost();
    // Near a bound of the ray's own, the optimum may be too small to have any digits.
    double margin = objectiveScale / MOST_SENSITIVITY / Math.abs(program.rayCost());
    boolean holds =
        !violated
            && (!tied || program.needsOnlyValue())
            && value > program.ray().lower + margin
            && value < program.ray().upper - margin
            && isFeasible(basicValues)
            && isComplementary(basicValues)
            && (program.computed
                || technology.data().isResampled()
                || canBeExact(program, basicValues));
    return holds ? Optional.of(read(program, basicValues)) : Optional.empty();
  }

  private void findDuals() {
    PackedVectors.copy(basis.inverse, 0, duals, 0, width, 1);
    PackedVectors.times(matrix, rows, width, duals, 0, byPosition);
    byPosition[0] -= 1;
    PackedVectors.copy(duals, 0, duals, 0, width, -1);
    PackedVectors.addTo(duals, basis.inverse, rows, width, byPosition);
    PackedVectors.copy(duals, 0, duals, 0, width, -1);
    for (int column : basis.columns) {
      if (column < rows) {
        duals[column] = 0;
      }
    }
    double[] weights = new double[rows - 1];
    for (int factor = 0; factor < weights.length; factor++) {
      weights[factor] = duals[factor] * columns.rowFactors[factor];
    }
    plane = new Plane(weights, duals[rows - 1]);
  }

  /**
   * Judges the slacks' costs, and returns how many times the unit's own size a candidate can be.
   */
  private double measure(Program program) {
    double largestRate = 0;
    double largest = 1;
    for (int factor = 0; factor < rows - 1; factor++) {
      double own =
          program.activity[factor] == 0
              ? technology.data().scale(factor)
              : Math.abs(program.activity[factor]);
      double perOwn = 1 / own;
      double rate = Math.abs(program.ray().entries[factor]) * perOwn;
      largestRate = rate > largestRate ? rate : largestRate;
      double size = candidates.largest(factor) * perOwn;
      largest = size > largest ? size : largest;
      byRow[factor] = plane.weights()[factor] * own;
    }
    objectiveScale = Math.abs(program.rayCost()) / largestRate;
    byRow[rows - 1] =
        columns.returns == Returns.VARIABLE
            ? Double.POSITIVE_INFINITY
            : columns.sizeDirection() * plane.offset();
    for (int column : basis.columns) {
      if (column < rows) {
        byRow[column] = Double.POSITIVE_INFINITY;
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      least = byRow[row] < least ? byRow[row] : least;
    }
    violated = least < 0;
    tied = least <= NO_TIE * objectiveScale;
    return largest;
  }

  private void inspect(int point, double tie) {
    double reducedProfit = plane.reducedProfit(technology.columns(), technology.start(point));
    tied |= reducedProfit >= -tie;
    if (reducedProfit
        > Tolerances.BACKWARD_ERROR
            / 2
            * plane.terms(technology.columns(), technology.start(point))) {
      improving.offer(point, 0);
    }
  }

  private void refine(double[] basicValues) {
    findResidual(basicValues);
    PackedVectors.times(basis.inverse, rows, width, byRow, 0, byPosition);
    for (int position = 0; position < rows; position++) {
      double value = basicValues[position] - byPosition[position];
      basicValues[position] =
          value > Tolerances.CANCELLATION
                  || columns.isFree(basis.columns[position]) && value < -Tolerances.CANCELLATION
              ? value
              : 0;
    }
  }

  private void findResidual(double[] basicValues) {
    PackedVectors.copy(columns.rightSide(), 0, byRow, 0, width, -1);
    PackedVectors.addTo(byRow, matrix, rows, width, basicValues);
  }

  private boolean isFeasible(double[] basicValues) {
    findResidual(basicValues);
    for (int i = 0; i < matrix.length; i++) {
      sizes[i] = Math.abs(matrix[i]);
    }
    for (int i = 0; i < rows; i++) {
      byPosition[i] = Math.abs(basicValues[i]);
      terms[i] = Math.abs(columns.rightSide()[i]);
    }
    PackedVectors.addTo(terms, sizes, rows, width, byPosition);
    boolean holds = true;
    for (int row = 0; row < rows; row++) {
      double least = LEAST_TERM * terms[row];
      holds &=
          Math.abs(byRow[row]) <= Tolerances.BACKWARD_ERROR * terms[row]
              && !isLost(Math.abs(columns.rightSide()[row]), least);
      for (int position = 0; position < rows; position++) {
        holds &= !isLost(byPosition[position] * sizes[position * width + row], least);
      }
    }
    return holds;
  }

  private boolean canBeExact(Program program, double[] basicValues) {
    boolean degenerate = false;
    for (double value : basicValues) {
      degenerate |= value == 0;
    }
    if (!degenerate) {
      return true;
    }
    degeneracy.begin(rows);
    degeneracy.addToRightSide(rows - 1, 1, 1);
    for (int row = 0; row < rows - 1; row++) {
      degeneracy.addToRightSide(row, program.rightSide[row], 1);
    }
    for (int position = 0; position < rows; position++) {
      if (basicValues[position] != 0) {
        degeneracy.addColumn(columns.unscaled(basis.columns[position], program));
      }
    }
    return degeneracy.canBeExact();
  }

  private static boolean isLost(double term, double least) {
    return term < least && term > 0;
  }

  /**
   * Whether every basic column lies on the plane, and the errors allowed can't move the optimum.
   */
  private boolean isComplementary(double[] basicValues) {
    double objectiveTerms = 0;
    for (int row = 0; row < rows; row++) {
      byRow[row] = Math.abs(duals[row]);
      objectiveTerms += byRow[row] * terms[row];
    }
    PackedVectors.times(sizes, rows, width, byRow, 0, terms);
    PackedVectors.times(matrix, rows, width, duals, 0, byPosition);
    byPosition[0] -= 1;
    boolean holds =
        objectiveTerms <= MOST_SENSITIVITY * (objectiveScale + Math.abs(basicValues[0]))
            && Double.isFinite(objectiveScale);
    for (int position = 0; position < rows; position++) {
      holds &= Math.abs(byPosition[position]) <= Tolerances.BACKWARD_ERROR * terms[position];
    }
    return holds;
  }

  private Optimum read(Program program, double[] basicValues) {
    double[] values = new double[rows + 1];
    values[rows - 1] = 1;
    int count = 0;
    for (int column : basis.columns) {
      count += column > rows ? 1 : 0;
    }
    int[] points = new int[count];
    double[] weights = new double[count];
    int[] variables = new int[rows - count];
    count = 0;
    for (int position = 0; position < rows; position++) {
      int column = basis.columns[position];
      if (column > rows) {
        points[count] = columns.pointOf(column);
        weights[count++] = basicValues[position];
      } else {
        variables[position - count] = column;
        values[column] +=
            basicValues[position]
                / (column == rows
                    ? program.rayCost()
                    : column == rows - 1 ? columns.sizeDirection() : columns.rowFactors[column]);
      }
    }
    return new Optimum(
        technology, program, values, points, weights, !tied, new Facet(plane, points, variables));
  }
}

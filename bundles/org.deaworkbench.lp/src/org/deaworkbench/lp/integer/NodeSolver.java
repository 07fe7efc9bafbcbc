package org.deaworkbench.lp.integer;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.deaworkbench.solver.LinearProgram;

/** Solves one node after another in fractions. */
final class NodeSolver {
  private final LinearProgram program;
  private final ScaledProgram scaled;
  private final VariableBounds bounds;
  private final SparseDualSimplex simplex;
  private final int[] integers;
  private final double[] rootLower;
  private final double[] rootUpper;

  NodeSolver(LinearProgram program, BooleanSupplier mustStop) {
    this.program = program;
    scaled = new ScaledProgram(program);
    bounds = new VariableBounds(scaled);
    simplex = new SparseDualSimplex(scaled, bounds, mustStop);
    integers = IntStream.range(0, program.columns()).filter(program::isInteger).toArray();
    rootLower = bounds.lower.clone();
    rootUpper = bounds.upper.clone();
    for (int column : integers) {
      double unit = scaled.unit[column];
      rootLower[column] = Math.ceil(rootLower[column] * unit) / unit;
      rootUpper[column] = Math.floor(rootUpper[column] * unit) / unit;
    }
  }

  int[] integers() {
    return integers;
  }

  SparseDualSimplex.Outcome solve(Node node, double cutoff) {
    for (int column : integers) {
      bounds.set(column, rootLower[column], rootUpper[column]);
    }
    for (Node at = node; at instanceof Node.Child child; at = child.parent()) {
      narrow(child.branch());
    }
    return simplex.solve(cutoff);
  }

  /** Solves with the integers at their suggested values, and says whether that gave values. */
  boolean solveSuggested() {
    boolean any = false;
    for (int column : integers) {
      OptionalDouble suggested = program.suggestedValue(column);
      if (suggested.isPresent()) {
        double value = Math.rint(suggested.getAsDouble()) / scaled.unit[column];
        value = Math.max(rootLower[column], Math.min(rootUpper[column], value));
        bounds.set(column, value, value);
        any = true;
      }
    }
    return any && simplex.solve(Double.POSITIVE_INFINITY) == SparseDualSimplex.Outcome.SOLVED;
  }

  /** A cost that nothing in the last node is below. */
  double bound() {
    return simplex.bound();
  }

  /**
   * The last node's values. The integers are held to their bounds, so that a branch narrows them.
   */
  double[] values() {
    double[] values = new double[scaled.firstSlack];
    for (int column = 0; column < values.length; column++) {
      values[column] = simplex.value(column);
    }
    for (int column : integers) {
      double unit = scaled.unit[column];
      values[column] =
          Math.max(
              bounds.lower[column] * unit, Math.min(bounds.upper[column] * unit, values[column]));
    }
    return values;
  }

  /** The last node's duals, in the program's own terms. */
  double[] duals() {
    return simplex.duals();
  }

  private void narrow(Branch branch) {
    int column = branch.column();
    double limit = branch.limit() / scaled.unit[column];
    if (branch.up()) {
      bounds.set(column, Math.max(limit, bounds.lower[column]), bounds.upper[column]);
    } else {
      bounds.set(column, bounds.lower[column], Math.min(limit, bounds.upper[column]));
    }
  }
}

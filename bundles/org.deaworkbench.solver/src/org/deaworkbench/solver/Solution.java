package org.deaworkbench.solver;

/** A backend's answer. Asking for numbers that the status rules out is an error. */
public final class Solution {
  private static final double[] NONE = {};

  private final Status status;
  private final double[] values;
  private final double[] duals;
  private final double objective;
  private final double bound;

  private Solution(Status status, double[] values, double[] duals, double objective, double bound) {
    this.status = status;
    this.values = values;
    this.duals = duals;
    this.objective = objective;
    this.bound = bound;
  }

  /**
   * The optimum of a program without integers.
   *
   * @param values one for each column
   * @param duals one for each row: the change in the least cost as the row's binding limit rises by
   *     1
   */
  public static Solution optimal(LinearProgram program, double[] values, double[] duals) {
    double cost = program.objective(sized(values, program.columns()));
    return new Solution(
        Status.OPTIMAL, values.clone(), sized(duals, program.rows()).clone(), cost, cost);
  }

  /** The proven optimum of an integer program. */
  public static Solution integerOptimal(LinearProgram program, double[] values) {
    double cost = program.objective(sized(values, program.columns()));
    return new Solution(Status.OPTIMAL, values.clone(), NONE, cost, cost);
  }

  /** The best values of an integer program when time ran out, and a cost that none can beat. */
  public static Solution feasible(LinearProgram program, double[] values, double bound) {
    double cost = program.objective(sized(values, program.columns()));
    return new Solution(Status.FEASIBLE, values.clone(), NONE, cost, Math.min(cost, bound));
  }

  /** An answer without values. */
  public static Solution of(Status status) {
    if (status.hasValues()) {
      throw new IllegalArgumentException(status + " needs values");
    }
    return new Solution(status, NONE, NONE, Double.NaN, Double.NaN);
  }

  /** How the solve ended. */
  public Status status() {
    return status;
  }

  /** The cost of the values. */
  public double objective() {
    requireValues();
    return objective;
  }

  /** A cost that no values can beat; the objective itself at an optimum. */
  public double bound() {
    requireValues();
    return bound;
  }

  /** The number of columns that the program had when it was solved. */
  public int columns() {
    return values.length;
  }

  /** The value of a column. */
  public double value(int column) {
    requireValues();
    return values[column];
  }

  /** The dual of a row, for programs without integers. */
  public double dual(int row) {
    if (!hasDuals()) {
      throw new IllegalStateException("This solution has no duals");
    }
    return duals[row];
  }

  boolean hasDuals() {
    return duals != NONE;
  }

  private void requireValues() {
    if (!status.hasValues()) {
      throw new IllegalStateException("A solution that is " + status + " has no values");
    }
  }

  private static double[] sized(double[] numbers, int expected) {
    if (numbers.length != expected) {
      throw new IllegalArgumentException(
          "Expected " + expected + " numbers, not " + numbers.length);
    }
    return numbers;
  }
}

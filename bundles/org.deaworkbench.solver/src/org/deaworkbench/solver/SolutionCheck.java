package org.deaworkbench.solver;

/** Measures, without a solver, how far an answer is from being what it claims. */
public final class SolutionCheck {
  /** The error that an answer may have and still become a result. */
  public static final double ACCEPTABLE = 1e-6;

  /** An error so small that a backend need not try for a better answer. */
  public static final double CLEAN = 2e-9;

  private SolutionCheck() {}

  /**
   * The largest relative violation of the ranges, of integrality, and (without integers) of the
   * conditions under which the duals prove the values optimal. Infinite if a number is missing, and
   * 0 for an answer without values.
   */
  public static double error(LinearProgram program, Solution solution) {
    if (!solution.status().hasValues()) {
      return 0;
    }
    boolean linear = !program.hasIntegers();
    if (linear && !solution.hasDuals()) {
      return Double.POSITIVE_INFINITY;
    }
    double[] activity = new double[program.rows()];
    double[] size = new double[program.rows()];
    double worst = 0;
    for (int column = 0; column < program.columns(); column++) {
      double value = solution.value(column);
      double reducedCost = program.cost(column);
      double costSize = 1 + Math.abs(reducedCost);
      for (int entry = 0; entry < program.entries(column); entry++) {
        int row = program.entryRow(column, entry);
        double coefficient = program.entryValue(column, entry);
        activity[row] += coefficient * value;
        size[row] += Math.abs(coefficient * value);
        double price = linear ? coefficient * solution.dual(row) : 0;
        reducedCost -= price;
        costSize += Math.abs(price);
      }
      double pull = linear ? reducedCost / costSize : 0;
      worst =
          Math.max(
              worst,
              rangeError(
                  value, 1 + Math.abs(value), program.lower(column), program.upper(column), pull));
      if (program.isInteger(column)) {
        worst = Math.max(worst, Math.abs(value - Math.rint(value)));
      }
    }
    for (int row = 0; row < program.rows(); row++) {
      double pull = linear ? solution.dual(row) : 0;
      worst =
          Math.max(
              worst,
              rangeError(
                  activity[row],
                  1 + size[row],
                  program.rowLower(row),
                  program.rowUpper(row),
                  pull));
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  /** A positive pull is only optimal at the lower limit, and a negative one at the upper. */
  private static double rangeError(
      double value, double size, double low, double high, double pull) {
    double outside = Math.max(0, Math.max(low - value, value - high)) / size;
    double room = (pull > 0 ? value - low : high - value) / size;
    return Math.max(outside, Math.min(Math.abs(pull), room));
  }
}

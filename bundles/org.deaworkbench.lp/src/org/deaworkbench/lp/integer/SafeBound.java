package org.deaworkbench.lp.integer;

import org.deaworkbench.lp.Tolerances;

/**
 * What multipliers for the rows prove about every point within the bounds, after Neumaier and
 * Shcherbina. It uses nothing of the simplex but those, so an error there can only make a proof
 * weaker.
 */
final class SafeBound {

  private final ScaledProgram program;
  private final VariableBounds bounds;
  private final double[] noCosts;
  private final double[] prices;

  SafeBound(ScaledProgram program, VariableBounds bounds) {
    this.program = program;
    this.bounds = bounds;
    noCosts = new double[program.variableCount];
    prices = new double[program.rowCount];
  }

  /** A cost that no point is below; negative infinity if the duals prove none. */
  double leastCost(double[] duals) {
    return least(program.cost, duals, 1);
  }

  /** Whether the rows, added up with these multipliers times {@code sign}, can't be met. */
  boolean showsInfeasible(double[] multipliers, int sign) {
    return least(noCosts, multipliers, sign) > 0;
  }

  private double least(double[] costs, double[] multipliers, int sign) {
    double largest = takePrices(multipliers, sign);
    double sum = 0;
    double size = 0;
    for (int variable = 0; variable < program.variableCount; variable++) {
      double term = leastTerm(variable, costs[variable], largest);
      sum += term;
      size += Math.abs(term);
    }
    double least = sum - Tolerances.MACHINE_EPSILON * size;
    return Double.isNaN(least) ? Double.NEGATIVE_INFINITY : least;
  }

  /** Leaves out a row whose price pulls towards a side on which it has no limit. */
  private double takePrices(double[] multipliers, int sign) {
    double largest = 0;
    for (int row = 0; row < prices.length; row++) {
      double price = sign * multipliers[row];
      double limit = (price > 0 ? program.upper : program.lower)[program.firstSlack + row];
      prices[row] = Double.isFinite(limit) ? price : 0;
      largest = Math.max(largest, Math.abs(prices[row]));
    }
    return largest;
  }

  private double leastTerm(int variable, double cost, double largestPrice) {
    double reduced = cost - program.columns.dot(variable, prices);
    double size = Math.abs(cost) + program.columns.dotSize(variable, prices);
    double error = Tolerances.MACHINE_EPSILON * size;
    double low = bounds.lower[variable];
    double high = bounds.upper[variable];
    // Towards an open side, a reduced cost within the error of the multipliers counts as 0.
    if (Double.isInfinite(high - low)
        && Math.abs(reduced) <= Tolerances.BACKWARD_ERROR * (size + largestPrice)) {
      double side = Double.isFinite(low) ? low : Double.isFinite(high) ? high : 0;
      return reduced * side - error * Math.abs(side);
    }
    return Math.min(
        leastProduct(reduced - error, low, high), leastProduct(reduced + error, low, high));
  }

  private static double leastProduct(double factor, double low, double high) {
    return factor == 0 ? 0 : factor * (factor > 0 ? low : high);
  }
}

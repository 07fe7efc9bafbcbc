package org.deaworkbench.lp.dense;

import org.deaworkbench.lp.Tolerances;

/**
 * Reads an optimum: which columns could improve it, which are tied with it, and which values are
 * rounding. A column outside the program is given as in {@link DenseProgram#addColumn}.
 */
public final class OptimalFace {

  /** Large duals must not make a column that costs something pass for a tie. */
  private static final double WIDEST_TIE = Tolerances.INHERITED_ERROR;

  /** Whether it comes from exact arithmetic. */
  boolean isExact;

  /** Whether only a reduced cost of exactly 0 makes a tie. */
  boolean isStrict;

  boolean isComputed;
  boolean hasFalseTies;

  private final DenseProgram lp;
  private final Certificate certificate;
  private final ExactSimplex exact;

  /**
   * Of the outside column that was last measured: its reduced cost with the sign turned, the terms
   * of that, and its scale.
   */
  private double reducedProfit;

  private double terms;
  private double scale;

  OptimalFace(DenseProgram lp, Certificate certificate, ExactSimplex exact) {
    this.lp = lp;
    this.certificate = certificate;
    this.exact = exact;
  }

  public boolean isExact() {
    return isExact;
  }

  /** The most that rounding can add to a reduced cost with terms of this size. */
  public double rounding(double size) {
    return lp.rows * Tolerances.MACHINE_EPSILON * size;
  }

  /** No column of this scale is tied if it loses more, in the data's units. */
  public double widestTie(double size) {
    return WIDEST_TIE * size / lp.costFactor;
  }

  /** Whether an outside column could lower the cost. One that rounding leaves in doubt could. */
  public boolean couldImprove(double[] source, int from, double least) {
    measure(source, from, least);
    double harmless =
        isExact
            ? 0
            : Math.min(
                Tolerances.BACKWARD_ERROR * (isComputed ? terms + scale : terms),
                Tolerances.DUAL_FEASIBILITY * scale);
    return reducedProfit > harmless - rounding(terms);
  }

  /** Whether an outside column could join at no cost. */
  public boolean isTied(double[] source, int from, double least) {
    measure(source, from, least);
    boolean tied = -reducedProfit <= (isStrict ? rounding(terms) : scale * tie(terms / scale));
    hasFalseTies |= tied && isRealCost(-reducedProfit, terms + scale * unit());
    return tied;
  }

  /**
   * Whether a column was taken for a tie, though exact arithmetic could show that it costs more.
   */
  public boolean hasFalseTies() {
    return hasFalseTies;
  }

  public boolean isTied(int column) {
    if (isStrict) {
      return exact.isTied(column);
    }
    double cost = Math.abs(isExact ? exact.reducedCost(column) : certificate.reducedCost(column));
    boolean tied =
        cost <= WIDEST_TIE && (cost <= tie(0) || cost <= tie(certificate.columnTerms(column)));
    hasFalseTies |=
        tied
            && cost > Tolerances.CANCELLATION * unit()
            && isRealCost(cost, certificate.columnTerms(column));
    return tied;
  }

  /** Fixes each column whose move would raise the cost, which leaves exactly the optima. */
  public void keepOnlyOptima() {
    for (int column = 0; column < lp.columns; column++) {
      double value = lp.values[column];
      if ((value == lp.lower[column] || value == lp.upper[column])
          && !lp.isFixed(column)
          && !isTied(column)) {
        lp.lower[column] = value;
        lp.upper[column] = value;
      }
    }
  }

  /**
   * How far later goals may move this one's cost, in the data's units, through what seemed ties.
   */
  public double allowedDrift() {
    return (isComputed ? 100 : 1)
        * Tolerances.OPTIMALITY_GAP
        * (Math.abs(lp.objective()) + unit() / lp.costFactor);
  }

  /** Whether the column could have another value, in the data's units, and no row would notice. */
  public boolean isAsGoodAs(int column, double other) {
    double difference = Math.abs(lp.values[column] - other / lp.columnFactors[column]);
    boolean inRows = false;
    for (int row = 0; difference > 0 && row < lp.rows; row++) {
      double entry = Math.abs(lp.entries[column * lp.width + row]);
      inRows |= entry > 0;
      if (difference * entry
          > Tolerances.PRIMAL_FEASIBILITY * (certificate.rowTerms[row] + (isComputed ? 1 : 0))) {
        return false;
      }
    }
    return inRows || difference <= Tolerances.PRIMAL_FEASIBILITY;
  }

  /** Takes only exact ties from now on, if the optimum in hand is exact. Says whether it is. */
  public boolean tightenTies() {
    isStrict = isExact;
    hasFalseTies &= !isExact;
    return isExact;
  }

  private boolean isRealCost(double cost, double size) {
    return cost > Tolerances.CANCELLATION * size
        && !isComputed
        && !isStrict
        && lp.rows <= CertifiedSolver.MOST_EXACT_ROWS;
  }

  private double tie(double size) {
    return isStrict ? 0 : Math.min(Tolerances.EQUALITY * (size + unit()), WIDEST_TIE);
  }

  /** What scaled costs are small beside: 1, unless the objective's terms are far less. */
  private double unit() {
    return isComputed ? 1 : Math.min(1, certificate.objectiveTerms);
  }

  private void measure(double[] source, int from, double least) {
    reducedProfit = 0;
    terms = 0;
    scale = least;
    for (int row = 0; row < lp.rows; row++) {
      double entry = source[from + row] * lp.rowFactors[row];
      reducedProfit += entry * lp.duals[row];
      terms += Math.abs(entry * lp.duals[row]);
      scale = Math.abs(entry) > scale ? Math.abs(entry) : scale;
    }
    scale = scale == 0 ? 1 : scale;
  }
}

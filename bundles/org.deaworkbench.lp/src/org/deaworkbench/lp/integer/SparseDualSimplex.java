package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.deaworkbench.lp.Tolerances;

/**
 * The dual simplex method for a node's relaxation, from the last basis. Whatever the outcome,
 * {@link #bound} is a {@link SafeBound}.
 */
final class SparseDualSimplex {
  enum Outcome {
    /** The values are feasible, and as near to the bound as could be had. */
    SOLVED,
    /** Nothing in the node costs less than the cutoff, or nothing in it is feasible. */
    EXCLUDED,
    FAILED,
    STOPPED
  }

  private enum Step {
    TAKEN,
    INFEASIBLE,
    STUCK
  }

  /** For each round, how far the costs may be shifted. A round ends by undoing shifts. */
  private static final double[] COST_SHIFTS = {
    Tolerances.DUAL_FEASIBILITY,
    Tolerances.BACKWARD_ERROR,
    Tolerances.CANCELLATION,
    Tolerances.LAST_DIGITS
  };

  private static final double PERTURBATION_IN_TOLERANCES = 1000;

  /** A node's bound must be tighter than the gap at which nodes are pruned. */
  private static final double CLOSED_GAP = Tolerances.OPTIMALITY_GAP / 10;

  /** The least pivot that is tried first, and the least that is taken if there is no other. */
  private static final double SAFE_PIVOT = 10 * Tolerances.STABLE_PIVOT;

  private static final double SMALLEST_PIVOT = Tolerances.PIVOT / 10;

  private static final int MOST_DEGENERATE_PIVOTS = 50;
  private static final int PIVOTS_BETWEEN_CHECKS = 8;
  private static final int PIVOTS_PER_ROW = 40;

  private final ScaledProgram program;
  private final VariableBounds bounds;
  private final BooleanSupplier mustStop;
  private final DualFeasibleBasis current;
  private final PrimalInfeasibilities infeasibilities;
  private final PivotRow pivotRow;
  private final SafeBound safeBound;
  private final double[] pivotColumn;
  private final double[] flipped;
  private double bound;
  private int degeneratePivots;

  SparseDualSimplex(ScaledProgram program, VariableBounds bounds, BooleanSupplier mustStop) {
    this.program = program;
    this.bounds = bounds;
    this.mustStop = mustStop;
    current = new DualFeasibleBasis(program, bounds);
    infeasibilities = new PrimalInfeasibilities(program, bounds, current);
    pivotRow = new PivotRow(program, bounds, current);
    safeBound = new SafeBound(program, bounds);
    pivotColumn = new double[program.rowCount];
    flipped = new double[program.rowCount];
  }

  /** A cost that nothing in the node is below, in the program's own terms, as the cutoff is. */
  double bound() {
    return bound * program.costUnit;
  }

  /** A column's value in the program's own terms. */
  double value(int column) {
    return current.value[column] * program.unit[column];
  }

  double[] duals() {
    double[] duals = current.duals();
    Arrays.setAll(
        duals, row -> duals[row] * program.costUnit / program.unit[program.firstSlack + row]);
    return duals;
  }

  Outcome solve(double cutoff) {
    bound = Double.NEGATIVE_INFINITY;
    Outcome outcome = solveWithArtificialBounds(cutoff / program.costUnit);
    if (outcome == Outcome.FAILED) {
      current.basis.takeSlacks();
      infeasibilities.resetWeights();
      outcome = solveWithArtificialBounds(cutoff / program.costUnit);
    }
    return outcome;
  }

  private Outcome solveWithArtificialBounds(double cutoff) {
    while (true) {
      Outcome outcome = solveInRounds(cutoff);
      boolean unproven = outcome == Outcome.SOLVED && bound == Double.NEGATIVE_INFINITY;
      if (outcome != Outcome.FAILED && !unproven) {
        return outcome;
      }
      if (!current.usesArtificialBound() || !bounds.widen()) {
        return Outcome.FAILED;
      }
    }
  }

  private Outcome solveInRounds(double cutoff) {
    infeasibilities.tolerateNone();
    for (int round = 0; round < COST_SHIFTS.length; round++) {
      if (round > 0) {
        current.basis.factorise();
      }
      current.restart(COST_SHIFTS[round]);
      Outcome outcome = iterate(cutoff, COST_SHIFTS[round]);
      if (outcome != Outcome.SOLVED) {
        return outcome;
      }
      if (proves(cutoff)) {
        return Outcome.EXCLUDED;
      }
      double cost = current.cost();
      if (cost - bound <= CLOSED_GAP * (Math.min(1, 1 / program.costUnit) + Math.abs(cost))) {
        break;
      }
    }
    return Outcome.SOLVED;
  }

  private boolean proves(double cutoff) {
    bound = Math.max(bound, safeBound.leastCost(current.duals()));
    return bound >= cutoff;
  }

  private Outcome iterate(double cutoff, double tolerance) {
    degeneratePivots = 0;
    for (int pivots = 1; pivots < PIVOTS_PER_ROW * (25 + program.rowCount); pivots++) {
      if (pivots % PIVOTS_BETWEEN_CHECKS == 0) {
        if (mustStop.getAsBoolean()) {
          return Outcome.STOPPED;
        }
        if (current.cost() > cutoff && proves(cutoff)) {
          return Outcome.EXCLUDED;
        }
      }
      int row = chooseRow();
      if (row == PrimalInfeasibilities.NONE) {
        return Double.isFinite(current.cost()) ? Outcome.SOLVED : Outcome.FAILED;
      }
      Step step = iterateOn(row, tolerance);
      if (step == Step.INFEASIBLE) {
        bound = Double.POSITIVE_INFINITY;
        return Outcome.EXCLUDED;
      }
      if (step == Step.STUCK) {
        break;
      }
    }
    return Outcome.FAILED;
  }

  private int chooseRow() {
    if (current.basis.needsRefactorising()) {
      current.refactorise();
    }
    int row = infeasibilities.chooseRow();
    if (row != PrimalInfeasibilities.NONE) {
      return row;
    }
    current.refineValues();
    return infeasibilities.chooseRow();
  }

  private Step iterateOn(int row, double tolerance) {
    int leaving = current.basis.variable(row);
    double excess = infeasibilities.excess(leaving);
    double tolerable = infeasibilities.tolerable(leaving);
    pivotRow.compute(row);
    int entering = pivotRow.chooseColumn(excess, tolerable, SAFE_PIVOT, tolerance);
    if (entering == PivotRow.NONE) {
      if (Math.abs(excess) <= tolerable) {
        infeasibilities.tolerate(leaving);
        return Step.TAKEN;
      }
      if (safeBound.showsInfeasible(pivotRow.multipliers, excess > 0 ? 1 : -1)) {
        return Step.INFEASIBLE;
      }
      if (!current.basis.isFresh()) {
        current.refactorise();
        return Step.TAKEN;
      }
      entering = pivotRow.chooseColumn(excess, tolerable, SMALLEST_PIVOT, tolerance);
    }
    return entering == PivotRow.NONE ? Step.STUCK : pivot(row, entering, excess > 0, tolerance);
  }

  private Step pivot(int row, int entering, boolean toUpper, double tolerance) {
    Arrays.fill(pivotColumn, 0);
    program.columns.addTo(pivotColumn, entering, 1);
    current.basis.ftran(pivotColumn);
    double mismatch = Math.abs(pivotColumn[row] / pivotRow.entry(entering) - 1);
    if (mismatch > Tolerances.SIGNIFICANCE && !current.basis.isFresh()) {
      current.refactorise();
      return Step.TAKEN;
    }
    if (!(mismatch < 0.1)) {
      return Step.STUCK;
    }
    int leaving = current.basis.variable(row);
    updateDuals(entering, leaving, tolerance);
    updateValues(row, entering, toUpper);
    infeasibilities.updateWeights(row, entering, pivotRow.multipliers, pivotColumn);
    current.basis.update(row, entering, pivotColumn);
    if (degeneratePivots > MOST_DEGENERATE_PIVOTS) {
      current.perturb(PERTURBATION_IN_TOLERANCES * tolerance);
      degeneratePivots = 0;
    }
    return Step.TAKEN;
  }

  private void updateDuals(int entering, int leaving, double tolerance) {
    double room = current.direction(entering) * current.reducedCost[entering];
    degeneratePivots = room > tolerance ? 0 : degeneratePivots + 1;
    if (room < 0) {
      current.shiftCost(entering, -current.reducedCost[entering]);
    }
    double step = current.reducedCost[entering] / pivotRow.entry(entering);
    pivotRow.reduceCosts(step);
    current.reducedCost[entering] = 0;
    current.reducedCost[leaving] = -step;
  }

  private void updateValues(int row, int entering, boolean toUpper) {
    if (pivotRow.applyFlips(flipped)) {
      current.basis.ftran(flipped);
      current.moveBasics(flipped, 1);
      Arrays.fill(flipped, 0);
    }
    int leaving = current.basis.variable(row);
    double target = (toUpper ? bounds.workingUpper : bounds.workingLower)[leaving];
    double step = (current.value[leaving] - target) / pivotColumn[row];
    current.moveBasics(pivotColumn, step);
    current.value[entering] += step;
    current.moveToBound(leaving, toUpper);
  }
}

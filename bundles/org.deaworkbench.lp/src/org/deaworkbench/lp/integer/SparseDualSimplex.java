package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Solves the program in fractions within the box as it now stands, from the last basis. Whatever
 * the outcome, {@link #bound} has a {@link SafeBound}.
 */
final class SparseDualSimplex {
  enum Outcome {
    /** The values are feasible, and as near to the bound as could be had. */
    SOLVED,
    /** Nothing in the box costs less than the cutoff, or nothing in it is feasible. */
    EXCLUDED,
    FAILED,
    STOPPED
  }

  private enum Step {
    TAKEN,
    INFEASIBLE,
    STUCK
  }

  /** For each round, how far the costs may be shifted unawares. A round ends by undoing shifts. */
  private static final double[] TOLERANCES = {1e-10, 1e-12, 1e-13, 1e-14};

  private static final double PERTURBATION_IN_TOLERANCES = 1000;
  private static final double CLOSED_GAP = 1e-10;
  private static final double SAFE_PIVOT = 1e-8;
  private static final double SMALLEST_PIVOT = 1e-12;
  private static final double PIVOT_MISMATCH = 1e-7;
  private static final int MOST_IDLE_PIVOTS = 50;
  private static final int PIVOTS_BETWEEN_CHECKS = 8;
  private static final int PIVOTS_PER_ROW = 40;

  private final ScaledProgram program;
  private final VariableBounds box;
  private final BooleanSupplier mustStop;
  private final DualFeasibleBasis vertex;
  private final PrimalInfeasibilities violations;
  private final PivotRow pivotRow;
  private final SafeBound proof;
  private final double[] solved;
  private final double[] flipped;
  private double bound;
  private int idlePivots;

  SparseDualSimplex(ScaledProgram program, VariableBounds box, BooleanSupplier mustStop) {
    this.program = program;
    this.box = box;
    this.mustStop = mustStop;
    vertex = new DualFeasibleBasis(program, box);
    violations = new PrimalInfeasibilities(program, box, vertex);
    pivotRow = new PivotRow(program, box, vertex);
    proof = new SafeBound(program, box);
    solved = new double[program.height];
    flipped = new double[program.height];
  }

  /** A cost that nothing in the box is below, in the program's own terms, as the cutoff is. */
  double bound() {
    return bound * program.costUnit;
  }

  /** A column's value in the program's own terms. */
  double value(int column) {
    return vertex.value[column] * program.unit[column];
  }

  Outcome solve(double cutoff) {
    bound = Double.NEGATIVE_INFINITY;
    Outcome outcome = solveWithinFences(cutoff / program.costUnit);
    if (outcome == Outcome.FAILED) {
      vertex.basis.takeSlacks();
      violations.resetWeights();
      outcome = solveWithinFences(cutoff / program.costUnit);
    }
    return outcome;
  }

  private Outcome solveWithinFences(double cutoff) {
    while (true) {
      Outcome outcome = solveInRounds(cutoff);
      boolean unproven = outcome == Outcome.SOLVED && bound == Double.NEGATIVE_INFINITY;
      if (outcome != Outcome.FAILED && !unproven) {
        return outcome;
      }
      if (!vertex.restsOnFence() || !box.widen()) {
        return Outcome.FAILED;
      }
    }
  }

  private Outcome solveInRounds(double cutoff) {
    violations.forgiveNone();
    for (int round = 0; round < TOLERANCES.length; round++) {
      if (round > 0) {
        vertex.basis.factorise();
      }
      vertex.restart(TOLERANCES[round]);
      Outcome outcome = iterate(cutoff, TOLERANCES[round]);
      if (outcome != Outcome.SOLVED) {
        return outcome;
      }
      if (proves(cutoff)) {
        return Outcome.EXCLUDED;
      }
      double cost = vertex.cost();
      if (cost - bound <= CLOSED_GAP * (Math.min(1, 1 / program.costUnit) + Math.abs(cost))) {
        break;
      }
    }
    return Outcome.SOLVED;
  }

  private boolean proves(double cutoff) {
    bound = Math.max(bound, proof.leastCost(vertex.duals()));
    return bound >= cutoff;
  }

  private Outcome iterate(double cutoff, double tolerance) {
    idlePivots = 0;
    for (int pivots = 1; pivots < PIVOTS_PER_ROW * (25 + program.height); pivots++) {
      if (pivots % PIVOTS_BETWEEN_CHECKS == 0) {
        if (mustStop.getAsBoolean()) {
          return Outcome.STOPPED;
        }
        if (vertex.cost() > cutoff && proves(cutoff)) {
          return Outcome.EXCLUDED;
        }
      }
      int row = nextRow();
      if (row == PrimalInfeasibilities.NONE) {
        return Double.isFinite(vertex.cost()) ? Outcome.SOLVED : Outcome.FAILED;
      }
      Step step = mend(row, tolerance);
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

  private int nextRow() {
    if (vertex.basis.isWorn()) {
      vertex.refresh();
    }
    int row = violations.worstRow();
    if (row != PrimalInfeasibilities.NONE) {
      return row;
    }
    vertex.correctValues();
    return violations.worstRow();
  }

  private Step mend(int row, double tolerance) {
    int leaving = vertex.basis.variable(row);
    double excess = violations.excess(leaving);
    double forgivable = violations.forgivable(leaving);
    pivotRow.compute(row);
    int entering = pivotRow.choose(excess, forgivable, SAFE_PIVOT, tolerance);
    if (entering == PivotRow.NONE) {
      if (Math.abs(excess) <= forgivable) {
        violations.forgive(leaving);
        return Step.TAKEN;
      }
      if (proof.showsInfeasible(pivotRow.multipliers, excess > 0 ? 1 : -1)) {
        return Step.INFEASIBLE;
      }
      if (!vertex.basis.isFresh()) {
        vertex.refresh();
        return Step.TAKEN;
      }
      entering = pivotRow.choose(excess, forgivable, SMALLEST_PIVOT, tolerance);
    }
    return entering == PivotRow.NONE ? Step.STUCK : pivot(row, entering, excess > 0, tolerance);
  }

  private Step pivot(int row, int entering, boolean toCeiling, double tolerance) {
    Arrays.fill(solved, 0);
    program.columns.addTo(solved, entering, 1);
    vertex.basis.solve(solved);
    double mismatch = Math.abs(solved[row] / pivotRow.entry(entering) - 1);
    if (mismatch > PIVOT_MISMATCH && !vertex.basis.isFresh()) {
      vertex.refresh();
      return Step.TAKEN;
    }
    if (!(mismatch < 0.1)) {
      return Step.STUCK;
    }
    int leaving = vertex.basis.variable(row);
    moveDuals(entering, leaving, tolerance);
    moveValues(row, entering, toCeiling);
    violations.reweigh(row, entering, pivotRow.multipliers, solved);
    vertex.basis.exchange(row, entering, solved);
    if (idlePivots > MOST_IDLE_PIVOTS) {
      vertex.perturb(PERTURBATION_IN_TOLERANCES * tolerance);
      idlePivots = 0;
    }
    return Step.TAKEN;
  }

  private void moveDuals(int entering, int leaving, double tolerance) {
    double room = vertex.direction(entering) * vertex.reduced[entering];
    idlePivots = room > tolerance ? 0 : idlePivots + 1;
    if (room < 0) {
      vertex.shiftCost(entering, -vertex.reduced[entering]);
    }
    double step = vertex.reduced[entering] / pivotRow.entry(entering);
    pivotRow.reduceCosts(step);
    vertex.reduced[entering] = 0;
    vertex.reduced[leaving] = -step;
  }

  private void moveValues(int row, int entering, boolean toCeiling) {
    if (pivotRow.flipPassed(flipped)) {
      vertex.basis.solve(flipped);
      vertex.moveBasics(flipped, 1);
      Arrays.fill(flipped, 0);
    }
    int leaving = vertex.basis.variable(row);
    double target = (toCeiling ? box.ceiling : box.floor)[leaving];
    double step = (vertex.value[leaving] - target) / solved[row];
    vertex.moveBasics(solved, step);
    vertex.value[entering] += step;
    vertex.rest(leaving, toCeiling);
  }
}

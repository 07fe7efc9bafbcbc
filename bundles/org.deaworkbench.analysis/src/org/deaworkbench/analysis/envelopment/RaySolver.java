package org.deaworkbench.analysis.envelopment;

import java.util.Optional;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.lp.pivoting.VectorRing;

/**
 * A short cut for programs that {@linkplain Program#isRay only move along a ray}, as radial ones
 * do. They differ in one column, so dual simplex steps lead from the facet of one to that of the
 * next. The steps look only at the points that mattered lately. The walk gives up on anything that
 * is hard or that {@link RayCertificate} does not pass. For one thread.
 */
final class RaySolver {
  /** More points make each step dearer, and fewer leave more to be found in further rounds. */
  private static final int POINTS = 320;

  private static final int MOST_ROUNDS = 6;
  private static final double ROUNDING = 1e-13;
  private static final double SMALLEST_PIVOT = 1e-9;

  private final RayBasis basis;
  private final Footholds footholds;
  private final RayCertificate proof;
  private final VectorRing columns;
  private final int[] names;
  private final double[] heights;
  private final double[] pivotRow;
  private final double[] levels;
  private final double[] entries;
  private int steps;

  RaySolver(Technology technology, Candidates candidates, Returns returns) {
    basis = new RayBasis(technology, returns);
    footholds = new Footholds(basis);
    proof = new RayCertificate(basis, candidates);
    int slacks = returns == Returns.VARIABLE ? basis.rows - 1 : basis.rows;
    names = new int[slacks + POINTS];
    columns = new VectorRing(basis.rows, names.length, slacks);
    heights = new double[names.length];
    pivotRow = new double[names.length];
    levels = new double[basis.rows];
    entries = new double[basis.width];
    for (int slack = 0; slack < slacks; slack++) {
      show(slack);
    }
    if (candidates.points().length <= POINTS) {
      for (int point : candidates.points()) {
        show(basis.nameOf(point));
      }
    }
  }

  /** Empty if the program must be solved in the usual way. */
  Optional<Optimum> solve(Program program) {
    basis.aim(program);
    int start = footholds.nearest();
    for (int round = 0; start >= 0 && round < MOST_ROUNDS; round++) {
      footholds.restore(start);
      if (!walk()) {
        break;
      }
      int[] above = proof.improvingPoints(program);
      if (above.length == 0) {
        Optional<Optimum> optimum = proof.optimum(program, levels);
        if (optimum.isPresent() && steps > 0) {
          footholds.add();
        }
        return optimum;
      }
      for (int point : above) {
        show(basis.nameOf(point));
      }
    }
    return Optional.empty();
  }

  /** Takes the usual way's answer to the program just given up on as a place to start from. */
  void addWarmStart(Facet facet) {
    if (basis.adopt(facet)) {
      footholds.add();
    }
  }

  private void show(int name) {
    basis.write(name, entries, 0);
    names[columns.add(entries, 0)] = name;
  }

  /** Says whether it reached a feasible basis. */
  private boolean walk() {
    double fall = 0;
    for (steps = 0; steps < 10 * basis.rows; steps++) {
      int leaving = mostNegative();
      if (leaving < 0) {
        return true;
      }
      if (steps == 0) {
        columns.times(basis.inverse, 0, heights);
      } else {
        lower(fall);
      }
      columns.times(basis.inverse, leaving * basis.width, pivotRow);
      int entering = firstToRise();
      if (entering < 0) {
        return false;
      }
      fall = heights[entering] / pivotRow[entering];
      basis.enter(names[entering], leaving);
    }
    return false;
  }

  private int mostNegative() {
    PackedVectors.times(basis.inverse, basis.rows, basis.width, basis.rightSide, 0, levels);
    int worst = -1;
    double lowest = -ROUNDING;
    for (int position = 1; position < basis.rows; position++) {
      if (levels[position] < lowest && !basis.isFree(basis.names[position])) {
        lowest = levels[position];
        worst = position;
      }
    }
    return worst;
  }

  private void lower(double fall) {
    for (int i = 0, count = columns.size(); i < count; i++) {
      heights[i] -= fall * pivotRow[i];
    }
  }

  /** The column that the plane meets first as it turns about the columns that stay. */
  private int firstToRise() {
    int best = -1;
    double least = Double.MAX_VALUE;
    for (int i = 0, count = columns.size(); i < count; i++) {
      if (heights[i] > least * pivotRow[i] && pivotRow[i] < -SMALLEST_PIVOT) {
        least = heights[i] / pivotRow[i];
        best = i;
      }
    }
    return best;
  }
}

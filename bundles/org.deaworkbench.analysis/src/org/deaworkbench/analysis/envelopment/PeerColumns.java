package org.deaworkbench.analysis.envelopment;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.DenseProgram;
import org.deaworkbench.lp.dense.OptimalFace;

/**
 * A {@link Program} over some of the points, as the solver sees it, and the pricing that brings in
 * the others. Each row is scaled by the unit's own value, so tolerances mean the same for every
 * unit.
 */
final class PeerColumns {
  /** Keeps a value that is 0 but for rounding from blowing up its row. */
  private static final double SMALLEST_ROW_SCALE = 1e-6;

  /** The benchmark turns it off, to show that it pays. */
  private static final boolean SCREENS = !Boolean.getBoolean("dea.without.screening");

  final DenseProgram lp;

  private final Technology technology;
  private final Candidates candidates;
  private final Program program;
  private final OptimalFace optimalFace;
  private final WorkArrays work = WorkArrays.ofThisThread();

  /** Without a cap on size, small points are scaled up. */
  private final double leastScale;

  /** The points outside that the goals so far have not ruled out; empty while that is all. */
  private Optional<int[]> tied = Optional.empty();

  private Plane plane;

  /** The points outside that were near the plane at the last pricing. */
  private int[] near = new int[0];

  private int nearCount;

  private final boolean screens;

  PeerColumns(
      Technology technology, Candidates candidates, Program program, CertifiedSolver solver) {
    this.technology = technology;
    this.candidates = candidates;
    this.program = program;
    screens = SCREENS && !technology.isThin();
    optimalFace = solver.optimalFace();
    lp = solver.begin(program.rows, program.computed);
    leastScale = Double.isFinite(program.size().upper) ? 1 : 0;
    for (int row = 0; row < program.rows; row++) {
      lp.setRow(
          row, program.rightSide[row], rowScale(row, program.computed ? SMALLEST_ROW_SCALE : 0));
    }
    for (Program.Variable variable : program.variables) {
      lp.addColumn(variable.entries, 0, variable.lower, variable.upper, 0);
    }
    work.clearPoints(technology.points());
    if (program.excluded != Program.NO_UNIT
        && !technology.isShared(technology.pointOf(program.excluded))) {
      work.mark(technology.pointOf(program.excluded));
    }
  }

  int ownColumns() {
    return program.variables.size();
  }

  /** The point of a column, or -1 if it is not a point's. */
  int pointOf(int column) {
    return work.pointOf(column);
  }

  /** Adds a point that is not excluded or there already, and says whether it did. */
  boolean add(int point) {
    boolean isNew = work.mark(point);
    if (isNew) {
      work.place(
          point,
          lp.addColumn(
              technology.columns(),
              technology.start(point),
              0,
              Double.POSITIVE_INFINITY,
              leastScale));
    }
    return isNew;
  }

  /** The duals at the last pricing. */
  Plane plane() {
    return plane;
  }

  /** Adds the few points that would improve the optimum most, and says whether there were any. */
  boolean addImproving() {
    double[] weights = new double[program.activity.length];
    for (int factor = 0; factor < weights.length; factor++) {
      weights[factor] = lp.dual(factor);
    }
    plane = new Plane(weights, lp.dual(weights.length));
    // Exact ties look like improvements here, and each exact round prices all columns anew.
    TopItems best =
        new TopItems(
            optimalFace.isExact()
                ? Math.max(program.rows + 1, lp.columns() / 2)
                : program.rows + 1);
    if (tied.isPresent()) {
      for (int point : tied.get()) {
        offer(
            best,
            point,
            plane.reducedProfit(technology.columns(), technology.start(point)),
            Double.POSITIVE_INFINITY);
      }
    } else if (!plane.isZero()) {
      priceAll(best);
    }
    int[] improving = best.items();
    for (int point : improving) {
      add(point);
    }
    return improving.length > 0;
  }

  /** Notes the points that may be tied too, in case that none improves. */
  @Hot
  private void priceAll(TopItems best) {
    double terms = candidates.largestTerms(plane);
    double floor = -optimalFace.rounding(terms);
    double lowestTie = floor - optimalFace.widestTie(largestScale());
    double clear = Tolerances.SIGNIFICANCE * terms;
    nearCount = 0;
    if (!screens) {
      double[] reducedProfits = candidates.reducedProfits(plane, work);
      int[] points = candidates.points();
      for (int i = 0; i < points.length; i++) {
        if (reducedProfits[i] > floor && reducedProfits[i] > best.threshold()) {
          offer(best, points[i], reducedProfits[i], clear);
        }
      }
      for (int i = 0; best.isEmpty() && i < points.length; i++) {
        if (reducedProfits[i] >= lowestTie) {
          noteNear(points[i]);
        }
      }
      return;
    }
    candidates.screen(plane, lowestTie, clear, work, best, this::noteNear);
    for (int i = 0, count = best.isEmpty() ? nearCount : 0; i < count; i++) {
      double reducedProfit = plane.reducedProfit(technology.columns(), technology.start(near[i]));
      if (reducedProfit > floor && reducedProfit > best.threshold()) {
        offer(best, near[i], reducedProfit, clear);
      }
    }
  }

  private void noteNear(int point) {
    near = nearCount < near.length ? near : Arrays.copyOf(near, 2 * nearCount + 4);
    near[nearCount++] = point;
  }

  /**
   * Rules out the points outside that would worsen the goal just met, and returns the others,
   * perhaps with some that are inside. If it gives up, it rules out none.
   */
  int[] keepTied(BooleanSupplier givesUp) {
    if (plane.isZero()) {
      return tied.orElse(candidates.points());
    }
    int[] kept = tied.isPresent() ? tied.get().clone() : Arrays.copyOf(near, nearCount);
    int count = 0;
    for (int point : kept) {
      if (isTied(point)) {
        kept[count++] = point;
      }
      if (givesUp.getAsBoolean()) {
        return candidates.points();
      }
    }
    tied = Optional.of(Arrays.copyOf(kept, count));
    return tied.get();
  }

  void addTied() {
    Arrays.stream(tied.orElse(candidates.points())).forEach(this::add);
  }

  /** A point's entries, in scaled rows. */
  double[] scaled(int point) {
    double[] column = new double[program.rows];
    Arrays.setAll(
        column, row -> technology.columns()[technology.start(point) + row] * lp.rowFactor(row));
    return column;
  }

  /** A column's largest entry beside the unit's own values, which no unit of measure affects. */
  double sizeOf(int column) {
    boolean own = column < ownColumns();
    double[] entries = own ? program.variables.get(column).entries : technology.columns();
    int from = own ? 0 : technology.start(pointOf(column));
    double largest = own ? 0 : leastScale;
    for (int row = 0; row < (own ? program.rows : program.activity.length); row++) {
      largest =
          Math.max(largest, Math.abs(entries[from + row]) / rowScale(row, SMALLEST_ROW_SCALE));
    }
    return largest == 0 ? 1 : largest;
  }

  @Hot
  private void offer(TopItems best, int point, double reducedProfit, double clear) {
    if (!work.isMarked(point)
        && (reducedProfit > clear
            || optimalFace.couldImprove(
                technology.columns(), technology.start(point), leastScale))) {
      best.offer(point, reducedProfit);
    }
  }

  private boolean isTied(int point) {
    return !work.isMarked(point)
        && optimalFace.isTied(technology.columns(), technology.start(point), leastScale);
  }

  /** No candidate's scale is above this. */
  private double largestScale() {
    double largest = 1;
    for (int factor = 0; factor < program.activity.length; factor++) {
      double scale = candidates.largest(factor) * lp.rowFactor(factor);
      largest = scale > largest ? scale : largest;
    }
    return largest;
  }

  private double rowScale(int row, double leastShareOfMean) {
    if (row >= program.activity.length) {
      return 1;
    }
    double mean = technology.data().scale(row);
    double own = Math.abs(program.activity[row]);
    return own == 0 ? mean : own > leastShareOfMean * mean ? own : leastShareOfMean * mean;
  }
}

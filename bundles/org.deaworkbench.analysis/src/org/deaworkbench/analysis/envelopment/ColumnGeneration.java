package org.deaworkbench.analysis.envelopment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.deaworkbench.analysis.TieBreaks;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;
import org.deaworkbench.solver.internal.Span;

/**
 * Solves a {@link Program} exactly while showing the solver only a few points. The others are
 * priced with the duals, and join while any of them would improve the goal.
 *
 * <p>After each goal, every column with a reduced cost is fixed, which leaves exactly the goal's
 * optima. If the columns left are independent there is only one, and the later goals are skipped.
 */
final class ColumnGeneration {
  private static final double IMPROVES = 1e-10;
  private static final double TIES = 1e-9;
  private static final double INFEASIBLE_ABOVE = 1e-8;
  private static final double ZERO = 1e-11;
  private static final double ZERO_BESIDE_LARGEST = 1e-13;

  private final Technology technology;
  private final Candidates candidates;
  private final Program program;
  private final Worker worker;
  private final ScaledProgram scaled;
  private final LinearProgram lp;
  private final int excludedPoint;

  /** The candidates, by index, that are not in the program and not yet ruled out by a goal. */
  private final BitSet outside = new BitSet();

  private Solution solution;
  private double[] heights;
  private double goalScale;

  ColumnGeneration(Technology technology, Candidates candidates, Program program, Worker worker) {
    this.technology = technology;
    this.candidates = candidates;
    this.program = program;
    this.worker = worker;
    scaled = new ScaledProgram(technology, program);
    lp = scaled.lp;
    boolean excludes =
        program.excluded != Program.NO_UNIT
            && !technology.isShared(technology.pointOf(program.excluded));
    excludedPoint = excludes ? technology.pointOf(program.excluded) : -1;
    outside.set(0, candidates.size());
  }

  void start(int point) {
    if (point != excludedPoint) {
      scaled.addPoint(point);
    }
  }

  /** Starts from a facet's points, which must be the first, and suggests its basis if that fits. */
  void startFrom(Facet facet) {
    int[] basis =
        Arrays.copyOf(facet.variables(), facet.variables().length + facet.points().length);
    for (int i = 0; i < facet.points().length; i++) {
      start(facet.points()[i]);
      basis[facet.variables().length + i] = scaled.ownColumns() + i;
    }
    boolean known =
        facet.variables().length == 0
            || facet.variables()[facet.variables().length - 1] < scaled.ownColumns();
    if (known && lp.columns() == scaled.ownColumns() + facet.points().length) {
      lp.suggestBasis(basis);
    }
  }

  /**
   * Without {@code skipIdleGoals}, every goal is solved even where the duals show that it changes
   * nothing.
   */
  Outcome solve(boolean skipIdleGoals) {
    goalScale = scaled.setGoal(program.goals.get(0));
    Status status = optimise();
    if (status == Status.INFEASIBLE && findFeasiblePeers()) {
      scaled.setGoal(program.goals.get(0));
      status = optimise();
    }
    if (status != Status.OPTIMAL) {
      return status == Status.UNBOUNDED ? Outcome.Failure.UNBOUNDED : Outcome.Failure.INFEASIBLE;
    }
    double[] prices = scaled.prices(solution, goalScale);
    Facet facet = facet();
    boolean onlyOneGoal = program.goals.size() == 1 && program.settle == Program.Settle.GOALS;
    boolean unique = !onlyOneGoal && keepOnlyOptima();
    for (int goal = 1; goal < program.goals.size() && !(unique && skipIdleGoals); goal++) {
      if (scaled.setGoal(program.goals.get(goal)) > 0) {
        status = optimise();
        if (status == Status.UNBOUNDED) {
          return Outcome.Failure.UNBOUNDED;
        }
        // Optima can only seem infeasible if they are one point within rounding: the one in hand.
        unique = status == Status.INFEASIBLE || keepOnlyOptima();
      }
    }
    if (!unique && program.settle == Program.Settle.ALL) {
      breakTie();
    }
    return new Optimum(technology.data(), program, values(), peers(), prices, unique, facet);
  }

  private Status optimise() {
    while (true) {
      Solution next = worker.solve(lp);
      if (next.status() != Status.OPTIMAL) {
        return next.status();
      }
      solution = next;
      if (solution.objective() * goalScale < program.enough) {
        return Status.OPTIMAL;
      }
      heights = candidates.heights(scaled.plane(solution));
      int[] improving = improving();
      if (improving.length == 0) {
        return Status.OPTIMAL;
      }
      for (int point : improving) {
        scaled.addPoint(point);
      }
    }
  }

  private int[] improving() {
    Best best = new Best(program.rows + 1);
    double threshold = 0;
    for (int i = above(0, threshold); i < candidates.size(); i = above(i + 1, threshold)) {
      if (isOutside(i)
          && heights[i] > IMPROVES * termsOfHeight(scaled.scaleOfPoint(candidates.point(i)))) {
        best.offer(candidates.point(i), heights[i]);
        threshold = Math.max(0, best.threshold());
      }
    }
    return best.items();
  }

  private int above(int from, double height) {
    return Vectors.nextAbove(heights, from, candidates.size(), height);
  }

  private boolean isOutside(int candidate) {
    int point = candidates.point(candidate);
    return outside.get(candidate) && point != excludedPoint && !scaled.has(point);
  }

  /** Phase one of the simplex method, with pricing, since the first few points may not suffice. */
  private boolean findFeasiblePeers() {
    for (int column = 0; column < scaled.ownColumns(); column++) {
      lp.setCost(column, 0);
    }
    int first = lp.columns();
    for (int row = 0; row < lp.rows(); row++) {
      scaled.addArtificial(row, 1);
      scaled.addArtificial(row, -1);
    }
    int end = lp.columns();
    if (optimise() != Status.OPTIMAL) {
      throw new SolverException(
          "The solver found no optimum where one exists. Try another solver.");
    }
    for (int column = first; column < end; column++) {
      scaled.fix(column, solution);
      lp.setCost(column, 0);
    }
    return solution.objective() <= INFEASIBLE_ABOVE;
  }

  /** Rules out what would worsen the goal just met, and says whether a single optimum is left. */
  private boolean keepOnlyOptima() {
    double largest = largestValue();
    for (int column = 0; column < lp.columns(); column++) {
      double value = solution.value(column);
      boolean atBound =
          Math.min(value - lp.lower(column), lp.upper(column) - value) <= TIES * largest;
      if (atBound && !scaled.isFixed(column) && !isTied(column)) {
        scaled.fix(column, solution);
      }
    }
    BitSet tied = new BitSet();
    double surelyBelow = -TIES * termsOfHeight(scaled.largestScale(candidates));
    for (int i = above(0, surelyBelow); i < candidates.size(); i = above(i + 1, surelyBelow)) {
      if (isOutside(i)
          && heights[i] >= -TIES * termsOfHeight(scaled.scaleOfPoint(candidates.point(i)))) {
        tied.set(i);
      }
    }
    outside.and(tied);
    return isUnique();
  }

  /** A variable is determined if its column is independent of all the other free columns. */
  private boolean isUnique() {
    boolean peersMatter = program.settle != Program.Settle.WATCHED;
    Span span = new Span(lp.rows());
    for (int i = outside.nextSetBit(0);
        i >= 0 && (peersMatter || !span.isFull());
        i = outside.nextSetBit(i + 1)) {
      double[] column = new double[lp.rows()];
      scaled.fillPoint(candidates.point(i), column);
      if (!span.add(column) && peersMatter) {
        return false;
      }
    }
    List<double[]> watched = new ArrayList<>();
    for (int column = 0; column < lp.columns(); column++) {
      if (!scaled.isFixed(column)) {
        if (column < scaled.ownColumns() ? program.variables.get(column).watched : peersMatter) {
          watched.add(lp.coefficients(column));
        } else {
          span.add(lp.coefficients(column));
        }
      }
    }
    for (double[] column : watched) {
      if (!span.add(column)) {
        return false;
      }
    }
    return true;
  }

  /** Costs that look random have a single optimum, and it is the same for every solver. */
  private void breakTie() {
    outside.stream().forEach(i -> scaled.addPoint(candidates.point(i)));
    for (int column = 0; column < lp.columns(); column++) {
      long key = column < scaled.ownColumns() ? -1L - column : scaled.pointOf(column);
      lp.setCost(column, Double.isFinite(lp.lower(column)) ? TieBreaks.weight(key) : 0);
    }
    Solution next = worker.solve(lp);
    if (next.status() == Status.OPTIMAL) {
      solution = next;
    }
  }

  /** Rounding in every value is in proportion to the largest. */
  private double largestValue() {
    double largest = 1;
    for (int column = 0; column < solution.columns(); column++) {
      largest = Math.max(largest, Math.abs(solution.value(column)));
    }
    return largest;
  }

  private Facet facet() {
    int[] points = new int[lp.rows()];
    int count = 0;
    for (int column = scaled.ownColumns();
        column < lp.columns() && count < points.length;
        column++) {
      if (scaled.pointOf(column) >= 0 && isTied(column)) {
        points[count++] = scaled.pointOf(column);
      }
    }
    int[] variables = new int[scaled.ownColumns()];
    int basic = 0;
    for (int column = 0; column < variables.length; column++) {
      if (isTied(column)) {
        variables[basic++] = column;
      }
    }
    return new Facet(
        scaled.plane(solution), Arrays.copyOf(points, count), Arrays.copyOf(variables, basic));
  }

  private double[] values() {
    double[] values = new double[scaled.ownColumns()];
    for (Program.Variable variable : program.variables) {
      double scale = scaled.scaleOf(variable.index);
      double value = solution.value(variable.index) / scale;
      if (value < variable.lower + ZERO / scale) {
        value = variable.lower;
      }
      values[variable.index] = value > variable.upper - ZERO / scale ? variable.upper : value;
    }
    return values;
  }

  private Peers peers() {
    SortedMap<Integer, Double> byPoint = new TreeMap<>();
    double noise = Math.max(ZERO, ZERO_BESIDE_LARGEST * largestValue());
    for (int column = scaled.ownColumns(); column < solution.columns(); column++) {
      if (scaled.pointOf(column) >= 0 && solution.value(column) > noise) {
        byPoint.put(scaled.pointOf(column), solution.value(column) / scaled.scaleOf(column));
      }
    }
    int[] units = new int[byPoint.size()];
    double[] weights = new double[units.length];
    int i = 0;
    for (Map.Entry<Integer, Double> peer : byPoint.entrySet()) {
      units[i] = technology.unitAt(peer.getKey(), program.excluded);
      weights[i++] = peer.getValue();
    }
    return new Peers(units, weights);
  }

  /** Whether the column's reduced cost is 0, given the size of its own terms. */
  private boolean isTied(int column) {
    double cost = lp.cost(column);
    double terms = 1;
    for (int entry = 0; entry < lp.entries(column); entry++) {
      double term = lp.entryValue(column, entry) * solution.dual(lp.entryRow(column, entry));
      cost -= term;
      terms += Math.abs(term);
    }
    return Math.abs(cost) <= TIES * terms;
  }

  /** The size of the terms of a point's height, which its rounding is in proportion to. */
  private double termsOfHeight(double pointScale) {
    double largest = 1;
    for (int factor = 0; factor < program.activity.length; factor++) {
      largest = Math.max(largest, Math.abs(solution.dual(factor)));
    }
    return largest * pointScale + Math.abs(solution.dual(program.activity.length));
  }
}

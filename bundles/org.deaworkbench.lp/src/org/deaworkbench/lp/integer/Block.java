package org.deaworkbench.lp.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/** Consecutive columns of a program, with the rows that only they are in: a pricing subproblem. */
final class Block {
  /** Values of the block's columns, what they cost, and what they add to each linking row. */
  record Proposal(double[] values, double cost, double[] linking) {}

  /** The best proposal that was found, and a reduced cost that none is below. */
  record Priced(Optional<Proposal> best, double bound) {}

  /** A block has a few integers, and a pricing that takes longer still gives its bound. */
  private static final int MOST_NODES = 2000;

  final int firstColumn;
  final int[] integers;
  private final List<Proposal> all = new ArrayList<>();
  private final LinearProgram whole;
  private final LinearProgram own = new LinearProgram();
  private final int linkingRows;
  private boolean isEmpty;

  Block(LinearProgram whole, int linkingRows, int firstColumn, int endColumn) {
    this.whole = whole;
    this.linkingRows = linkingRows;
    this.firstColumn = firstColumn;
    int[] rows =
        IntStream.range(firstColumn, endColumn)
            .flatMap(column -> ownEntries(column).map(entry -> whole.entryRow(column, entry)))
            .distinct()
            .sorted()
            .toArray();
    Arrays.stream(rows).forEach(row -> own.addRow(whole.rowLower(row), whole.rowUpper(row)));
    IntStream.range(firstColumn, endColumn).forEach(column -> copy(column, rows));
    integers = IntStream.range(0, own.columns()).filter(own::isInteger).toArray();
  }

  /** The block's costs, times {@code costShare}, less its linking entries at the duals. */
  double[] reducedCosts(double costShare, double[] duals) {
    double[] costs = new double[own.columns()];
    for (int i = 0; i < costs.length; i++) {
      int column = firstColumn + i;
      costs[i] = costShare * whole.cost(column);
      for (int entry = 0; isLinking(column, entry); entry++) {
        costs[i] -= duals[whole.entryRow(column, entry)] * whole.entryValue(column, entry);
      }
    }
    return costs;
  }

  Priced price(double[] reducedCosts, Limits limits) {
    if (isEmpty) {
      return new Priced(Optional.empty(), Double.POSITIVE_INFINITY);
    }
    IntStream.range(0, reducedCosts.length).forEach(i -> own.setCost(i, reducedCosts[i]));
    Solution found =
        new BranchAndBound(own, limits)
            .withMostNodes(MOST_NODES)
            .solve()
            .orElse(Solution.of(Status.TIME_LIMIT));
    if (found.status().hasValues()) {
      return new Priced(Optional.of(proposal(BranchAndBound.values(found))), found.bound());
    }
    return new Priced(
        Optional.empty(),
        found.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  /** Keeps to one side of a branch on a column of the program, if that is one of the block's. */
  void narrow(Branch branch) {
    int column = branch.column() - firstColumn;
    if (column >= 0 && column < own.columns()) {
      double lower = Math.max(own.lower(column), branch.up() ? branch.limit() : own.lower(column));
      double upper = Math.min(own.upper(column), branch.up() ? own.upper(column) : branch.limit());
      isEmpty |= lower > upper;
      own.setBounds(column, Math.min(lower, upper), upper);
    }
  }

  /** Undoes every {@link #narrow}. */
  void widen() {
    isEmpty = false;
    for (int integer : integers) {
      own.setBounds(
          integer, whole.lower(firstColumn + integer), whole.upper(firstColumn + integer));
    }
  }

  /** Those that are within the present bounds. */
  List<Proposal> proposals() {
    return all.stream()
        .filter(
            proposal ->
                !isEmpty
                    && Arrays.stream(integers)
                        .allMatch(
                            i ->
                                proposal.values()[i] >= own.lower(i)
                                    && proposal.values()[i] <= own.upper(i)))
        .toList();
  }

  /** The best proposal with the integers at the values that are suggested for the program. */
  Optional<Proposal> suggested() {
    for (int integer : integers) {
      whole.suggestedValue(firstColumn + integer).ifPresent(at -> own.suggestValue(integer, at));
    }
    IntStream.range(0, own.columns()).forEach(i -> own.setCost(i, whole.cost(firstColumn + i)));
    NodeSolver solver = new NodeSolver(own, () -> false);
    return solver.solveSuggested() ? Optional.of(proposal(solver.values())) : Optional.empty();
  }

  /** For each integer that is fractional in the program's values, the branch to the nearer side. */
  Stream<Branch> branches(double[] values) {
    return Arrays.stream(integers)
        .map(integer -> firstColumn + integer)
        .mapToObj(
            column ->
                new Branch(column, values[column], Math.rint(values[column]) > values[column]))
        .filter(branch -> branch.distance() > Tolerances.EQUALITY);
  }

  /** The block's part of the program's values. */
  Proposal partOf(double[] values) {
    return proposal(Arrays.copyOfRange(values, firstColumn, firstColumn + own.columns()));
  }

  void add(Proposal proposal) {
    if (all.stream().noneMatch(old -> Arrays.equals(old.values(), proposal.values()))) {
      all.add(proposal);
    }
  }

  private Proposal proposal(double[] values) {
    double cost = 0;
    double[] linking = new double[linkingRows];
    for (int i = 0; i < values.length; i++) {
      int column = firstColumn + i;
      cost += values[i] * whole.cost(column);
      for (int entry = 0; isLinking(column, entry); entry++) {
        linking[whole.entryRow(column, entry)] += values[i] * whole.entryValue(column, entry);
      }
    }
    // Rounding must not set the scale of a row of the master.
    Arrays.setAll(
        linking, row -> Math.abs(linking[row]) < Tolerances.CANCELLATION ? 0 : linking[row]);
    return new Proposal(values, cost, linking);
  }

  private void copy(int column, int[] rows) {
    int copy =
        own.addSparseColumn(
            0,
            whole.lower(column),
            whole.upper(column),
            ownEntries(column)
                .map(entry -> Arrays.binarySearch(rows, whole.entryRow(column, entry)))
                .toArray(),
            ownEntries(column).mapToDouble(entry -> whole.entryValue(column, entry)).toArray());
    if (whole.isInteger(column)) {
      own.setInteger(copy);
    }
  }

  private IntStream ownEntries(int column) {
    return IntStream.range(0, whole.entries(column)).filter(entry -> !isLinking(column, entry));
  }

  private boolean isLinking(int column, int entry) {
    return entry < whole.entries(column) && whole.entryRow(column, entry) < linkingRows;
  }
}

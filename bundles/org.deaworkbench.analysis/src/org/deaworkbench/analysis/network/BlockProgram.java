package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.Worker;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/**
 * A program of equalities with several mixes of peers, one for each block. The solver sees the unit
 * itself at first, and the peers that the duals show to be of use join until none is left.
 */
final class BlockProgram {
  static final double OPEN = Double.POSITIVE_INFINITY;

  private static final double TIES = 1e-9;
  private static final int JOINING_AT_ONCE = 4;

  /**
   * One mix of peers: a peer's entry in each of its rows is its value there times the row's factor.
   */
  static final class Block {
    private record Entry(int row, IntToDoubleFunction value, double factor) {}

    private final List<Entry> entries = new ArrayList<>();
    private final BitSet outside = new BitSet();

    void put(int row, IntToDoubleFunction value, double factor) {
      entries.add(new Entry(row, value, factor));
    }
  }

  private final LinearProgram lp = new LinearProgram();
  private final List<Block> blocks = new ArrayList<>();
  private final int units;
  private final int self;
  private final Worker worker;
  private final Strategy strategy;
  private Solution solution;

  BlockProgram(int units, int self, Worker worker, Strategy strategy) {
    this.units = units;
    this.self = self;
    this.worker = worker;
    this.strategy = strategy;
  }

  /** What makes a row's entries near 1: the unit's own value, or for a 0 the column's mean. */
  static double scale(double[] column, int unit) {
    double size = column[unit] > 0 ? column[unit] : Arrays.stream(column).average().orElseThrow();
    return size > 0 ? size : 1;
  }

  int row(double total) {
    return lp.addRow(total, total);
  }

  /** Adds a variable with these entries, by row. */
  int variable(double lower, double upper, Map<Integer, Double> entries) {
    double[] column = new double[lp.rows()];
    entries.forEach((row, value) -> column[row] = value);
    return lp.addColumn(0, lower, upper, column);
  }

  Block block() {
    Block block = new Block();
    block.outside.set(0, units);
    blocks.add(block);
    return block;
  }

  /** Minimises the costs, which are by variable, and says whether there is an optimum. */
  boolean minimise(Map<Integer, Double> costs) {
    if (solution == null) {
      blocks.forEach(
          block ->
              (strategy == Strategy.PLAIN ? IntStream.range(0, units) : IntStream.of(self))
                  .forEach(peer -> join(block, peer)));
    }
    IntStream.range(0, lp.columns())
        .forEach(column -> lp.setCost(column, costs.getOrDefault(column, 0.0)));
    int known;
    do {
      Solution next = worker.solve(lp);
      if (next.status() != Status.OPTIMAL) {
        return false;
      }
      solution = next;
      known = lp.columns();
      blocks.forEach(this::joinTheBest);
    } while (lp.columns() > known);
    return true;
  }

  double objective() {
    return solution.objective();
  }

  double value(int variable) {
    return solution.value(variable);
  }

  /** Rules out all that would worsen the last goal, so that the next chooses among its optima. */
  void keepOnlyOptima() {
    for (int column = 0; column < lp.columns(); column++) {
      if (lp.lower(column) == 0
          && solution.value(column) <= TIES
          && gain(lp.coefficients(column), lp.cost(column)) < -TIES) {
        lp.setBounds(column, 0, 0);
      }
    }
    for (Block block : blocks) {
      block.outside.stream()
          .filter(peer -> gain(column(block, peer), 0) < -TIES)
          .boxed()
          .toList()
          .forEach(block.outside::clear);
    }
  }

  private void joinTheBest(Block block) {
    double[] gains = new double[units];
    for (Block.Entry entry : block.entries) {
      double price = entry.factor() * solution.dual(entry.row());
      Arrays.setAll(gains, peer -> gains[peer] + price * entry.value().applyAsDouble(peer));
    }
    block.outside.stream()
        .filter(peer -> gains[peer] > 0 && gain(column(block, peer), 0) > TIES / 10)
        .boxed()
        .sorted(Comparator.comparingDouble(peer -> -gains[peer]))
        .limit(JOINING_AT_ONCE)
        .toList()
        .forEach(peer -> join(block, peer));
  }

  /** By how much a column would lower the goal, against the size of its own terms. */
  private double gain(double[] column, double cost) {
    double gain = -cost;
    double terms = 1;
    for (int row = 0; row < column.length; row++) {
      gain += column[row] * solution.dual(row);
      terms += Math.abs(column[row] * solution.dual(row));
    }
    return gain / terms;
  }

  private void join(Block block, int peer) {
    block.outside.clear(peer);
    lp.addColumn(0, 0, OPEN, column(block, peer));
  }

  /** Divided by its largest entry, which no goal minds, since peers have no costs. */
  private double[] column(Block block, int peer) {
    double[] column = new double[lp.rows()];
    block.entries.forEach(
        entry -> column[entry.row()] += entry.factor() * entry.value().applyAsDouble(peer));
    double largest = Arrays.stream(column).map(Math::abs).max().orElseThrow();
    return largest == 0 ? column : Arrays.stream(column).map(value -> value / largest).toArray();
  }
}

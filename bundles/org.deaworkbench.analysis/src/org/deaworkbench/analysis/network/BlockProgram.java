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
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.DenseProgram;
import org.deaworkbench.lp.dense.OptimalFace;
import org.deaworkbench.solver.Status;

/**
 * A program of equalities with several mixes of peers, one for each block. The solver sees the unit
 * itself at first, and the peers that the duals show to be of use join until none is left.
 */
final class BlockProgram {
  static final double OPEN = Double.POSITIVE_INFINITY;

  private static final int ADDED_AT_ONCE = 4;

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

  private record Variable(double lower, double upper, Map<Integer, Double> entries) {}

  private final List<Double> totals = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final int units;
  private final int self;
  private final CertifiedSolver solver;
  private final Strategy strategy;

  /** Null until the first goal, when the rows are known. */
  private DenseProgram lp;

  BlockProgram(int units, int self, Worker worker, Strategy strategy) {
    this.units = units;
    this.self = self;
    solver = worker.certifiedSolver();
    this.strategy = strategy;
  }

  /** What makes a row's entries near 1: the unit's own value, or for a 0 the column's mean. */
  static double scale(double[] column, int unit) {
    double size = column[unit] > 0 ? column[unit] : Arrays.stream(column).average().orElseThrow();
    return size > 0 ? size : 1;
  }

  int row(double total) {
    totals.add(total);
    return totals.size() - 1;
  }

  /** Adds a variable with these entries, by row. */
  int variable(double lower, double upper, Map<Integer, Double> entries) {
    variables.add(new Variable(lower, upper, entries));
    return variables.size() - 1;
  }

  Block block() {
    Block block = new Block();
    block.outside.set(0, units);
    blocks.add(block);
    return block;
  }

  /** Minimises the costs, which are by variable, and says whether there is an optimum. */
  boolean minimise(Map<Integer, Double> costs) {
    IntToDoubleFunction cost = column -> costs.getOrDefault(column, 0.0);
    if (lp == null) {
      begin();
      return solver.minimise(cost, this::addImproving) == Status.OPTIMAL;
    }
    lp.setCosts(cost);
    return solver.minimiseNext(this::addImproving) == Status.OPTIMAL;
  }

  double objective() {
    return lp.objective();
  }

  double value(int variable) {
    return lp.value(variable);
  }

  /** Rules out all that would worsen the last goal, so that the next chooses among its optima. */
  void keepOnlyOptima() {
    solver.optimalFace().keepOnlyOptima();
    for (Block block : blocks) {
      block.outside.stream()
          .filter(peer -> !solver.optimalFace().isTied(column(block, peer), 0, 0))
          .boxed()
          .toList()
          .forEach(block.outside::clear);
    }
  }

  private void begin() {
    lp = solver.begin(totals.size(), true);
    IntStream.range(0, totals.size()).forEach(row -> lp.setRow(row, totals.get(row), 1));
    for (Variable variable : variables) {
      double[] column = new double[lp.rows()];
      variable.entries().forEach((row, value) -> column[row] = value);
      lp.addColumn(column, 0, variable.lower(), variable.upper(), 0);
    }
    blocks.forEach(
        block ->
            (strategy == Strategy.PLAIN ? IntStream.range(0, units) : IntStream.of(self))
                .forEach(peer -> addPeer(block, peer)));
    for (int column = lp.columns() - 1; column >= 0; column--) {
      lp.suggest(column);
    }
  }

  private boolean addImproving() {
    int known = lp.columns();
    blocks.forEach(this::addImproving);
    return lp.columns() > known;
  }

  private void addImproving(Block block) {
    double[] reducedProfits = new double[units];
    double[] terms = new double[units];
    for (Block.Entry entry : block.entries) {
      double price = entry.factor() * lp.dual(entry.row());
      for (int peer = 0; price != 0 && peer < units; peer++) {
        double term = price * entry.value().applyAsDouble(peer);
        reducedProfits[peer] += term;
        terms[peer] += Math.abs(term);
      }
    }
    OptimalFace optimalFace = solver.optimalFace();
    block.outside.stream()
        .filter(
            peer ->
                reducedProfits[peer] > -optimalFace.rounding(terms[peer])
                    && optimalFace.couldImprove(column(block, peer), 0, 0))
        .boxed()
        .sorted(Comparator.comparingDouble(peer -> -reducedProfits[peer]))
        .limit(ADDED_AT_ONCE)
        .toList()
        .forEach(peer -> addPeer(block, peer));
  }

  private void addPeer(Block block, int peer) {
    block.outside.clear(peer);
    lp.addColumn(column(block, peer), 0, 0, OPEN, 0);
  }

  private double[] column(Block block, int peer) {
    double[] column = new double[lp.rows()];
    block.entries.forEach(
        entry -> column[entry.row()] += entry.factor() * entry.value().applyAsDouble(peer));
    return column;
  }
}

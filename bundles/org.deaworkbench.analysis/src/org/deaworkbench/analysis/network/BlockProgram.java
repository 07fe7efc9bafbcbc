package org.deaworkbench.analysis.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.analysis.Strategy;
import org.deaworkbench.analysis.envelopment.TopItems;
import org.deaworkbench.lp.Hot;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.dense.CertifiedSolver;
import org.deaworkbench.lp.dense.DenseProgram;
import org.deaworkbench.lp.dense.OptimalFace;
import org.deaworkbench.lp.pivoting.PackedVectors;
import org.deaworkbench.solver.Status;

/**
 * A program of equalities with one mix of peers for each block, solved by column generation. It is
 * written in the data's own units, so that exact arithmetic gets the values as they were given.
 */
final class BlockProgram {
  static final double OPEN = Double.POSITIVE_INFINITY;

  private static final int ADDED_AT_ONCE = 4;

  /** One mix of peers. A peer's entry in a row is one of its values, times 1, 0 or -1. */
  final class Block {
    private record Entry(int row, int column, double sign) {}

    private final PeerBlock peers;
    private final List<Entry> entries = new ArrayList<>();

    /** The units that are in the program, or that an earlier objective has ruled out. */
    private final BitSet closed = new BitSet();

    private final Map<Integer, Integer> peerOfColumn = new HashMap<>();
    private final double[] reducedProfits;

    private Block(PeerBlock peers) {
      this.peers = peers;
      reducedProfits = new double[peers.candidates.length];
    }

    void put(int row, double[] values, double sign) {
      entries.add(new Entry(row, peers.indexOf(values), sign));
    }

    void putOnes(int row, double sign) {
      entries.add(new Entry(row, peers.size(), sign));
    }

    private void add(int peer) {
      if (!closed.get(peer)) {
        closed.set(peer);
        peerOfColumn.put(lp.addColumn(column(peer), 0, 0, OPEN, 0), peer);
      }
    }

    @Hot
    private void addImproving() {
      double near = price(false);
      TopItems best = new TopItems(ADDED_AT_ONCE);
      OptimalFace face = solver.optimalFace();
      for (int i = 0; i < reducedProfits.length; i++) {
        double profit = reducedProfits[i];
        int peer = peers.candidates[i];
        if (profit > -near
            && profit > best.threshold()
            && !closed.get(peer)
            && face.couldImprove(column(peer), 0, 0)) {
          best.offer(peer, profit);
        }
      }
      for (int peer : best.items()) {
        add(peer);
      }
    }

    @Hot
    private void closeUntied() {
      double near = price(true);
      for (int i = 0; i < reducedProfits.length; i++) {
        int peer = peers.candidates[i];
        if (reducedProfits[i] < -near
            || !closed.get(peer) && !solver.optimalFace().isTied(column(peer), 0, 0)) {
          closed.set(peer);
        }
      }
    }

    /** Finds the reduced profits, and returns how far below 0 one needs a closer look. */
    private double price(boolean withTies) {
      double[] prices = new double[peers.size() + 1];
      double terms = 0;
      double scale = 0;
      for (Entry entry : entries) {
        prices[entry.column()] += entry.sign() * lp.dual(entry.row());
        terms += Math.abs(lp.dual(entry.row())) * peers.largest(entry.column());
        scale = Math.max(scale, lp.rowFactor(entry.row()) * peers.largest(entry.column()));
      }
      peers.price(prices, reducedProfits);
      return Tolerances.CANCELLATION * terms
          + (withTies ? solver.optimalFace().widestTie(scale) : 0);
    }

    private double[] column(int peer) {
      Arrays.fill(column, 0);
      for (Entry entry : entries) {
        column[entry.row()] += entry.sign() * peers.value(entry.column(), peer);
      }
      return column;
    }
  }

  private record Row(double total, double size) {}

  private record Variable(double lower, double upper, Map<Integer, Double> entries) {}

  private final List<Row> rows = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final BlockSolving solving;
  private final CertifiedSolver solver;
  private final int self;
  private final boolean computed;

  /** Null until the first objective, when the rows are known. */
  private DenseProgram lp;

  private double[] column = {};

  /** {@code computed} says that some of its numbers come from earlier results. */
  BlockProgram(BlockSolving solving, int self, boolean computed) {
    this.solving = solving;
    this.self = self;
    this.computed = computed;
    solver = solving.solver;
  }

  /** The size of a row's entries: the unit's own value, or for a 0 the column's mean. */
  static double size(double[] values, int unit) {
    double size = values[unit] > 0 ? values[unit] : Arrays.stream(values).average().orElseThrow();
    return size > 0 ? size : 1;
  }

  int row(double total, double size) {
    rows.add(new Row(total, size));
    return rows.size() - 1;
  }

  /** Adds a variable with these entries, by row. */
  int variable(double lower, double upper, Map<Integer, Double> entries) {
    variables.add(new Variable(lower, upper, entries));
    return variables.size() - 1;
  }

  Block block(PeerBlock peers) {
    blocks.add(new Block(peers));
    return blocks.get(blocks.size() - 1);
  }

  /** Minimises the costs, which are by variable, and says whether there is an optimum. */
  boolean minimise(Map<Integer, Double> costs) {
    double[] dense = new double[variables.size()];
    costs.forEach((variable, cost) -> dense[variable] = cost);
    if (lp != null) {
      lp.setCosts(index -> index < dense.length ? dense[index] : 0);
      return solver.minimiseNext(this::addImproving) == Status.OPTIMAL;
    }
    begin();
    Status status =
        solver.minimise(index -> index < dense.length ? dense[index] : 0, this::addImproving);
    for (Block block : blocks) {
      block.peerOfColumn.forEach(
          (index, peer) -> {
            if (lp.value(index) > 0) {
              solving.noteUsed(block.peers, peer);
            }
          });
    }
    return status == Status.OPTIMAL;
  }

  double objective() {
    return lp.objective();
  }

  double value(int variable) {
    return lp.value(variable);
  }

  /**
   * Rules out all that would worsen the last objective, so that the next chooses among its optima.
   */
  void keepOnlyOptima() {
    solver.optimalFace().keepOnlyOptima();
    blocks.forEach(Block::closeUntied);
  }

  private void begin() {
    // Beyond the reach of exact arithmetic, the stricter check would only end in a warning.
    lp = solver.begin(rows.size(), computed || rows.size() > CertifiedSolver.MOST_EXACT_ROWS);
    column = new double[PackedVectors.width(rows.size())];
    for (int row = 0; row < rows.size(); row++) {
      lp.setRow(row, rows.get(row).total(), rows.get(row).size());
    }
    for (Variable variable : variables) {
      Arrays.fill(column, 0);
      variable.entries().forEach((row, value) -> column[row] = value);
      lp.addColumn(column, 0, variable.lower(), variable.upper(), 0);
    }
    blocks.forEach(block -> block.add(self));
    for (int index = lp.columns() - 1; index >= 0; index--) {
      lp.suggest(index);
    }
    for (Block block : blocks) {
      if (solving.strategy == Strategy.PLAIN) {
        Arrays.stream(block.peers.candidates).forEach(block::add);
      } else {
        solving.recentPeers(block.peers).forEach(block::add);
      }
    }
  }

  private boolean addImproving() {
    int known = lp.columns();
    blocks.forEach(Block::addImproving);
    return lp.columns() > known;
  }
}

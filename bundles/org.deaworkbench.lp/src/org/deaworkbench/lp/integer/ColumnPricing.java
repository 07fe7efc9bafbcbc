package org.deaworkbench.lp.integer;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;

/** Solves one node of a {@link BranchAndPrice} by column generation, within the blocks' bounds. */
final class ColumnPricing {
  private static final int MOST_ROUNDS = 200;

  private final RestrictedMaster master;
  private final List<Block> blocks;
  private final Countdown time;
  private double bound;

  ColumnPricing(RestrictedMaster master, Countdown time) {
    this.master = master;
    this.time = time;
    blocks = master.blocks();
  }

  /** The last node's Lagrangian bound, which is infinite if the node is proven infeasible. */
  double bound() {
    return bound;
  }

  /** Stops as soon as the bound is enough. Empty if no mix keeps the linking rows. */
  Optional<RestrictedMaster.Optimum> solve(DoublePredicate enough) {
    bound = Double.NEGATIVE_INFINITY;
    for (Block block : blocks) {
      if (block.proposals().isEmpty()) {
        double[] costs = block.reducedCosts(1, new double[master.linkingRows()]);
        Block.Priced first = block.price(costs, time.remaining());
        if (first.best().isEmpty()) {
          bound = first.bound() == Double.POSITIVE_INFINITY ? first.bound() : bound;
          return Optional.empty();
        }
        block.add(first.best().get());
      }
    }
    if (!becomesFeasible()) {
      return Optional.empty();
    }
    for (int round = 1; ; round++) {
      Optional<RestrictedMaster.Optimum> optimum = master.relax(false);
      if (optimum.isEmpty() || round == MOST_ROUNDS || time.mustStop()) {
        return optimum;
      }
      int known = proposals();
      bound = Math.max(bound, price(optimum.get(), 1));

      if (proposals() == known || enough.test(bound)) {
        return optimum;
      }
    }
  }

  private boolean becomesFeasible() {
    for (int round = 0; round < MOST_ROUNDS && !time.mustStop(); round++) {
      Optional<RestrictedMaster.Optimum> optimum = master.relax(true);
      if (optimum.isEmpty() || optimum.get().cost() < Tolerances.EQUALITY) {
        return optimum.isPresent();
      }
      int known = proposals();
      if (price(optimum.get(), 0) > Tolerances.INHERITED_ERROR) {
        bound = Double.POSITIVE_INFINITY;
        return false;
      }
      if (proposals() == known) {
        break;
      }
    }
    return false;
  }

  /**
   * Adds each block's best proposal if it improves the master, and returns the Lagrangian bound.
   */
  private double price(RestrictedMaster.Optimum optimum, double costShare) {
    double lagrangian = master.boundOfLinkingRows(costShare, optimum.duals());
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      double[] costs = block.reducedCosts(costShare, optimum.duals());
      Block.Priced priced = block.price(costs, time.remaining());
      lagrangian += priced.bound();
      double limit = optimum.duals()[master.linkingRows() + i] - Tolerances.DUAL_FEASIBILITY;
      priced
          .best()
          .filter(best -> Inequality.dot(costs, best.values()) < limit)
          .ifPresent(block::add);
    }
    return Double.isNaN(lagrangian) ? Double.NEGATIVE_INFINITY : lagrangian;
  }

  private int proposals() {
    return blocks.stream().mapToInt(block -> block.proposals().size()).sum();
  }
}

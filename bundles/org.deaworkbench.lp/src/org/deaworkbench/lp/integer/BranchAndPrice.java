package org.deaworkbench.lp.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.deaworkbench.lp.TieBreaks;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolutionCheck;

/**
 * Branch and price, for a program whose blocks are tied only by its first rows. Each block's
 * pricing subproblem keeps its integers whole. That gives the bound of the blocks' integer hulls,
 * which is far tighter than the relaxation's where a block has several integers.
 */
public final class BranchAndPrice {
  private static final int HEURISTIC_NODES = 4000;
  private static final int MOST_WIDENINGS = 3;
  private static final int FIRST_CORE = 24;
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private final LinearProgram program;
  private final Countdown time;
  private final List<Block> blocks = new ArrayList<>();
  private final RestrictedMaster master;
  private final ColumnPricing pricing;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final double costStep;
  private Optional<Solution> incumbent = Optional.empty();
  private double cost;
  private double leastUnsettled = OPEN;

  /**
   * A search that starts from the program's suggested values.
   *
   * @param firstColumns where the blocks start, in order. The last ends with the program.
   * @param costStep the least by which two solutions' costs can differ, or 0
   */
  public BranchAndPrice(
      LinearProgram program, int linkingRows, int[] firstColumns, double costStep, Limits limits) {
    this.program = program;
    this.costStep = costStep;
    time = new Countdown(limits);
    for (int i = 0; i < firstColumns.length; i++) {
      int end = i + 1 < firstColumns.length ? firstColumns[i + 1] : program.columns();
      blocks.add(new Block(program, linkingRows, firstColumns[i], end));
    }
    master = new RestrictedMaster(program, linkingRows, blocks, Map.of());
    pricing = new ColumnPricing(master, time);
  }

  /** The best solution that it finds below a known cost, which may be infinite. */
  public Optional<Solution> solve(double knownCost) {
    cost = knownCost;
    blocks.forEach(block -> block.suggested().ifPresent(block::add));
    open.add(new Node.Root());
    while (!open.isEmpty() && !time.mustStop()) {
      Node node = open.remove();
      if (!prunes(node.bound())) {
        explore(node);
      }
    }
    return incumbent;
  }

  /** A cost that no solution is below. It is the best known cost if that is proven optimal. */
  public double bound() {
    double least = Math.min(leastUnsettled, open.isEmpty() ? OPEN : open.element().bound());
    return prunes(least) ? cost : least;
  }

  private boolean prunes(double bound) {
    double size = 1 + Math.abs(cost);
    return bound == OPEN
        || bound
            >= cost
                - Math.max(
                    Tolerances.INHERITED_ERROR * size, costStep - Tolerances.SIGNIFICANCE * size);
  }

  private void explore(Node node) {
    blocks.forEach(Block::widen);
    for (Node at = node; at instanceof Node.Child child; at = child.parent()) {
      blocks.forEach(block -> block.narrow(child.branch()));
    }
    // A long root leaves half of the time for finding a solution.
    Optional<RestrictedMaster.Optimum> optimum =
        pricing.solve(least -> prunes(least) || node.depth() == 0 && time.isHalfSpent());
    double bound = Math.max(node.bound(), pricing.bound());
    Optional<Branch> branch = optimum.flatMap(this::mostFractional);
    if (optimum.isPresent() && branch.isEmpty()) {
      offer(optimum.get().values());
    } else if (optimum.isPresent() && node.depth() == 0) {
      searchNear(optimum.get(), bound);
    }
    if (branch.isEmpty()) {
      leastUnsettled = Math.min(leastUnsettled, bound);
    } else if (!prunes(bound)) {
      open.add(new Node.Child(node, bound, branch.get(), bound));
      open.add(new Node.Child(node, bound, branch.get().opposite(), bound));
    }
  }

  private Optional<Branch> mostFractional(RestrictedMaster.Optimum optimum) {
    return blocks.stream()
        .flatMap(block -> block.branches(optimum.values()))
        .max(Comparator.comparingDouble(Branch::distance));
  }

  private void offer(double[] values) {
    double[] rounded = values.clone();
    Arrays.setAll(rounded, j -> program.isInteger(j) ? Math.rint(values[j]) + 0.0 : values[j]);
    Solution found = Solution.integerOptimal(program, rounded);
    if (found.objective() < cost
        && SolutionCheck.error(program, found) <= Tolerances.SIGNIFICANCE) {
      incumbent = Optional.of(found);
      cost = found.objective();
    }
  }

  /** A first solution, from the proposals and ever more distant neighbours of a growing core. */
  private void searchNear(RestrictedMaster.Optimum root, double bound) {
    for (int width = 0; width <= MOST_WIDENINGS && !prunes(bound) && !time.mustStop(); width++) {
      Set<Block> core = core(root, FIRST_CORE << width);
      for (Block block : core) {
        addNeighbours(block, root, 1 << width);
      }
      master
          .fixingAllBut(core, root)
          .search(cost, costStep, HEURISTIC_NODES, time.remaining())
          .ifPresent(this::offer);
    }
  }

  /** The blocks whose mix is fractional, and so many others to make up for their rounding. */
  private Set<Block> core(RestrictedMaster.Optimum root, int others) {
    Set<Block> core = new LinkedHashSet<>();
    blocks.stream()
        .filter(block -> block.branches(root.values()).findAny().isPresent())
        .forEach(core::add);
    Arrays.stream(TieBreaks.shuffled(IntStream.range(0, blocks.size()).toArray()))
        .limit(others)
        .mapToObj(blocks::get)
        .forEach(core::add);
    return core;
  }

  /** For each integer, the best proposal on each side that is about so far from its value. */
  private void addNeighbours(Block block, RestrictedMaster.Optimum root, int distance) {
    double[] costs = block.reducedCosts(1, root.duals());
    for (int integer : block.integers) {
      int column = block.firstColumn + integer;
      double at = Math.rint(root.values()[column]);
      for (int side : new int[] {-1, 1}) {
        block.narrow(new Branch(column, at + side * distance, side > 0));
        block.price(costs, time.remaining()).best().ifPresent(block::add);
        block.widen();
      }
    }
  }
}

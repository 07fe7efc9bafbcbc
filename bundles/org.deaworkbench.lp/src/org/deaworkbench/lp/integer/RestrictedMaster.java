package org.deaworkbench.lp.integer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.deaworkbench.lp.Inequality;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;

/**
 * The linking rows of a program, over a mix of proposals for each block. A mix keeps the block's
 * rows, so it is a solution wherever its integers come out whole.
 *
 * @param fixed the blocks that have only one proposal, whose integers are whole
 */
record RestrictedMaster(
    LinearProgram whole, int linkingRows, List<Block> blocks, Map<Block, Block.Proposal> fixed) {
  /** The duals are the linking rows' and then each block's. */
  record Optimum(double cost, double[] duals, double[] values) {}

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** In phase one, the cost is that of the artificial variables. Empty if the simplex fails. */
  Optional<Optimum> relax(boolean phaseOne) {
    LinearProgram master = program(phaseOne ? 0 : 1, false);
    for (int row = 0; phaseOne && row < linkingRows; row++) {
      master.addSparseColumn(1, 0, OPEN, new int[] {row}, new double[] {1});
      master.addSparseColumn(1, 0, OPEN, new int[] {row}, new double[] {-1});
    }
    NodeSolver solver = new NodeSolver(master, () -> false);
    if (solver.solve(new Node.Root(), OPEN) != SparseDualSimplex.Outcome.SOLVED) {
      return Optional.empty();
    }
    double[] values = solver.values();
    return Optional.of(new Optimum(master.objective(values), solver.duals(), mixed(values)));
  }

  /** The whole program's values at the best mix with whole integers that costs below the cutoff. */
  Optional<double[]> search(double cutoff, double costStep, int mostNodes, Limits limits) {
    return new BranchAndBound(program(1, true), limits)
        .withMostNodes(mostNodes)
        .below(cutoff, costStep)
        .solve()
        .filter(solution -> solution.status().hasValues())
        .map(BranchAndBound::values)
        .map(this::mixed);
  }

  /** With each block outside the core held at its part of the optimum. */
  RestrictedMaster fixingAllBut(Set<Block> core, Optimum optimum) {
    return new RestrictedMaster(
        whole,
        linkingRows,
        blocks,
        blocks.stream()
            .filter(block -> !core.contains(block))
            .collect(Collectors.toMap(block -> block, block -> block.partOf(optimum.values()))));
  }

  /**
   * What the linking rows and the columns of no block add to the Lagrangian bound at these duals.
   */
  double boundOfLinkingRows(double costShare, double[] duals) {
    double bound = 0;
    for (int row = 0; row < linkingRows; row++) {
      bound += least(duals[row], whole.rowLower(row), whole.rowUpper(row));
    }
    for (int column = 0; column < blocks.get(0).firstColumn; column++) {
      double reducedCost =
          costShare * whole.cost(column)
              - Inequality.dot(Arrays.copyOf(whole.coefficients(column), linkingRows), duals);
      bound += least(reducedCost, whole.lower(column), whole.upper(column));
    }
    return bound;
  }

  private static double least(double price, double lower, double upper) {
    double end = price > 0 ? lower : upper;
    return Double.isInfinite(end) && Math.abs(price) <= Tolerances.DUAL_FEASIBILITY
        ? 0
        : price * end;
  }

  private List<Block.Proposal> proposals(Block block) {
    return fixed.containsKey(block) ? List.of(fixed.get(block)) : block.proposals();
  }

  /** The columns before the first block are in no rows but the linking ones. */
  private LinearProgram program(double costShare, boolean withIntegers) {
    LinearProgram master = new LinearProgram();
    IntStream.range(0, linkingRows)
        .forEach(row -> master.addRow(whole.rowLower(row), whole.rowUpper(row)));
    for (int column = 0; column < blocks.get(0).firstColumn; column++) {
      master.addColumn(
          costShare * whole.cost(column),
          whole.lower(column),
          whole.upper(column),
          Arrays.copyOf(whole.coefficients(column), linkingRows));
    }
    int[] convexity = new int[blocks.size()];
    for (int i = 0; i < convexity.length; i++) {
      Block block = blocks.get(i);
      convexity[i] = master.addRow(1, 1);
      int integers = withIntegers && !fixed.containsKey(block) ? block.integers.length : 0;
      IntStream.range(0, integers).forEach(unused -> master.addRow(0, 0));
      int[] rows =
          IntStream.concat(
                  IntStream.range(0, linkingRows), IntStream.range(convexity[i], master.rows()))
              .toArray();
      for (Block.Proposal proposal : proposals(block)) {
        double[] entries = Arrays.copyOf(proposal.linking(), rows.length);
        entries[linkingRows] = 1;
        for (int k = 0; k < integers; k++) {
          entries[linkingRows + 1 + k] = proposal.values()[block.integers[k]];
        }
        master.addSparseColumn(costShare * proposal.cost(), 0, OPEN, rows, entries);
      }
    }
    for (int i = 0; withIntegers && i < convexity.length; i++) {
      if (!fixed.containsKey(blocks.get(i))) {
        addIntegers(master, blocks.get(i), convexity[i] + 1);
      }
    }
    return master;
  }

  private void addIntegers(LinearProgram master, Block block, int firstRow) {
    for (int k = 0; k < block.integers.length; k++) {
      int column = block.firstColumn + block.integers[k];
      master.setInteger(
          master.addSparseColumn(
              0,
              whole.lower(column),
              whole.upper(column),
              new int[] {firstRow + k},
              new double[] {-1}));
    }
  }

  private double[] mixed(double[] shares) {
    double[] values = new double[whole.columns()];
    int next = blocks.get(0).firstColumn;
    System.arraycopy(shares, 0, values, 0, next);
    for (Block block : blocks) {
      for (Block.Proposal proposal : proposals(block)) {
        double share = shares[next++];
        for (int i = 0; share != 0 && i < proposal.values().length; i++) {
          values[block.firstColumn + i] += share * proposal.values()[i];
        }
      }
    }
    return values;
  }
}

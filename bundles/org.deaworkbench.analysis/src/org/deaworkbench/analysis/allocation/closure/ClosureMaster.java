package org.deaworkbench.analysis.allocation.closure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.deaworkbench.analysis.allocation.search.ClosureCuts;
import org.deaworkbench.analysis.allocation.search.ClosureCuts.Cut;
import org.deaworkbench.lp.Tolerances;
import org.deaworkbench.lp.integer.BranchAndBound;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.Status;

/**
 * The master problem: the closures that look best by the cuts so far. Units go by their place in
 * sorted order.
 */
final class ClosureMaster {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  /**
   * No choice that is still untried costs less than the bound. Without closures, none is left or
   * time ran out.
   */
  record Proposal(Optional<BitSet> closed, double bound) {}

  private record Row(double[] entries, double ofCost, double most) {}

  private final int units;
  private final BitSet closing;
  private final BitSet staying = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private final List<Cut> costCuts = new ArrayList<>();

  ClosureMaster(ClosureLimits limits, int[] sorted, BitSet mustClose) {
    units = sorted.length;
    closing = mustClose;
    IntStream.range(0, units)
        .filter(rank -> limits.staying().get(sorted[rank]))
        .forEach(staying::set);
    for (int group :
        IntStream.range(0, limits.mostInGroup().length)
            .filter(each -> limits.mostInGroup()[each] < limits.most())
            .toArray()) {
      rows.add(
          new Row(
              Arrays.stream(sorted)
                  .mapToDouble(unit -> limits.groups()[unit] == group ? 1 : 0)
                  .toArray(),
              0,
              limits.mostInGroup()[group]));
    }
  }

  void add(ClosureCuts.Trial trial) {
    Cut cut = trial.cut();
    if (trial.cost().isPresent()) {
      costCuts.add(cut);
      rows.add(new Row(cut.ofClosing(), -1, -cut.constant()));
    } else {
      rows.add(new Row(cut.ofClosing(), 0, Tolerances.SIGNIFICANCE - cut.constant()));
    }
  }

  /** For a choice that its own cut should have ruled out, but for rounding. */
  void forbid(BitSet closed) {
    rows.add(
        new Row(
            IntStream.range(0, units).mapToDouble(rank -> closed.get(rank) ? 1 : -1).toArray(),
            0,
            closed.cardinality() - 1));
  }

  /** At most so many closures, at a cost below the cutoff. */
  Proposal propose(int most, double cutoff, Limits limits) {
    double floor = costCuts.stream().mapToDouble(cut -> extreme(cut, most, 1)).max().orElse(0);
    double ceiling =
        Math.min(
            cutoff, costCuts.stream().mapToDouble(cut -> extreme(cut, most, -1)).max().orElse(0));
    if (floor > ceiling || closing.intersects(staying)) {
      return new Proposal(Optional.empty(), OPEN);
    }
    Optional<Solution> found = new BranchAndBound(program(most, floor, ceiling), limits).solve();
    Status status = found.map(Solution::status).orElse(Status.TIME_LIMIT);
    if (status == Status.CANCELLED) {
      throw new CancellationException();
    } else if (!status.hasValues()) {
      return new Proposal(Optional.empty(), status == Status.INFEASIBLE ? OPEN : floor);
    }
    BitSet closed = new BitSet();
    IntStream.range(0, units).filter(rank -> found.get().value(rank) == 1).forEach(closed::set);
    return new Proposal(Optional.of(closed), costCuts.isEmpty() ? -OPEN : found.get().bound());
  }

  private LinearProgram program(int most, double floor, double ceiling) {
    LinearProgram program = new LinearProgram();
    program.addRow(-OPEN, most);
    rows.forEach(row -> program.addRow(-OPEN, row.most()));
    for (int rank : IntStream.range(0, units).toArray()) {
      program.setInteger(
          program.addColumn(
              0,
              closing.get(rank) ? 1 : 0,
              staying.get(rank) ? 0 : 1,
              DoubleStream.concat(
                      DoubleStream.of(1), rows.stream().mapToDouble(row -> row.entries()[rank]))
                  .toArray()));
    }
    program.addColumn(
        1,
        floor,
        ceiling,
        DoubleStream.concat(DoubleStream.of(0), rows.stream().mapToDouble(Row::ofCost)).toArray());
    return program;
  }

  /** The cut's least value for a sign of 1, and its greatest for -1. */
  private static double extreme(Cut cut, int most, int sign) {
    return cut.constant()
        + sign
            * Arrays.stream(cut.ofClosing())
                .map(entry -> Math.min(0, sign * entry))
                .sorted()
                .limit(most)
                .sum();
  }
}

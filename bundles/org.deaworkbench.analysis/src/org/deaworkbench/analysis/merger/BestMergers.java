package org.deaworkbench.analysis.merger;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.deaworkbench.lp.integer.BranchAndBound;
import org.deaworkbench.solver.Limits;
import org.deaworkbench.solver.LinearProgram;
import org.deaworkbench.solver.Solution;
import org.deaworkbench.solver.SolverException;
import org.deaworkbench.solver.Status;

/**
 * Of given mergers, those that save most together with no unit in two.
 *
 * @param chosen their positions
 * @param gap how much more a set may save that the search had no time to rule out
 */
public record BestMergers(BitSet chosen, double gap) {
  /** A merger whose saving is NaN or not above 0 is never chosen. */
  public static BestMergers of(List<int[]> mergers, double[] savings, int units, Limits limits) {
    int[] saving =
        IntStream.range(0, savings.length).filter(merger -> savings[merger] > 0).toArray();
    if (saving.length == 0) {
      return new BestMergers(new BitSet(), 0);
    }
    double largest =
        Arrays.stream(saving).mapToDouble(merger -> savings[merger]).max().orElseThrow();
    LinearProgram packing = new LinearProgram();
    int[] rows = new int[units];
    Arrays.stream(saving)
        .flatMap(merger -> Arrays.stream(mergers.get(merger)))
        .distinct()
        .sorted()
        .forEach(unit -> rows[unit] = packing.addRow(Double.NEGATIVE_INFINITY, 1));
    for (int merger : saving) {
      int[] members = Arrays.stream(mergers.get(merger)).map(unit -> rows[unit]).sorted().toArray();
      // As a float, so that no solver's last digits settle a tie.
      int column =
          packing.addSparseColumn(
              (float) (-savings[merger] / largest),
              0,
              1,
              members,
              Arrays.stream(members).mapToDouble(row -> 1).toArray());
      packing.setInteger(column);
      packing.suggestValue(column, 0);
    }
    Solution found =
        new BranchAndBound(packing, limits)
            .solve()
            .orElseThrow(
                () -> new SolverException("The search for the best set of mergers failed."));
    if (found.status() == Status.CANCELLED) {
      throw new CancellationException();
    }
    BitSet chosen = new BitSet();
    IntStream.range(0, saving.length)
        .filter(column -> found.value(column) == 1)
        .forEach(column -> chosen.set(saving[column]));
    return new BestMergers(chosen, largest * (found.objective() - found.bound()));
  }
}

package org.deaworkbench.analysis.allocation.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.Refusal;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.analysis.allocation.problem.NoPlan;
import org.deaworkbench.analysis.allocation.problem.Obstacle;
import org.deaworkbench.analysis.allocation.problem.Today;
import org.deaworkbench.analysis.allocation.problem.WholeBounds;
import org.deaworkbench.analysis.efficiency.Rating;
import org.deaworkbench.analysis.envelopment.Program;
import org.deaworkbench.analysis.envelopment.Returns;
import org.deaworkbench.lp.Tolerances;

/**
 * Zero-sum gains (Gomes and Lins 2008): each unit gets the new total of one factor in proportion to
 * its need, so that none is then wasteful beside the others. Pinned units keep their pins.
 *
 * @param needs for each unit, the least value with which its other values are attainable
 */
public record ZeroSumMethod(int factor, double[] needs) implements Method.Formula {
  public static ZeroSumMethod of(Today today, int factor, Returns returns) {
    List<Double> needs =
        today
            .envelope()
            .eachUnit(
                today.workers(),
                "Finding needs",
                (solving, unit) -> {
                  Program program = Program.of(today.data(), unit, returns);
                  Program.Variable share = program.variable(0, 1);
                  program.scale(factor, share);
                  program.minimise().plus(share, 1);
                  return Rating.rounded(solving.solve(program).optimum().value(share))
                      * today.data().value(unit, factor);
                });
    return new ZeroSumMethod(factor, needs.stream().mapToDouble(Double::doubleValue).toArray());
  }

  @Override
  public double[][] changes(Today today, AllocationProblem given) {
    Dataset data = today.data();
    AllocationProblem problem = WholeBounds.narrow(data, given);
    double[][] changes = new double[data.units()][data.factors()];
    List<Integer> free = new ArrayList<>();
    double left = problem.budgets().get(0).least();
    for (int unit : data.sortedUnits()) {
      if (problem.lower()[unit][factor] == problem.upper()[unit][factor]) {
        if (problem.lower()[unit][factor] < -data.value(unit, factor)) {
          throw new NoPlan(new Obstacle.BelowZero(unit, factor));
        }
        changes[unit][factor] = problem.lower()[unit][factor];
        left -= changes[unit][factor];
      } else {
        free.add(unit);
      }
    }
    double quota = left + free.stream().mapToDouble(unit -> data.value(unit, factor)).sum();
    double need = free.stream().mapToDouble(unit -> needs[unit]).sum();
    if (!(quota > 0 && need > 0)) {
      throw new Refusal(
          "The zero-sum method can't share out '"
              + data.factorName(factor)
              + "': "
              + (need > 0
                  ? "the budget and the pins leave none of it."
                  : "no unit that is free to change needs any."));
    }
    free.forEach(
        unit -> changes[unit][factor] = needs[unit] / need * quota - data.value(unit, factor));
    if (problem.isWhole(factor)) {
      round(problem, changes, free, Math.round(left));
    }
    return changes;
  }

  /** By largest remainders, which keeps the total. */
  private void round(
      AllocationProblem problem, double[][] changes, List<Integer> free, long total) {
    Map<Integer, Double> exact =
        free.stream().collect(Collectors.toMap(unit -> unit, unit -> changes[unit][factor]));
    free.forEach(
        unit ->
            changes[unit][factor] =
                Math.max(
                    problem.lower()[unit][factor],
                    Math.floor(exact.get(unit) + Tolerances.EQUALITY)));
    long left = total - Math.round(free.stream().mapToDouble(unit -> changes[unit][factor]).sum());
    if (left < 0) {
      throw new Refusal("The zero-sum shares are too small to be given in whole numbers.");
    }
    free.stream()
        .sorted(Comparator.comparingDouble(unit -> changes[unit][factor] - exact.get(unit)))
        .limit(left)
        .toList()
        .forEach(unit -> changes[unit][factor]++);
  }
}

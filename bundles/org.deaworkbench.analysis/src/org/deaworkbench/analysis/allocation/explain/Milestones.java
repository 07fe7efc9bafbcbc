package org.deaworkbench.analysis.allocation.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.deaworkbench.analysis.Dataset;
import org.deaworkbench.analysis.allocation.check.Plan;
import org.deaworkbench.analysis.allocation.problem.AllocationProblem;
import org.deaworkbench.lp.Tolerances;

/** The yearly steps on the straight way from today to a plan. */
public final class Milestones {
  private Milestones() {}

  /** The changes since today, by year from 0 to {@code years}, by unit and by factor. */
  public static List<double[][]> of(Dataset data, AllocationProblem problem, Plan plan, int years) {
    List<double[][]> milestones = new ArrayList<>();
    for (int year = 0; year <= years; year++) {
      double share = (double) year / years;
      double[][] changes =
          plan.units().stream()
              .map(
                  unit ->
                      Arrays.stream(unit.change()).map(change -> share * change + 0.0).toArray())
              .toArray(double[][]::new);
      for (int factor : year == 0 || year == years ? new int[0] : problem.wholeFactors()) {
        round(data, changes, milestones.get(year - 1), factor, 1);
        round(data, changes, milestones.get(year - 1), factor, -1);
      }
      milestones.add(changes);
    }
    return milestones;
  }

  /** By largest remainders, so that the total keeps pace, and with no unit going back a step. */
  private static void round(
      Dataset data, double[][] changes, double[][] before, int factor, int way) {
    List<Integer> moving =
        Arrays.stream(data.sortedUnits())
            .filter(unit -> way * changes[unit][factor] > 0)
            .boxed()
            .toList();
    Map<Integer, Double> remainders = new HashMap<>();
    for (int unit : moving) {
      double exact = way * changes[unit][factor];
      double whole = Math.max(way * before[unit][factor], Math.floor(exact + Tolerances.EQUALITY));
      changes[unit][factor] = way * whole + 0.0;
      remainders.put(unit, exact - whole);
    }
    long left =
        Math.round(moving.stream().mapToDouble(remainders::get).sum() + Tolerances.EQUALITY);
    moving.stream()
        .filter(unit -> remainders.get(unit) > Tolerances.EQUALITY)
        .sorted(Comparator.comparingDouble(unit -> -remainders.get(unit)))
        .limit(Math.max(0, left))
        .forEach(unit -> changes[unit][factor] += way);
  }
}
